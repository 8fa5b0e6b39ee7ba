// Finds the table in the start of a file: its delimiter, its header and the chosen columns.
import { RangecastError } from '@rangecast/core';
import { trim, type Content } from '../cells/text.js';
import { isNumeral, matches, type Choice } from '../names.js';
import { spell, type ListOptions, type ReadOptions } from '../options.js';
import { MAX_LINE_LENGTH, countBreaks, type Line } from '../text/lines.js';
import { namesPeriods } from './header.js';
import { contentsOf, isBlank, splitRecords, type CsvRecord, type Dialect } from './records.js';

export interface Layout {
  readonly dialect: Dialect;
  /** The header, or the first row if there is none. */
  readonly top: CsvRecord;
  readonly hasHeader: boolean;
  readonly titleLines: number;
  /** The sample, from `top` on. */
  readonly table: Line;
}

/** The lines that are searched for the header. */
export const SAMPLE_LINES = 200;

/** In order of preference: a comma is the likeliest to be there for another reason. */
const DELIMITERS = ['\t', ';', '|', ','];

/** The sample as one dialect splits it. */
export interface Candidate {
  readonly dialect: Dialect;
  readonly records: CsvRecord[];
  /** The commonest number of cells in a record, and how many records have it. */
  readonly width: number;
  readonly support: number;
  /** The line with a quote that could not be read, if the records stop at one. */
  readonly brokenLine: number | undefined;
}

export type Start = readonly [candidate: Candidate, top: CsvRecord, hasHeader: boolean];

/** Takes blocks until the header must be among them. */
export async function takeSample(
  blocks: AsyncIterator<Line>,
  { header }: ListOptions,
): Promise<string> {
  let sample = '';
  for (let lines = 0; lines < SAMPLE_LINES + (header || 0) && sample.length <= MAX_LINE_LENGTH;) {
    const next = await blocks.next();
    if (next.done) break;
    sample += next.value.text;
    lines += countBreaks(next.value.text);
  }
  return sample;
}

function candidate(sample: Line, dialect: Dialect): Candidate {
  const split = splitRecords(sample, dialect);
  const records = split.records.filter((record) => !isBlank(record)).slice(0, SAMPLE_LINES);
  const tally = new Map([[0, 0]]);
  for (const { cells } of records) tally.set(cells.length, (tally.get(cells.length) ?? 0) + 1);
  const [[width, support]] = [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0]);
  const brokenLine = split.rest.text === '' ? undefined : split.rest.line;
  return { dialect, records, width, support, brokenLine };
}

/** The first record with every name, preferably one as wide as the table, which a title is not. */
export function startByName(
  candidates: Candidate[],
  names: ReadOptions['columns'],
): Start | undefined {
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

  const positions = columns.filter(isNumeral).map((position) => Number(position) - 1);
  const byPosition = positions.length === columns.length;
  const holds = (row: number, content: Content): boolean => {
    const contents = contentsOf(records[row]);
    return byPosition ? positions.some((i) => contents[i] === content) : contents.includes(content);
  };

  const first = records.findIndex((_, row) => holds(row, 'value'));
  const above = records.slice(0, first < 0 ? 1 : first).findLast((_, row) => holds(row, 'text'));
  if (!byPosition || first < 0) return [best, above ?? records[0], above !== undefined];

  // Names can be numerals, so the first row with a value may yet be the header.
  const firstValues = records[first];
  const isNamed = columns.every((choice) => matches(firstValues, choice).length > 0);
  // A header may leave the chosen columns unnamed, as it often does an index.
  const found =
    above ?? records.slice(0, first).findLast((record) => isHeaderOf(record, firstValues));
  if (found) return [best, found, true];
  if (
    isNamed ||
    isHeaderOf(firstValues, records.at(first + 1)) ||
    namesPeriods(firstValues, best.records)
  ) {
    throw headerInDoubt(firstValues.line, options);
  }
  return [best, records[0], false];
}

/** Whether a record has text where another has a value. */
function isHeaderOf(upper: CsvRecord, lower: CsvRecord | undefined): boolean {
  const below = lower ? contentsOf(lower) : [];
  return contentsOf(upper).some((each, i) => each === 'text' && below[i] === 'value');
}

export function headerInDoubt(line: number, options: ListOptions): RangecastError {
  return new RangecastError(
    'SOURCE_AMBIGUOUS',
    `Line ${line} may be the header or a row; settle it with ${spell(options, 'header', line)} or ${spell(options, 'header', false)}.`,
  );
}

/** Whether a choice cannot be a position. */
export function isName(choice: Choice, { records }: Candidate): boolean {
  return !isNumeral(choice) || records.every(({ cells }) => cells.length < Number(choice));
}

export function findStart(candidates: Candidate[], options: ReadOptions): Start {
  const { columns, header } = options;
  const [best] = candidates;
  const names = columns.filter((choice) => isName(choice, best));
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
  if (best.brokenLine && best.records.length < SAMPLE_LINES) {
    throw badQuote(best.brokenLine, options);
  }
  return startByShape(best, options);
}

export function badQuote(line: number, options: ListOptions): RangecastError {
  return new RangecastError(
    'SOURCE_UNREADABLE',
    `Line ${line} has a quote that is not closed at the end of its field; correct it, or read quotes as text with ${spell(options, 'quotes', false)}.`,
  );
}

function linesFrom(lines: readonly string[], line: number): Line {
  return { text: lines.slice(line - 1).join('\n'), line };
}

/** A file's first lines in each dialect that may be its own, the likeliest first. */
export function splitSample(
  sample: string,
  options: ListOptions,
): { candidates: Candidate[]; lines: string[]; afterDeclaration: number } {
  const lines = sample.split('\n');
  const declared = /^"?sep=([^"])"?[,;\t]*$/i.exec(lines[0]);
  const afterDeclaration = declared ? 2 : 1;
  const body = linesFrom(
    lines,
    typeof options.header === 'number' ? options.header : afterDeclaration,
  );
  if (body.text.trim() === '') {
    const where = body.line > 1 ? ` from line ${body.line} on` : '';
    throw new RangecastError(
      'SOURCE_UNREADABLE',
      `The file is empty${where}; check that it holds the table.`,
    );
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
  return { candidates, lines, afterDeclaration };
}

export function nameAt(top: CsvRecord, hasHeader: boolean, index: number): string {
  return (hasHeader && trim(top.cells[index])) || `column${index + 1}`;
}

/** The layout of a file, given its first lines and a way to tell where its table starts. */
export function findLayout(
  sample: string,
  options: ListOptions,
  chooseStart: (candidates: Candidate[]) => Start,
): Layout {
  const { candidates, lines, afterDeclaration } = splitSample(sample, options);
  const [{ dialect }, top, hasHeader] = chooseStart(candidates);
  const titleLines = lines
    .slice(afterDeclaration - 1, top.line - 1)
    .filter((line) => line.replaceAll(dialect.delimiter, '').trim() !== '').length;
  return { dialect, top, hasHeader, titleLines, table: linesFrom(lines, top.line) };
}

/** Whether semicolons part the cells, as they do where the comma is the decimal mark. */
export function hasSemicolons({ dialect, top }: Layout): boolean {
  return dialect.delimiter === ';' && top.cells.length > 1;
}
