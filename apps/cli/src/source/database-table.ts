// A SOURCE as a whole table that stays in its database, and when `--method auto` opens it so.
import { RangecastError } from '@rangecast/core';
import type { WholeDatabaseTable } from '@rangecast/sources/database';
import { about } from '../failure.js';
import { refuseSavedFile } from '../saved-file.js';
import { databaseOptionsOf, type SourceFlags } from './flags.js';
import { interruptible } from './interrupt.js';
import { isUrl } from './location.js';
import { checkDatabaseFlags } from './open.js';
import { readPoints, type Points } from './read.js';
import type { TableFlags } from './table-flags.js';
import { checkNames, warnOfLeftOut } from './whole-table.js';

type Work<T> = (table: WholeDatabaseTable) => Promise<T>;

async function open(location: string, flags: TableFlags): Promise<WholeDatabaseTable> {
  checkDatabaseFlags(location, flags);
  await refuseSavedFile(location);
  const { openWholeTable } = await import('@rangecast/sources/database');
  const options = { ...databaseOptionsOf(flags), exclude: flags.exclude, kinds: flags.kinds };
  const opening = interruptible(
    (signal) => openWholeTable(location, { ...options, signal }),
    ['sample', 'listValues', 'count'],
  );
  return isUrl(location) || location === '-' ? opening : about(location, () => opening);
}

/** Does the work under the names to store, and closes the table. */
async function use<T>(table: WholeDatabaseTable, { names }: TableFlags, work: Work<T>): Promise<T> {
  try {
    warnOfLeftOut(table.leftOut);
    if (!names) return await work(table);
    checkNames(names, table.columns);
    const columns = table.columns.map((column, d) => ({ ...column, name: names[d] }));
    return await work({ ...table, columns });
  } finally {
    await table.close();
  }
}

export async function withDatabaseTable<T>(
  location: string,
  flags: TableFlags,
  work: Work<T>,
): Promise<T> {
  return use(await open(location, flags), flags, work);
}

/** Works on the points if a histogram takes the columns, or on the table if one of them is text. */
export async function withPointsOrTable<T>(
  location: string,
  flags: SourceFlags,
  onPoints: (points: Points) => Promise<T>,
  onTable: Work<T>,
): Promise<T> {
  let points: Points;
  try {
    points = await readPoints(location, { ...flags, refusesBooleans: true });
  } catch (error) {
    // DuckDB reports text as unreadable, so that our own reader may try.
    const codes = isUrl(location) ? ['INVALID_VALUE'] : ['INVALID_VALUE', 'SOURCE_UNREADABLE'];
    if (!(error instanceof RangecastError) || !codes.includes(error.code)) throw error;
    const table = await open(location, flags).catch(() => undefined);
    if (table?.columns.some(({ kind }) => kind === 'text' || kind === 'boolean')) {
      return use(table, flags, onTable);
    }
    await table?.close();
    throw error;
  }
  return onPoints(points);
}
