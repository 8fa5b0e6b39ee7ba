// Opens a SOURCE in a database or in memory, and warns of whatever is left out.
import { RangecastError } from '@rangecast/core';
import type { DatabaseTable } from '@rangecast/sources/database';
import { readColumns, type Table } from '@rangecast/sources/node';
import { about, UsageError } from '../failure.js';
import { refuseSavedFile } from '../saved-file.js';
import { tell, warn, withProgress } from '../terminal.js';
import { counted } from '../wording.js';
import { databaseOptionsOf, readFlagIn, readOptionsOf, type SourceFlags } from './flags.js';
import { interruptible } from './interrupt.js';
import { filesOf, isUrl, suitDuckDB } from './location.js';

interface Work<T> {
  readonly inMemory: (table: Table) => T | Promise<T>;
  /** `names` are those to store. */
  readonly inDatabase: (table: DatabaseTable, names: string[]) => Promise<T>;
}

export async function withSource<T>(
  location: string,
  flags: SourceFlags,
  work: Work<T>,
): Promise<T> {
  const { columns, names, input = location } = flags;
  if (names && names.length !== columns.length) {
    throw new UsageError(
      `--names has ${counted(names.length, 'name')}, but --columns has ${columns.length}.`,
    );
  }
  await refuseSavedFile(location);
  const database = await openDatabase(location, flags);
  if (!database) {
    warnOfTimeout(flags);
    const table = await withProgress('Reading', (onProgress) =>
      about(location, () =>
        readColumns(input, { ...readOptionsOf(flags), keepBlankRows: true, onProgress }),
      ),
    );
    await about(location, () => accept(table, flags));
    return work.inMemory({ ...table, names: names ?? table.names });
  }
  try {
    await about(location, () => accept(database, flags));
    return await work.inDatabase(database, names ?? database.names);
  } finally {
    await database.close();
  }
}

/** Whether a database must read the source. */
export function isInDatabase(location: string, { table, engine }: Partial<SourceFlags>): boolean {
  return isUrl(location) || table !== undefined || engine === 'duckdb';
}

export function checkDatabaseFlags(location: string, flags: Partial<SourceFlags>): void {
  const readFlag = readFlagIn(flags);
  if (readFlag) throw new UsageError(`${readFlag} is for files read in memory; leave it out.`);
  if (flags.engine && isUrl(location)) throw new UsageError('--engine is for files; leave it out.');
}

export function warnOfTimeout({ timeout }: Partial<SourceFlags>): void {
  if (timeout === undefined) return;
  warn('--timeout has no effect: it limits queries, and this source is read in memory.');
}

/** `undefined` if our own reader is to have the source. */
async function openDatabase(
  location: string,
  flags: SourceFlags,
): Promise<DatabaseTable | undefined> {
  const open = async (): Promise<DatabaseTable> => {
    const { openTable } = await import('@rangecast/sources/database');
    return interruptible(
      (signal) => openTable(location, { ...databaseOptionsOf(flags), keepBlankRows: true, signal }),
      ['reduce', 'count', 'select'],
    );
  };
  if (isInDatabase(location, flags)) {
    checkDatabaseFlags(location, flags);
    return isUrl(location) || location === '-' ? open() : about(location, open);
  }
  return tryDuckDB(location, flags, open);
}

/** Does work in DuckDB if the files suit it. `undefined` if our own reader is to have them. */
export async function tryDuckDB<T>(
  location: string,
  flags: Partial<SourceFlags>,
  work: () => Promise<T>,
): Promise<T | undefined> {
  const { engine, timeout } = flags;
  if (engine === 'memory' || readFlagIn(flags) || !(await suitDuckDB(await filesOf(location)))) {
    return undefined;
  }
  try {
    return await work();
  } catch (error) {
    // Our reader takes more kinds of file, and says more exactly what is wrong with the rest.
    if (!(error instanceof RangecastError) || timeout !== undefined) throw error;
    // It also has more columns: a folder's keys, nested fields and a point's coordinates.
    if (error.code === 'UNKNOWN_COLUMN') return undefined;
    if (!error.code.startsWith('SOURCE_')) throw error;
    tell(`Reading it without DuckDB, which could not: ${error.message}`);
    return undefined;
  }
}

export function warnOfTitle(lines: number): void {
  if (lines > 0) warn(`Passed over ${counted(lines, 'line')} above the table.`);
}

/** Refuses a table that is of no use, and warns of the gaps in any other. */
export function accept(
  table: Pick<Table, 'rows' | 'skippedRows' | 'kinds'> & Partial<Table>,
  { refusesBooleans }: Partial<SourceFlags>,
): void {
  const { titleLines = 0, skippedRows, rows } = table;
  if (refusesBooleans && table.kinds.includes('boolean')) {
    throw new RangecastError('INVALID_VALUE', 'A column holds booleans; name a --method.');
  }
  if (rows === 0 && skippedRows > 0) {
    throw new RangecastError(
      'INVALID_VALUE',
      `Every row was skipped, as none has a usable value in each chosen column; choose other --columns, leave out any --skip-invalid to see why, or use --method table, which keeps empty cells.`,
    );
  }
  warnOfTitle(titleLines);
  if (skippedRows > 0) {
    warn(
      `Skipped ${counted(skippedRows, 'row')} with no usable value in a chosen column${firstSkipped(table)}.`,
    );
  }
  if (rows === 0) warn('The table has no rows, so every count is 0.');
}

/** A database's rows have no order, so nothing is said of those. */
export function firstSkipped({
  firstSkippedLine,
  firstSkippedRow,
  firstSkippedFile,
}: Partial<Table>): string {
  if (firstSkippedRow === undefined) return '';
  const place =
    firstSkippedLine === undefined ? `in row ${firstSkippedRow}` : `on line ${firstSkippedLine}`;
  return `, the first ${place}${firstSkippedFile === undefined ? '' : ` of ${firstSkippedFile}`}`;
}
