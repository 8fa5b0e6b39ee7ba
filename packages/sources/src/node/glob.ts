import { RangecastError, type ColumnKind } from '@rangecast/core';
import { describe, roundingOf, widerKind } from '@rangecast/core/internal';
import { checkSameNames } from '../names.js';
import type { ReadOptions, TextOptions } from '../options.js';
import { checkRowCount, roundingAt, tableOf, type Column, type Table } from '../table.js';
import { readPartitioned } from './partitioned-file.js';
import { Partitions, PATH_PLACE } from './partitions.js';

interface Part {
  readonly file: string;
  readonly table: Table;
}

/** The kind that holds every file's values. A file with no value in the column has no say. */
function commonKind(parts: readonly Part[], c: number): ColumnKind {
  const filled = parts.filter(({ table }) => table.columns[c].some(Number.isFinite));
  const first = filled.at(0) ?? parts[0];
  const kind = first.table.kinds[c];
  const odd = filled.find(({ table }) => widerKind(table.kinds[c]) !== widerKind(kind));
  if (odd) {
    throw new RangecastError(
      'INVALID_VALUE',
      `Column ${describe(first.table.names[c])} has ${kind}s in ${first.file} but ${odd.table.kinds[c]}s in ${odd.file}; correct one, or narrow the pattern.`,
    );
  }
  return filled.every(({ table }) => table.kinds[c] === kind) ? kind : widerKind(kind);
}

function joinColumn(parts: readonly Part[], c: number, length: number): Column {
  const name = parts[0].table.names[c];
  const values = new Float64Array(length);
  let filled = 0;
  for (const { table } of parts) {
    values.set(table.columns[c], filled);
    filled += table.columns[c].length;
  }
  const rounding = roundingOf(parts.map(({ table }) => roundingAt(table, c)));
  return { name, values, kind: commonKind(parts, c), ...rounding };
}

/** Puts the name of a glob's file before a refusal. */
export function withFileName(file: string): (cause: unknown) => never {
  return (cause) => {
    if (!(cause instanceof RangecastError) || cause.message.startsWith(PATH_PLACE)) throw cause;
    throw new RangecastError(cause.code, `${file}: ${cause.message}`, { cause });
  };
}

/** Hears of the progress through one of several files. */
export function progressOf(
  { onProgress }: TextOptions,
  f: number,
  files: number,
): TextOptions['onProgress'] {
  return onProgress && ((done) => onProgress((f + done) / files));
}

/** Reads each file on its own terms, and puts their rows end to end. */
export async function readEach(
  files: readonly string[],
  options: TextOptions,
  read: (file: string, onProgress: TextOptions['onProgress'], index: number) => Promise<Table>,
): Promise<Table> {
  const parts: Part[] = [];
  let length = 0;
  for (const [index, file] of files.entries()) {
    const onProgress = progressOf(options, index, files.length);
    const table = await read(file, onProgress, index).catch(withFileName(file));
    checkRowCount((length += table.columns[0].length));
    parts.push({ file, table });
  }
  checkSameNames(parts.map(({ file, table }) => ({ path: file, names: table.names })));
  const skipping = parts.find(({ table }) => table.skippedRows > 0);
  return {
    ...tableOf(parts[0].table.columns.map((_, c) => joinColumn(parts, c, length))),
    firstSkippedRow: skipping?.table.firstSkippedRow,
    firstSkippedLine: skipping?.table.firstSkippedLine,
    firstSkippedFile: skipping?.file,
    titleLines: parts.reduce((sum, { table }) => sum + table.titleLines, 0),
  };
}

/** The chosen columns of each file, which may be among the keys of its folders. */
export function readFiles(files: readonly string[], options: ReadOptions): Promise<Table> {
  const partitions = new Partitions(files);
  const keys = new Map<string, Column>();
  return readEach(files, options, (file, onProgress, index) => {
    const keyOf = (name: string): Column => {
      const key = keys.get(name) ?? partitions.columnOf(name, options);
      keys.set(name, key);
      return { ...key, values: key.values.subarray(index, index + 1) };
    };
    return readPartitioned(file, partitions, keyOf, { ...options, onProgress });
  });
}
