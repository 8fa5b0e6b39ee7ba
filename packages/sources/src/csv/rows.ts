import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import { classify, trim } from '../cells/text.js';
import { listCells } from '../names.js';
import { spell, type ListOptions } from '../options.js';
import { newCoder, NOT_ASCII } from '../text/codes.js';
import type { Line } from '../text/lines.js';
import type { Layout } from './layout.js';
import { filledWidth, isBlank, type CsvRecord } from './records.js';
import { RowScanner } from './scan.js';

const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|totale|totaal)(?: ?[:(].*)?$/i;

/** Takes a table's rows in order. */
export interface CellSink {
  /** Whether a line of empty cells, as many as the header has, is a row. */
  readonly takesBlankRows: boolean;
  /** Takes a row whose cells `scanner` has just found in a text, given that text's codes. */
  pushSpans(text: string, codes: Uint8Array, scanner: RowScanner, line: number): void;
  /** Takes a row, which may lack its last cells. One that is skipped as invalid has none. */
  pushRecord(record: CsvRecord): void;
}

/** Checks each record's shape, and hands it to a sink. */
export class RowReader {
  private readonly scanner: RowScanner;
  private readonly codesOf = newCoder();
  /** The latest record. It waits for the next, because the last one may be a total. */
  private held: CsvRecord | undefined;
  /** The number of cells in a row, if it differs from the header's by trailing delimiters. */
  private rowWidth: number | undefined;

  constructor(
    private readonly layout: Layout,
    private readonly options: ListOptions,
    private readonly sink: CellSink,
  ) {
    this.scanner = new RowScanner(layout.dialect, layout.top.cells.length);
  }

  push(record: CsvRecord): void {
    const { hasHeader, top } = this.layout;
    if (hasHeader && record.line === top.line) return;
    if (isBlank(record)) {
      const isWhole = record.cells.length === (this.rowWidth ?? top.cells.length);
      if (!isWhole || !this.sink.takesBlankRows) return;
    }
    if (this.held) this.read(this.held);
    this.held = record;
  }

  /** Reads the plain rows that a block starts with, and returns the rest of it. */
  pushPlain(block: Line): Line {
    const { sink, scanner } = this;
    const { dialect, top } = this.layout;
    if (this.rowWidth !== top.cells.length || dialect.delimiter.charCodeAt(0) >= NOT_ASCII) {
      return block;
    }
    const { text } = block;
    let { line } = block;
    const codes = this.codesOf(text);
    let at = 0;
    for (const end = scanner.lastLine(codes, text.length); at < end; line++) {
      const next = scanner.scan(codes, at);
      if (next < 0) break;
      if (this.held) {
        this.read(this.held);
        this.held = undefined;
      }
      if (scanner.hasEscapes) sink.pushRecord({ cells: scanner.cellsIn(text), line });
      else sink.pushSpans(text, codes, scanner, line);
      at = next;
    }
    return { text: text.slice(at), line };
  }

  finish(): void {
    if (this.held && !this.isTotal(this.held)) this.read(this.held);
  }

  private read(record: CsvRecord): void {
    this.sink.pushRecord(this.linesUp(record) ? record : { cells: [], line: record.line });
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
