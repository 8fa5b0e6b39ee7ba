import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import { ColumnReader, finishColumns } from '../cells/column.js';
import { classify, trim } from '../cells/text.js';
import { listCells } from '../names.js';
import { spell, type ReadOptions } from '../options.js';
import { tableOf, type Table } from '../table.js';
import { NOT_ASCII, codesOf } from '../text/codes.js';
import type { Line } from '../text/lines.js';
import type { Layout } from './layout.js';
import { filledWidth, type CsvRecord } from './records.js';
import { RowScanner } from './scan.js';

const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|totale|totaal)(?: ?[:(].*)?$/i;

/** Checks each record's shape, and hands its chosen cells to their columns. */
export class RowReader {
  private readonly columns: ColumnReader[];
  private readonly scanner: RowScanner;
  /** The latest record. It waits for the next, because the last one may be a total. */
  private held: CsvRecord | undefined;
  /** The number of cells in a row, if it differs from the header's by trailing delimiters. */
  private rowWidth: number | undefined;
  private firstSkippedLine: number | undefined;

  constructor(
    private readonly layout: Layout,
    private readonly options: ReadOptions,
  ) {
    this.columns = layout.names.map((name) => new ColumnReader(name, options, 'Line'));
    this.scanner = new RowScanner(layout.dialect, layout.top.cells.length);
  }

  push(record: CsvRecord): void {
    if (this.layout.hasHeader && record.line === this.layout.top.line) return;
    if (this.held) this.read(this.held);
    this.held = record;
  }

  /** Reads the plain rows that a block starts with, and returns the rest of it. */
  pushPlain(block: Line): Line {
    const { columns, scanner } = this;
    const { dialect, indexes, top } = this.layout;
    if (this.rowWidth !== top.cells.length || dialect.delimiter.charCodeAt(0) >= NOT_ASCII) {
      return block;
    }
    const { text } = block;
    const { starts, ends } = scanner;
    let { line } = block;
    let codes = codesOf(text);
    let at = 0;
    for (const end = scanner.lastLine(codes, text.length); at < end; line++) {
      const next = scanner.scan(codes, at);
      if (next < 0) break;
      if (this.held) {
        this.read(this.held);
        this.held = undefined;
        // Reading that row has overwritten them.
        codes = codesOf(text);
      }
      for (let c = 0; c < indexes.length; c++) {
        const cell = indexes[c];
        const hasValue = columns[c].pushSpan(text, codes, starts[cell], ends[cell], line);
        if (!hasValue) this.firstSkippedLine ??= line;
      }
      at = next;
    }
    return { text: text.slice(at), line };
  }

  finish(): Table {
    if (this.held && !this.isTotal(this.held)) this.read(this.held);

    const { dialect, top, titleLines } = this.layout;
    const semicolons = dialect.delimiter === ';' && top.cells.length > 1;
    const columns = finishColumns(this.columns, semicolons);
    return { ...tableOf(columns, this.firstSkippedLine), titleLines };
  }

  private read(record: CsvRecord): void {
    const { indexes } = this.layout;
    const { line } = record;
    const cells = this.linesUp(record) ? record.cells : [];
    for (let c = 0; c < indexes.length; c++) {
      const cell = indexes[c] < cells.length ? cells[indexes[c]] : '';
      if (!this.columns[c].push(cell, line)) this.firstSkippedLine ??= line;
    }
  }

  /** A row with more or fewer cells than the rest may have its values under the wrong names. */
  private linesUp(record: CsvRecord): boolean {
    const { top, hasHeader } = this.layout;
    const { options } = this;
    const { length } = record.cells;
    const width = top.cells.length;
    if (length === width) {
      this.rowWidth ??= length;
      return true;
    }
    const short = length < width;
    const onlyBlanksDiffer = short ? length >= filledWidth(top) : filledWidth(record) <= width;
    if (onlyBlanksDiffer && length === (this.rowWidth ??= length)) return true;
    if (short && options.ragged) return true;
    if (options.skipInvalid) return false;

    const remedy = short
      ? `if only its last cells are left out, use ${spell(options, 'ragged', true)}`
      : 'quote any cell that has the delimiter in it';
    throw new RangecastError(
      'SOURCE_UNREADABLE',
      `Line ${record.line} has ${length} ${length === 1 ? 'field' : 'fields'} (${listCells(record)}) but ${hasHeader ? 'the header' : `line ${top.line}`} has ${width}; ${remedy}, or skip such rows with ${spell(options, 'skipInvalid', true)}.`,
    );
  }

  private isTotal({ cells, line }: CsvRecord): boolean {
    const { options } = this;
    const label = cells.find((cell) => classify(cell) === 'text');
    if (label === undefined || !TOTAL.test(trim(label))) return false;
    if (options.totals) return options.totals === 'skip';
    throw new RangecastError(
      'SOURCE_AMBIGUOUS',
      `Line ${line}, the last, is labelled ${describe(trim(label))} and may be a row of totals; settle it with ${spell(options, 'totals', 'skip')} or ${spell(options, 'totals', 'keep')}.`,
    );
  }
}
