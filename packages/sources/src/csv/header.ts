// Finds the header with no name to look for, by what stands above the columns of values.
import { readDate } from '../cells/dates.js';
import { trim } from '../cells/text.js';
import { isMostlyValues } from '../source-column.js';
import { contentsOf, filledWidth, type CsvRecord } from './records.js';

export function isNumericIn(rows: readonly CsvRecord[], column: number): boolean {
  return isMostlyValues(rows.map((row) => contentsOf(row)[column] ?? 'missing'));
}

function isPeriod(cell = ''): boolean {
  const text = trim(cell);
  return /^(?:19|20)\d\d$/.test(text) || readDate(text, {}) !== undefined;
}

/** Titles and the header are taken to be in the first half of a file's first records. */
function bodyOf(records: readonly CsvRecord[]): CsvRecord[] {
  return records.slice(records.length >> 1);
}

/** Years or dates name columns if they are side by side, above values that are neither. */
function periodsIn(record: CsvRecord, columns: number[], rows: readonly CsvRecord[]): number {
  const { length } = columns.filter(
    (c) =>
      isPeriod(record.cells[c]) &&
      2 * rows.filter(({ cells }) => isPeriod(cells[c])).length < rows.length,
  );
  return length > 1 ? length : 0;
}

/** Whether one of a file's first records looks like the header `land,2019,2020`. */
export function namesPeriods(record: CsvRecord, records: readonly CsvRecord[]): boolean {
  const rows = bodyOf(records);
  const numeric = [...record.cells.keys()].filter((c) => isNumericIn(rows, c));
  return periodsIn(record, numeric, rows) > 0;
}

function labelsIn(record: CsvRecord, columns: number[], rows: readonly CsvRecord[]): number {
  const texts = columns.filter((c) => contentsOf(record)[c] === 'text');
  return texts.length + periodsIn(record, columns, rows);
}

/**
 * Of lines that would serve equally, the first of the last unbroken run: units or a bad row may
 * follow a header. A line with no delimiter, or a space after one, is likelier to be a title.
 */
function firstOfRun(equals: readonly CsvRecord[]): CsvRecord {
  const last = equals[equals.length - 1];
  const first = equals.find(
    ({ cells, line }, i) =>
      last.line - line === equals.length - 1 - i &&
      cells.length > 1 &&
      !cells.some((cell) => cell.startsWith(' ')),
  );
  return first ?? last;
}

const filled = ({ cells }: CsvRecord): number => cells.filter((cell) => trim(cell) !== '').length;

function highest(records: CsvRecord[], score: (record: CsvRecord) => number): CsvRecord[] {
  const scores = records.map(score);
  const most = Math.max(...scores);
  return records.filter((_, i) => scores[i] === most);
}

/** The header among a file's first records, most of which have `width` cells, if there is one. */
export function findHeader(records: readonly CsvRecord[], width: number): CsvRecord | undefined {
  const rows = bodyOf(records);
  // The rows may end in a delimiter that the header lacks.
  const least = Math.min(width, Math.max(...rows.map(filledWidth)));
  const wide = records.filter(({ cells }) => cells.length >= least);
  const numeric = [...Array(width).keys()].filter((c) => isNumericIn(rows, c));
  if (numeric.length === 0) return highest(wide, filled)[0];

  const labels = (record: CsvRecord): number => labelsIn(record, numeric, rows);
  const values = (record: CsvRecord): number =>
    numeric.filter((c) => contentsOf(record)[c] === 'value').length;
  // A title may have a year or a date in it, but not in most of the columns.
  const first = wide.findIndex((record) => 2 * values(record) > numeric.length && !labels(record));
  const above = (first < 0 ? wide : wide.slice(0, first)).filter((record) => labels(record) > 0);
  return above.length > 0 ? firstOfRun(highest(highest(above, labels), filled)) : undefined;
}
