// Finds the table in the start of a file: its delimiter, its header and the chosen columns.
import { RangecastError } from '@rangecast/core';
import { classify, trim } from '../cells/text.js';
import { indexOf, isNumeral, matches } from '../names.js';
import { spell, type ReadOptions } from '../options.js';
import type { Line } from '../text/lines.js';
import { splitRecords, type CsvRecord, type Dialect } from './records.js';

export interface Layout {
  readonly dialect: Dialect;
  /** The header, or the first row if there is none. */
  readonly top: CsvRecord;
  readonly hasHeader: boolean;
  /** Where each chosen column is in a record, and its name. */
  readonly indexes: number[];
  readonly names: string[];
  readonly titleLines: number;
  /** The sample, from `top` on. */
  readonly table: Line;
}

/** The lines that are searched for the header. */
export const SAMPLE_LINES = 200;

/** In order of preference: a comma is the likeliest to be there for another reason. */
const DELIMITERS = ['\t', ';', '|', ','];

/** The sample as one dialect splits it. */
interface Candidate {
  readonly dialect: Dialect;
  readonly records: CsvRecord[];
  /** The commonest number of cells in a record, and how many records have it. */
  readonly width: number;
  readonly support: number;
  /** The line with a quote that could not be read, if the records stop at one. */
  readonly brokenLine: number | undefined;
}

type Start = readonly [candidate: Candidate, top: CsvRecord, hasHeader: boolean];

function candidate(sample: Line, dialect: Dialect): Candidate {
  const split = splitRecords(sample, dialect);
  const records = split.records.slice(0, SAMPLE_LINES);
  const tally = new Map([[0, 0]]);
  for (const { cells } of records) tally.set(cells.length, (tally.get(cells.length) ?? 0) + 1);
  const [[width, support]] = [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0]);
  const brokenLine = split.rest.text === '' ? undefined : split.rest.line;
  return { dialect, records, width, support, brokenLine };
}

/** The first record with every name, preferably one as wide as the table, which a title is not. */
function startByName(candidates: Candidate[], names: ReadOptions['columns']): Start | undefined {
  for (const mustFit of [true, false]) {
    for (const each of candidates) {
      const header = each.records.find(
        (record) =>
          (!mustFit || record.cells.length === each.width) &&
          names.every((name) => matches(record, name).length > 0),
      );
      if (header) return [each, header, true];
    }
  }
  return undefined;
}

/** With no names to look for, the header is the last row of text above the first value. */
function startByShape(best: Candidate, options: ReadOptions): Start {
  const { columns, header } = options;
  const records = best.records.filter(({ cells }) => cells.length >= best.width);
  if (header === false) return [best, records[0], false];

  const contents = records.map(({ cells }) => cells.map(classify));
  const positions = columns.filter(isNumeral).map((position) => Number(position) - 1);
  const byPosition = positions.length === columns.length;
  const holds = (row: number, content: string): boolean =>
    contents[row].some((each, i) => each === content && (!byPosition || positions.includes(i)));

  const first = records.findIndex((_, row) => holds(row, 'value'));
  const above = records.slice(0, first < 0 ? 1 : first).findLast((_, row) => holds(row, 'text'));
  if (!byPosition || first < 0) return [best, above ?? records[0], above !== undefined];

  // Names can be numerals, so the first row with a value may yet be the header.
  const suspect = records[first];
  const isNamed = columns.every((choice) => matches(suspect, choice).length > 0);
  if (above) return [best, above, true];
  const below = contents.at(first + 1);
  const headsValues = contents[first].some((each, i) => each === 'text' && below?.[i] === 'value');
  if (!isNamed && !headsValues) return [best, records[0], false];
  throw new RangecastError(
    'SOURCE_AMBIGUOUS',
    `Line ${suspect.line} may be the header or a row; settle it with ${spell(options, 'header', suspect.line)} or ${spell(options, 'header', false)}.`,
  );
}

function findStart(candidates: Candidate[], options: ReadOptions): Start {
  const { columns, header } = options;
  const [best] = candidates;
  const widest = Math.max(...best.records.map(({ cells }) => cells.length));
  const names = columns.filter((choice) => !isNumeral(choice) || Number(choice) > widest);
  if (typeof header === 'number') {
    const firsts = candidates.map((each) => ({ ...each, records: each.records.slice(0, 1) }));
    return startByName(firsts, names) ?? [best, best.records[0], true];
  }
  if (header === false || names.length === 0) return startByShape(best, options);
  // If a name is missing, the header that has another of them makes the most helpful message.
  const start =
    startByName(candidates, names) ??
    names.map((name) => startByName(candidates, [name])).find(Boolean);
  if (start) return start;
  // A stray quote in a title hides the header below it.
  if (best.brokenLine && best.records.length < SAMPLE_LINES)
    throw badQuote(best.brokenLine, options);
  return startByShape(best, options);
}

export function badQuote(line: number, options: ReadOptions): RangecastError {
  return new RangecastError(
    'SOURCE_UNREADABLE',
    `Line ${line} has a quote that is not closed at the end of its field; correct it, or read quotes as text with ${spell(options, 'quotes', false)}.`,
  );
}

/** The layout of a file, given its first lines. */
export function findLayout(sample: string, options: ReadOptions): Layout {
  const lines = sample.split('\n');
  const from = (line: number): Line => ({ text: lines.slice(line - 1).join('\n'), line });
  const declared = /^"?sep=([^"])"?[,;\t]*$/i.exec(lines[0]);
  const afterDeclaration = declared ? 2 : 1;
  const body = from(typeof options.header === 'number' ? options.header : afterDeclaration);
  if (body.text.trim() === '') {
    const where = body.line > 1 ? ` from line ${body.line} on` : '';
    throw new RangecastError('SOURCE_UNREADABLE', `The file is empty${where}.`);
  }

  const stated = options.delimiter ?? declared?.[1];
  const all = (stated === undefined ? DELIMITERS : [stated]).map((delimiter) =>
    candidate(body, { delimiter, quotes: options.quotes ?? true }),
  );
  const candidates = all
    .filter(({ records }) => records.length > 0)
    .sort((a, b) => Number(b.width > 1) - Number(a.width > 1) || b.support - a.support);
  if (candidates.length === 0) {
    throw badQuote(all[0].brokenLine ?? body.line, options);
  }

  const [{ dialect }, top, hasHeader] = findStart(candidates, options);
  const indexes = options.columns.map((choice) => indexOf(choice, top, hasHeader));
  const names = indexes.map((i) => (hasHeader && trim(top.cells[i])) || `column${i + 1}`);
  const titleLines = lines
    .slice(afterDeclaration - 1, top.line - 1)
    .filter((line) => line.replaceAll(dialect.delimiter, '').trim() !== '').length;
  return { dialect, top, hasHeader, indexes, names, titleLines, table: from(top.line) };
}
