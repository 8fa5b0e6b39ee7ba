// A SOURCE as a whole table, with its text and empty cells, and when `--method auto` reads it so.
import { RangecastError, type TableColumnKind } from '@rangecast/core';
import { describe, MAX_COLUMNS } from '@rangecast/core/internal';
import {
  listColumns,
  readTable,
  type SourceColumn,
  type WholeTable,
} from '@rangecast/sources/node';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { nameList } from '../arguments.js';
import { about, UsageError } from '../failure.js';
import { refuseSavedFile } from '../saved-file.js';
import { warn, withProgress } from '../terminal.js';
import { counted } from '../wording.js';
import { readOptionsOf, type SourceFlags } from './flags.js';
import { isInDatabase, warnOfTimeout, warnOfTitle } from './open.js';
import { Rewindable } from './rewindable.js';

export interface TableFlags extends Partial<SourceFlags> {
  readonly exclude?: readonly string[];
  readonly kinds?: Readonly<Record<string, TableColumnKind>>;
  readonly stream?: boolean;
}

const KINDS = ['number', 'integer', 'date', 'timestamp', 'text', 'boolean'] as const;

function kindList(text: string, previous: TableFlags['kinds']): TableFlags['kinds'] {
  const pairs = nameList(text).map((pair) => {
    const at = pair.lastIndexOf('=');
    const kind = KINDS.find((each) => each === pair.slice(at + 1).trim());
    if (at > 0 && kind) return [pair.slice(0, at).trim(), kind] as const;
    throw new InvalidArgumentError(`Write zip=text, say; the kinds are ${KINDS.join(', ')}.`);
  });
  return { ...previous, ...Object.fromEntries(pairs) };
}

/** Each adds to an earlier use of itself: to drop an `--exclude` would give a column away. */
export function addTableFlags(command: Command, ...others: Option[]): Command {
  command
    .optionsGroup('Options for table:')
    .addOption(
      new Option('--exclude <a,b>', 'columns to leave out, such as private ones').argParser(
        (text, previous?: string[]) => [...(previous ?? []), ...nameList(text)],
      ),
    )
    .option('--kinds <a=kind,b=kind>', `what columns hold: ${KINDS.join(', ')}`, kindList);
  for (const flag of others) command.addOption(flag);
  return command.optionsGroup('Options:');
}

/** The first flag that was given and that only a table summary heeds. */
export function tableFlagIn({ exclude, kinds, stream }: TableFlags): string | undefined {
  return (exclude && '--exclude') ?? (kinds && '--kinds') ?? (stream ? '--stream' : undefined);
}

/** Whether the flags leave room for a histogram. If not, `auto` means a table summary. */
export function allowHistogram<Flags extends TableFlags>(
  flags: Flags,
): flags is Flags & SourceFlags {
  return flags.columns !== undefined && flags.columns.length <= MAX_COLUMNS && !tableFlagIn(flags);
}

/** Every row of a file, in memory. It warns of whatever is left out. */
export async function readWholeTable(location: string, flags: TableFlags): Promise<WholeTable> {
  if (isInDatabase(location, flags)) {
    throw new UsageError(
      `This needs every row in memory, so it reads a file and not a database; leave out any --engine duckdb, export the table as CSV or Parquet, or name 1 to ${MAX_COLUMNS} --columns of numbers or dates.`,
    );
  }
  await refuseSavedFile(location);
  warnOfTimeout(flags);
  const { exclude, kinds, names, input = location } = flags;
  const table = await withProgress('Reading', (onProgress) =>
    about(location, () =>
      readTable(input, { ...readOptionsOf(flags), exclude, kinds, onProgress }),
    ),
  );
  warnOfGaps(table);
  return about(location, () => withNames(table, names));
}

/**
 * What `--method auto` reads if the flags {@link allowHistogram}: whatever `readPoints` gives, or
 * `readAsTable` if that is refused and one of the columns holds text or booleans.
 */
