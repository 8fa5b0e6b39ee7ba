// A file is read in parts after a first pass, which keeps an example of each class of cell. Every
// part is then read with those rows before its own, so all infer what the whole file would.
import type { FileFormats } from '../formats.js';
import { SAMPLE_ROWS } from '../whole/infer.js';
import type { TableRequest } from '../whole/options.js';
import type { TablePart } from '../whole/table.js';

/** Takes a part that starts with the examples. The read waits for it. */
export type PartSink = (part: TablePart) => Promise<void>;

/** What the first pass keeps of a file. */
export interface Outline {
  readonly rows: number;
  readonly madeText: TablePart['madeText'];
  /** A few rows that have the file's columns and kinds, and at least one if the file has any. */
  examples(request: TableRequest): TablePart | Promise<TablePart>;
  /** The reader for the file's format, which ends a part once it has about `partRows` rows. */
  reader(sink: PartSink, partRows: number): Partial<FileFormats<TableRequest, void>>;
}

/** The examples of a text file, in their order. */
export class Examples<Row> {
  readonly rows: Row[] = [];
  /** The same among all of the first rows, which tell whether a word is a stray one. */
  readonly withFirstRows: Row[] = [];

  get takesAnyRow(): boolean {
    return this.withFirstRows.length < SAMPLE_ROWS;
  }

  add(row: Row, isExample: boolean): void {
    if (isExample) this.rows.push(row);
    this.withFirstRows.push(row);
  }
}

interface GrowingTable {
  readonly rows: number;
  finish(): TablePart;
}

/** Ends a table and starts another between the pieces of a text, when its reader is at rest. */
export class PartCutter<Table extends GrowingTable> {
  table: Table;
  private readonly fullRows: number;

  constructor(
    private readonly newTable: () => Table,
    private readonly sink: PartSink,
    partRows: number,
  ) {
    this.table = newTable();
    this.fullRows = this.table.rows + partRows;
  }

  /** Has `scan` read the text into whichever table is current. */
  async read(
    texts: AsyncIterable<string>,
    scan: (texts: AsyncIterable<string>) => Promise<unknown>,
  ): Promise<void> {
    await scan(this.paced(texts));
    await this.sink(this.table.finish());
  }

  private async *paced(texts: AsyncIterable<string>): AsyncGenerator<string> {
    for await (const text of texts) {
      yield text;
      if (this.table.rows < this.fullRows) continue;
      const part = this.table.finish();
      this.table = this.newTable();
      await this.sink(part);
    }
  }
}
