import { RangecastError } from '@rangecast/core';
import {
  arrowKind,
  arrowVectors,
  isArrowTable,
  isArrowVector,
  visitArrow,
  type ArrowTable,
  type ArrowVector,
} from '@rangecast/core/internal';
import { ColumnReader } from '../cells/column.js';
import { trim } from '../cells/text.js';
import { indexOf } from '../names.js';
import type { ReadOptions } from '../options.js';
import type { SourceColumn } from '../source-column.js';
import type { Table } from '../table.js';
import {
  finishTyped,
  FINITE_DECODER,
  listTyped,
  unusableType,
  type TypedColumn,
} from './values.js';

/** An apache-arrow `Table`, `RecordBatch` or `Vector`, or vectors by name. */
export type ArrowSource = ArrowTable | ArrowVector | Readonly<Record<string, ArrowVector>>;

export function isArrow(source: unknown): source is ArrowSource {
  if (isArrowTable(source) || isArrowVector(source)) return true;
  if (typeof source !== 'object' || source === null || Symbol.iterator in source) return false;
  const members = Object.values(source);
  return members.length > 0 && members.every(isArrowVector);
}

function readVector(name: string, vector: ArrowVector, options: ReadOptions): TypedColumn {
  const kind = arrowKind(vector);
  if (!kind || kind === 'boolean') throw unusableType(name, vector.type.toString());
  const cells = new ColumnReader(trim(name), options, 'Row');
  visitArrow(vector, FINITE_DECODER, (cell, row) => cells.pushValue(cell, row + 1));
  return { cells, temporal: kind === 'date' || kind === 'timestamp' ? kind : undefined };
}

export function namedVectors(source: ArrowSource): [name: string, vector: ArrowVector][] {
  if (isArrowVector(source)) return [['column1', source]];
  return isArrowTable(source) ? arrowVectors(source) : Object.entries(source);
}

export function listArrow(source: ArrowSource): SourceColumn[] {
  const all = namedVectors(source);
  return listTyped(
    all.map(([name]) => name),
    all.map(([, vector]) => ![undefined, 'text', 'boolean'].includes(arrowKind(vector))),
  );
}

/** The rows of vectors, which must all have as many. */
export function commonLength(vectors: readonly ArrowVector[]): number {
  const lengths = vectors.map(({ length }) => length);
  if (new Set(lengths).size <= 1) return lengths.at(0) ?? 0;
  throw new RangecastError(
    'INVALID_VALUE',
    `The vectors have ${lengths.join(' and ')} rows; give vectors of one length.`,
  );
}

export function readArrow(source: ArrowSource, options: ReadOptions): Table {
  const all = namedVectors(source);
  const cells = all.map(([name]) => name);
  const chosen = options.columns.map((choice) => all[indexOf(choice, { cells })]);
  commonLength(chosen.map(([, vector]) => vector));
  return finishTyped(chosen.map(([name, vector]) => readVector(name, vector, options)));
}
