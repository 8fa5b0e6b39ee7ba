import { trim } from '../cells/text.js';
import { hasSemicolons, type Layout } from '../csv/layout.js';
import { scanCsv } from '../csv/read.js';
import { isBlank, type CsvRecord } from '../csv/records.js';
import type { CellSink } from '../csv/rows.js';
import type { RowScanner } from '../csv/scan.js';
import { distinctNames } from '../names.js';
import { CellStore } from './cell-store.js';
import { findTableStart } from './csv-start.js';
import { inferColumns } from './infer.js';
import type { TableRequest } from './options.js';
import { Places } from './places.js';
import type { Chosen } from './selection.js';
import { noRemarks, isEmpty, type TablePart } from './table.js';

export function columnNames({ top, hasHeader }: Layout): string[] {
  return distinctNames(top.cells.map((cell) => (hasHeader ? cell : '')));
}

/** Keeps the chosen cells of every row. */
export class CsvTable implements CellSink {
  readonly takesBlankRows = true;
  private readonly names: string[];
  private readonly chosen: Chosen[];
  private readonly stores: CellStore[];
  private readonly places = new Places('Line');
  private blankRows = 0;
  private skippedRows = 0;

  constructor(
    private readonly layout: Layout,
    private readonly request: TableRequest,
  ) {
    this.names = columnNames(layout);
    this.chosen = request.selection.choose(this.names);
    this.stores = this.chosen.map(() => new CellStore());
  }

  get rows(): number {
    return this.places.rows;
  }

  pushSpans(text: string, codes: Uint8Array, { starts, ends }: RowScanner, line: number): void {
    const { chosen, stores } = this;
    this.places.push(line);
    for (let c = 0; c < stores.length; c++) {
      const { index } = chosen[c];
      stores[c].pushSpan(text, codes, starts[index], ends[index]);
    }
  }

  pushRecord(record: CsvRecord): void {
    const { cells, line } = record;
    if (cells.length === 0) {
      this.skippedRows++;
      return;
    }
    this.places.push(line);
    if (cells.length > 1 && isBlank(record)) this.blankRows++;
    this.chosen.forEach(({ index }, c) => this.stores[c].push(cells[index] || null));
  }

  finish(): TablePart {
    const { layout, request, names, chosen, places, blankRows, skippedRows } = this;
    const { cells } = layout.top;
    const stored = chosen.map(({ name, kind, index }, c) => ({
      name,
      kind,
      store: this.stores[c],
      isPadded: cells[index] !== trim(cells[index]),
    }));
    const { columns, emptied, madeText } = inferColumns(stored, request, {
      places,
      semicolons: hasSemicolons(layout),
    });
    // A delimiter at the start or end of every line makes a column with no name and no cells.
    const isStray = (c: number): boolean =>
      !request.selection.columns && trim(cells[chosen[c].index]) === '' && isEmpty(columns[c]);
    return {
      ...noRemarks(),
      columns: columns.filter((_, c) => !isStray(c)),
      names,
      rows: places.rows,
      emptied,
      madeText,
      blankRows,
      skippedRows,
      titleLines: layout.titleLines,
    };
  }
}

/** Finds where a whole table starts, and hands its rows to a sink. */
export function scanCsvTable<Sink extends CellSink>(
  texts: AsyncIterable<string>,
  request: TableRequest,
  newSink: (layout: Layout) => Sink,
): Promise<Sink> {
  return scanCsv(texts, request, (candidates) => findTableStart(candidates, request), newSink);
}

export async function readCsvTable(
  texts: AsyncIterable<string>,
  request: TableRequest,
): Promise<TablePart> {
  const table = await scanCsvTable(texts, request, (layout) => new CsvTable(layout, request));
  return table.finish();
}
