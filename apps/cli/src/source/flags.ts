// The flags that every command with a SOURCE shares.
import type { ByteSource, ReadOptions } from '@rangecast/sources/node';
import { Option, type Command } from 'commander';
import { nameList, once, positiveInteger, seconds } from '../arguments.js';
import { kebabCase, valuesOf } from '../flags.js';

export interface SourceFlags extends Omit<ReadOptions, 'onProgress' | 'spellOption'> {
  readonly names?: string[];
  readonly table?: string;
  readonly engine?: 'memory' | 'duckdb';
  /** In seconds. */
  readonly timeout?: number;
  /** Not a flag: the source's bytes, if something else has already opened it. */
  readonly input?: ByteSource;
  /** Not a flag: set if a table summary would serve a column of booleans instead. */
  readonly refusesBooleans?: boolean;
}

export const SOURCE =
  'a file, a folder, a quoted glob, - for standard input, or a postgres:// or clickhouse:// URL';

const READ_FLAGS = [
  new Option('--format <name>', 'if the content does not tell').choices([
    'csv',
    'json',
    'jsonl',
    'parquet',
    'arrow',
    'xlsx',
  ]),
  new Option('--sheet <name>', "a workbook's sheet, by name or position").argParser(once),
  new Option('--delimiter <character>', 'what separates fields, or "tab"').argParser((text) =>
    text === 'tab' || text === '\\t' ? '\t' : text,
  ),
  new Option('--encoding <label>', 'such as windows-1251 or shift_jis'),
  new Option('--header <line>', 'the line that the column names are on').argParser(positiveInteger),
  new Option('--no-header', 'the first row is data'),
  new Option('--no-quotes', 'read " as an ordinary character'),
  new Option('--decimal <mark>', 'settles 1,234').choices(['point', 'comma']),
  new Option('--date-order <order>', 'settles 03/04/2020').choices(['dmy', 'mdy', 'ymd']),
  new Option('--century-start <year>', 'the earliest year that two digits mean').argParser(
    positiveInteger,
  ),
  new Option('--totals <action>', 'for a last row labelled "Total"').choices(['skip', 'keep']),
  new Option('--ragged', 'a row may leave out its last cells'),
  new Option('--skip-invalid', 'skip and count the rows that cannot be read'),
];

const DATABASE_FLAGS = [
  new Option(
    '--table <name>',
    'in a database: the table or view, as name or schema.name',
  ).argParser(once),
  new Option(
    '--timeout <seconds>',
    'the seconds that a database or DuckDB may take over each query',
  ).argParser(seconds),
  new Option(
    '--engine <name>',
    'what reads a file; by default duckdb, if it is Parquet or large',
  ).choices(['memory', 'duckdb']),
];

function addFlags(command: Command, flags: readonly Option[]): Command {
  command
    .optionsGroup('Reading the source:')
    .option('--columns <a,b>', 'column names, or positions counted from 1', nameList)
    .option('--names <a,b>', "names to store in place of the source's", nameList);
  for (const flag of flags) command.addOption(flag);
  return command.optionsGroup('Options:');
}

export function addSourceFlags(command: Command): Command {
  return addFlags(command, [...DATABASE_FLAGS, ...READ_FLAGS]);
}

/** For a command that reads only files, and only with our own reader. */
export function addFileFlags(command: Command): Command {
  return addFlags(command, READ_FLAGS);
}

function asFlag(option: string, value: string | number | boolean): string {
  const flag = kebabCase(option);
  if (typeof value !== 'boolean') return `--${flag} ${value}`;
  return value ? `--${flag}` : `--no-${flag}`;
}

/** The flags that say how to read a file, as the reader's options. */
export function readOptionsOf<Flags extends Partial<SourceFlags>>(
  flags: Flags,
): { columns: Flags['columns']; spellOption: typeof asFlag } {
  return { ...valuesOf(READ_FLAGS, flags), columns: flags.columns, spellOption: asFlag };
}

/** The flags that say what to open in a database, as its options. */
export function databaseOptionsOf<Flags extends Partial<SourceFlags>>({
  columns,
  table,
  timeout,
}: Flags): { columns: Flags['columns']; table?: string; timeout?: number } {
  return { columns, table, timeout: timeout && Math.ceil(1000 * timeout) };
}

/** The first flag that was given and that means nothing without a source. */
export function sourceFlagIn(flags: Partial<SourceFlags>): string | undefined {
  const name = (['table', 'timeout', 'engine'] as const).find((each) => flags[each] !== undefined);
  return name ? asFlag(name, true) : readFlagIn(flags);
}

/** The first flag that was given and that only our own file reader heeds. */
export function readFlagIn(flags: Partial<SourceFlags>): string | undefined {
  const given = Object.entries(valuesOf(READ_FLAGS, flags));
  // Commander fills in `true` for a flag that can only be negated.
  const [name, value] = given.find(([key, each]) => !(key === 'quotes' && each === true)) ?? [];
  return name && asFlag(name, value !== false);
}
