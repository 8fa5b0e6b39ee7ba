import { checkOptionNames, describe, invalidOption } from '@rangecast/core/internal';

/** The options of everything that reads text. */
export interface TextOptions {
  /** A WHATWG encoding label. By default UTF-8, UTF-16 and Windows-1252 are told apart. */
  readonly encoding?: string;
  /** Called with the share of the bytes that is read, from 0 to 1, if their number is known. */
  readonly onProgress?: (done: number) => void;
}

/** What to read, and how to settle what a file leaves open. Only `columns` is needed. */
export interface ReadOptions extends TextOptions {
  /** The columns to read: each a name in any letter case, or a position counted from 1. */
  readonly columns: readonly (string | number)[];
  /** The file's format, which is told from its content by default. GeoJSON is `json` or `jsonl`. */
  readonly format?: 'csv' | 'json' | 'jsonl' | 'parquet' | 'arrow' | 'xlsx';
  /** A workbook's sheet: its name, or its position from 1. It is needed if several have cells. */
  readonly sheet?: string | number;
  /** The character between fields. By default a comma, semicolon, tab or `|` is detected. */
  readonly delimiter?: string;
  /** The line that the column names are on, or `false` if there is none. Detected by default. */
  readonly header?: number | false;
  /** `false` makes `"` an ordinary character. */
  readonly quotes?: boolean;
  /** The decimal mark, which settles `1,234`. */
  readonly decimal?: 'point' | 'comma';
  /** The order of day, month and year, which settles `03/04/2020`. */
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd';
  /** The first of the hundred years that a two-digit year may stand for. */
  readonly centuryStart?: number;
  /** What to do with a last row that is labelled as a total. */
  readonly totals?: 'skip' | 'keep';
  /** Whether a row may leave out its last cells. */
  readonly ragged?: boolean;
  /** Whether a line of empty cells is a skipped row, as in a database's export, and not padding. */
  readonly keepBlankRows?: boolean;
  /** Whether to skip and count a row that cannot be read, instead of refusing the file. */
  readonly skipInvalid?: boolean;
  /** How a message spells an option that it recommends, for a program with flags or a form. */
  readonly spellOption?: (name: keyof ReadOptions, value: string | number | boolean) => string;
}

/** The options of `listColumns`: those of `readColumns`, before any column is chosen. */
export type ListOptions = Omit<ReadOptions, 'columns'>;

/** An option as the caller would write it. */
export function spell(
  { spellOption }: ListOptions,
  name: keyof ReadOptions,
  value: string | number | boolean,
): string {
  return spellOption?.(name, value) ?? `{ ${name}: ${JSON.stringify(value)} }`;
}

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const isCounting = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 1;
export const isColumn = (value: unknown): boolean =>
  isCounting(value) || (typeof value === 'string' && value.trim() !== '');
const ofType = (type: string): Rule => [`a ${type}`, (value) => typeof value === type];
const oneOf = (...choices: unknown[]): Rule => [
  choices.map(describe).join(' or '),
  (value) => choices.includes(value),
];

const RULES: Record<keyof ReadOptions, Rule> = {
  columns: [
    'a list of names, or of positions from 1',
    (value) => Array.isArray(value) && value.length > 0 && value.every(isColumn),
  ],
  format: oneOf('csv', 'json', 'jsonl', 'parquet', 'arrow', 'xlsx'),
  sheet: ['a name, or a position from 1', isColumn],
  delimiter: [
    'one character that is not a quote or a line break',
    (value) => typeof value === 'string' && /^[^"\r\n\ufeff]$/.test(value),
  ],
  header: ['a line number or false', (value) => value === false || isCounting(value)],
  quotes: ofType('boolean'),
  decimal: oneOf('point', 'comma'),
  dateOrder: oneOf('dmy', 'mdy', 'ymd'),
  centuryStart: ['a year from 1 to 9900', (value) => isCounting(value) && Number(value) <= 9900],
  totals: oneOf('skip', 'keep'),
  ragged: ofType('boolean'),
  keepBlankRows: ofType('boolean'),
  skipInvalid: ofType('boolean'),
  encoding: ofType('string'),
  onProgress: ofType('function'),
  spellOption: ofType('function'),
};

export const OPTION_NAMES = Object.keys(RULES);

export function checkOptions(options: ReadOptions): void {
  const given: Record<string, unknown> = { columns: undefined, ...(options as object) };
  checkOptionNames(given, OPTION_NAMES);
  for (const [name, value] of Object.entries(given)) {
    const [expected, holds] = RULES[name as keyof ReadOptions];
    if ((value !== undefined || name === 'columns') && !holds(value)) {
      throw invalidOption(name, value, expected);
    }
  }
}

export function checkListOptions(options: ListOptions): void {
  checkOptions({ ...options, columns: [1] });
}

export function checkTextOptions(options: TextOptions): void {
  checkOptionNames(options, ['encoding', 'onProgress']);
  checkListOptions(options);
}
