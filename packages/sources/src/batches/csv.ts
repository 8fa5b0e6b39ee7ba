import type { Layout } from '../csv/layout.js';
import type { CsvRecord } from '../csv/records.js';
import type { CellSink } from '../csv/rows.js';
import type { RowScanner } from '../csv/scan.js';
import { columnNames, CsvTable, scanCsvTable } from '../whole/csv.js';
import type { TableRequest } from '../whole/options.js';
import { CellClasses } from './cell-classes.js';
import { Examples, PartCutter, type Outline } from './outline.js';

/** Counts the rows, and keeps those that have a cell of a new class. */
class CsvExamples extends Examples<CsvRecord> implements CellSink {
  readonly takesBlankRows = true;
  length = 0;
  private readonly columns: { index: number; classes: CellClasses }[];

  constructor(
    readonly layout: Layout,
    request: TableRequest,
  ) {
    super();
    this.columns = request.selection
      .choose(columnNames(layout))
      .map(({ index, kind }) => ({ index, classes: new CellClasses(kind, request) }));
  }

  pushSpans(text: string, codes: Uint8Array, scanner: RowScanner, line: number): void {
    const { starts, ends } = scanner;
    let isNew = this.length++ === 0;
    for (const { index, classes } of this.columns) {
      if (classes.addSpan(text, codes, starts[index], ends[index])) isNew = true;
    }
    if (isNew || this.takesAnyRow) this.add({ cells: scanner.cellsIn(text), line }, isNew);
  }

  pushRecord(record: CsvRecord): void {
    if (record.cells.length === 0) return;
    let isNew = this.length++ === 0;
    for (const { index, classes } of this.columns) {
      if (record.cells[index] && classes.add(record.cells[index])) isNew = true;
    }
    if (isNew || this.takesAnyRow) this.add(record, isNew);
  }
}

function tableOf(layout: Layout, records: readonly CsvRecord[], request: TableRequest): CsvTable {
  const table = new CsvTable(layout, request);
  for (const record of records) table.pushRecord(record);
  return table;
}

function outlineOf(
  layout: Layout,
  records: readonly CsvRecord[],
): Pick<Outline, 'examples' | 'reader'> {
  return {
    examples: (request) => tableOf(layout, records, request).finish(),
    reader: (sink, partRows) => ({
      csv(texts, request) {
        const cutter = new PartCutter(() => tableOf(layout, records, request), sink, partRows);
        const current: CellSink = {
          takesBlankRows: true,
          pushSpans: (text, codes, scanner, line) =>
            cutter.table.pushSpans(text, codes, scanner, line),
          pushRecord: (record) => cutter.table.pushRecord(record),
        };
        return cutter.read(texts, (paced) => scanCsvTable(paced, request, () => current));
      },
    }),
  };
}

export async function outlineCsv(
  texts: AsyncIterable<string>,
  request: TableRequest,
): Promise<Outline> {
  const found = await scanCsvTable(texts, request, (layout) => new CsvExamples(layout, request));
  const { madeText } = tableOf(found.layout, found.withFirstRows, request).finish();
  // Copies let go of the blocks of text that the cells are slices of.
  const layout = structuredClone({ ...found.layout, table: { text: '', line: 0 } });
  return { rows: found.length, madeText, ...outlineOf(layout, structuredClone(found.rows)) };
}
