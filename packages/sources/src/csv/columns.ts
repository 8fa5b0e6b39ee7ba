import { ColumnReader, finishColumns } from '../cells/column.js';
import { indexOf, type Choice } from '../names.js';
import type { ReadOptions } from '../options.js';
import { tableOf, type Table } from '../table.js';
import type { Places } from '../whole/places.js';
import { findStart, hasSemicolons, nameAt, type Layout } from './layout.js';
import { scanCsv } from './read.js';
import type { CsvRecord } from './records.js';
import type { CellSink } from './rows.js';
import type { RowScanner } from './scan.js';

/** Where each chosen column is in a record, and its name. */
export interface ChosenCells {
  readonly indexes: number[];
  readonly names: string[];
}

export function chosenIn({ top, hasHeader }: Layout, columns: readonly Choice[]): ChosenCells {
  const indexes = columns.map((choice) => indexOf(choice, top, hasHeader));
  return { indexes, names: indexes.map((i) => nameAt(top, hasHeader, i)) };
}

/** Hands each row's chosen cells to their columns. */
class ChosenColumns implements CellSink {
  readonly takesBlankRows: boolean;
  private readonly indexes: number[];
  private readonly columns: ColumnReader[];
  private firstSkippedLine: number | undefined;

  constructor(
    private readonly layout: Layout,
    options: ReadOptions,
    private readonly lines?: Places,
  ) {
    const { indexes, names } = chosenIn(layout, options.columns);
    this.takesBlankRows = options.keepBlankRows ?? false;
    this.indexes = indexes;
    this.columns = names.map((name) => new ColumnReader(name, options, 'Line'));
  }

  pushSpans(text: string, codes: Uint8Array, { starts, ends }: RowScanner, line: number): void {
    const { columns, indexes } = this;
    this.lines?.push(line);
    for (let c = 0; c < indexes.length; c++) {
      const cell = indexes[c];
      const hasValue = columns[c].pushSpan(text, codes, starts[cell], ends[cell], line);
      if (!hasValue) this.firstSkippedLine ??= line;
    }
  }

  pushRecord({ cells, line }: CsvRecord): void {
    const { columns, indexes } = this;
    this.lines?.push(line);
    for (let c = 0; c < indexes.length; c++) {
      const cell = indexes[c] < cells.length ? cells[indexes[c]] : '';
      if (!columns[c].push(cell, line)) this.firstSkippedLine ??= line;
    }
  }

  finish(): Table {
    const columns = finishColumns(this.columns, hasSemicolons(this.layout));
    return { ...tableOf(columns, this.firstSkippedLine), titleLines: this.layout.titleLines };
  }
}

/** `lines` is told the line of each row. */
export async function readCsv(
  texts: AsyncIterable<string>,
  options: ReadOptions,
  lines?: Places,
): Promise<Table> {
  const columns = await scanCsv(
    texts,
    options,
    (candidates) => findStart(candidates, options),
    (layout) => new ChosenColumns(layout, options, lines),
  );
  return columns.finish();
}