export async function readPointsOrTable<Points, Table>(
  location: string,
  flags: SourceFlags,
  readPoints: (location: string, flags: SourceFlags) => Promise<Points>,
  readAsTable: (location: string, flags: SourceFlags) => Promise<Table>,
): Promise<{ points: Points } | { table: Table }> {
  if (flags.skipInvalid || isInDatabase(location, flags))
    return { points: await readPoints(location, flags) };
  const pipe = await Rewindable.open(location);
  const afresh = (): SourceFlags => ({ ...flags, input: pipe?.read() });
  try {
    return {
      points: await readPoints(location, { ...afresh(), refusesBooleans: true }),
    };
  } catch (error) {
    if (!(error instanceof RangecastError) || error.code !== 'INVALID_VALUE') throw error;
    if (pipe?.canRewind === false) {
      const message = `${error.message} If the column holds text or booleans, say so, as in --kinds colour=text.`;
      throw new RangecastError(error.code, message, { cause: error });
    }
    if (!(await choosesText(location, afresh()))) throw error;
    return { table: await readAsTable(location, afresh()) };
  } finally {
    pipe?.close();
  }
}

/** A stray word among numbers does not make a column text: it is a fault, and stays an error. */
async function choosesText(location: string, flags: SourceFlags): Promise<boolean> {
  const { columns, ...options } = readOptionsOf(flags);
  const listed = await listColumns(flags.input ?? location, options).catch(
    (): SourceColumn[] => [],
  );
  const find = (choice: string | number): SourceColumn | undefined =>
    listed.find(({ name }) => name === choice) ??
    listed.find(({ name }) => name.toLowerCase() === String(choice).toLowerCase()) ??
    listed[Number(choice) - 1];
  return columns.some((choice) => find(choice)?.isNumeric === false);
}

export function warnOfLeftOut(leftOut: WholeTable['leftOut']): void {
  for (const { name, type } of leftOut) {
    warn(`Left out column ${describe(name)}, which has the type ${type}.`);
  }
}

export function warnOfGaps(table: WholeTable): void {
  const { titleLines, leftOut, emptied, madeText, blankRows, skippedRows } = table;
  warnOfTitle(titleLines);
  warnOfLeftOut(leftOut);
  for (const { name, cells, example } of emptied) {
    warn(
      `Read ${counted(cells, 'cell')} such as ${describe(example)} in column ${describe(name)} as empty.`,
    );
  }
  for (const { name, cell, place } of madeText) {
    warn(
      `${place} has ${describe(cell)} in column ${describe(name)}, so the column is read as text, though it starts with mostly numbers or dates.`,
    );
  }
  if (blankRows > 0) warn(`Counted ${counted(blankRows, 'row')} in which every cell is empty.`);
  if (skippedRows > 0) warn(`Skipped ${counted(skippedRows, 'row')} that could not be read.`);
}

export function checkNames(names: readonly string[], own: readonly unknown[]): void {
  if (names.length !== own.length) {
    throw new UsageError(
      `--names has ${counted(names.length, 'name')}, but the table has ${counted(own.length, 'column')}.`,
    );
  }
}

/** A table under the names to store. One with no columns is refused. */
export function withNames(table: WholeTable, names?: readonly string[]): WholeTable {
  if (table.data.size === 0) {
    throw new RangecastError('INVALID_COLUMNS', 'The source has no column left to summarise.');
  }
  if (!names) return table;
  const own = [...table.data.keys()];
  checkNames(names, own);
  const nameOf = (name: string): string => names[own.indexOf(name)];
  const { kinds, rounded, float32 } = table.options;
  return {
    ...table,
    data: new Map(Array.from(table.data, ([name, values]) => [nameOf(name), values])),
    options: {
      kinds: Object.fromEntries(own.map((name) => [nameOf(name), kinds[name]])),
      rounded: rounded.map(nameOf),
      float32: float32?.map(nameOf),
    },
  };
}
