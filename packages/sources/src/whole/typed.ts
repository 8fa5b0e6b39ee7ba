// Parquet and Arrow declare each column's type, so nothing is inferred.
import type { TableColumnKind } from '@rangecast/core';
import {
  arrowKind,
  ColumnBuilder,
  NumberDecoder,
  TEXT_DECODER,
  visitArrow,
  type Decoder,
  type TableColumn,
} from '@rangecast/core/internal';
import { commonLength, namedVectors, type ArrowSource } from '../typed/arrow.js';
import { CellStore } from './cell-store.js';
import { inferColumns, type Inferred } from './infer.js';
import type { TableRequest } from './options.js';
import { Places } from './places.js';
import { distinctNames, type Chosen } from './selection.js';
import { leaveOut, noRemarks, type TablePart } from './table.js';

/** Collects a column that is stored as one kind, and may be asked for as another. */
export class TypedCollector {
  readonly decoder: Decoder;
  /** Set for text that is to be read as values, as the cells of a CSV file are. */
  private readonly store: CellStore | undefined;
  private readonly builder: ColumnBuilder;
  private readonly numbers = new NumberDecoder();

  constructor(
    private readonly chosen: Chosen,
    stored: TableColumnKind,
    private readonly rows: number,
  ) {
    const { name, kind = stored } = chosen;
    this.decoder = kind === 'text' ? TEXT_DECODER : this.numbers;
    this.store = stored === 'text' && kind !== 'text' ? new CellStore() : undefined;
    this.builder = new ColumnBuilder(name, rows, kind);
  }

  readonly visit = (cell: unknown, row: number): void => {
    if (this.store) this.store.push(cell);
    else this.builder.set(row, cell);
  };

  finish(request: TableRequest): Inferred {
    const { store } = this;
    if (store) {
      const places = new Places('Row');
      for (let row = 1; row <= this.rows; row++) places.push(row);
      return inferColumns([{ ...this.chosen, store }], request, { places });
    }
    const column: TableColumn = this.builder.finish();
    return {
      columns: [this.numbers.isRounded ? { ...column, isRounded: true } : column],
      emptied: [],
      madeText: [],
    };
  }
}

export function finishCollectors(
  collectors: readonly TypedCollector[],
  request: TableRequest,
): Inferred {
  const finished = collectors.map((collector) => collector.finish(request));
  return {
    columns: finished.flatMap(({ columns }) => columns),
    emptied: finished.flatMap(({ emptied }) => emptied),
    madeText: [],
  };
}

export function readArrowTable(source: ArrowSource, request: TableRequest): TablePart {
  const { selection } = request;
  const vectors = namedVectors(source);
  const names = distinctNames(vectors.map(([name]) => name));
  const chosen = selection.choose(names);
  const rows = commonLength(chosen.map(({ index }) => vectors[index][1]));
  const collectors = [];
  const leftOut = [];
  for (const column of chosen) {
    const [, vector] = vectors[column.index];
    const stored = arrowKind(vector);
    if (stored) {
      const collector = new TypedCollector(column, stored, rows);
      visitArrow(vector, collector.decoder, collector.visit);
      collectors.push(collector);
    } else {
      leftOut.push(leaveOut(column.name, vector.type.toString(), selection));
    }
  }
  return { ...noRemarks(), ...finishCollectors(collectors, request), names, rows, leftOut };
}
