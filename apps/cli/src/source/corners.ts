// A SOURCE as the bounding boxes of its shapes.
import type { ShapeTable } from '@rangecast/sources/database';
import { readCorners as readFileCorners, type Table } from '@rangecast/sources/node';
import { Option } from 'commander';
import { about, UsageError } from '../failure.js';
import { refuseSavedFile } from '../saved-file.js';
import { warn, withProgress } from '../terminal.js';
import { counted } from '../wording.js';
import { databaseOptionsOf, readOptionsOf, type SourceFlags } from './flags.js';
import { interruptible } from './interrupt.js';
import { isUrl } from './location.js';
import { accept, checkDatabaseFlags, firstSkipped, isInDatabase, warnOfTimeout } from './open.js';

export interface ShapeFlags extends Partial<SourceFlags> {
  readonly wrap?: boolean;
}

export const WRAP_FLAG = new Option(
  '--wrap',
  'x is longitude, so shapes and views may cross the antimeridian',
);

export async function openShapesInDatabase(
  location: string,
  flags: ShapeFlags,
): Promise<ShapeTable> {
  checkDatabaseFlags(location, flags);
  const { openShapes } = await import('@rangecast/sources/database');
  const options = { ...databaseOptionsOf(flags), wrap: flags.wrap };
  return interruptible(
    (signal) => openShapes(location, { ...options, keepBlankRows: true, signal }),
    ['readCorners'],
  );
}

async function readInDatabase(location: string, flags: ShapeFlags): Promise<Table> {
  if (!isUrl(location) && flags.columns?.length !== 4) {
    throw new UsageError(
      'DuckDB reads shapes only as four --columns of corners; for GeoJSON or GeoParquet, leave out --engine and --table.',
    );
  }
  const table = await openShapesInDatabase(location, flags);
  return table.readCorners().finally(() => table.close());
}

function readInMemory(location: string, flags: ShapeFlags): Promise<Table> {
  const { input = location, wrap } = flags;
  warnOfTimeout(flags);
  return withProgress('Reading', (onProgress) =>
    readFileCorners(input, { ...readOptionsOf(flags), wrap, keepBlankRows: true, onProgress }),
  );
}

function warnOfEmpty(table: Table, { skipInvalid }: ShapeFlags): void {
  const sort = skipInvalid ? 'an empty, null or invalid' : 'an empty or null';
  warn(`Skipped ${counted(table.skippedRows, 'row')} with ${sort} geometry${firstSkipped(table)}.`);
}

/**
 * Every row's xmin, ymin, xmax and ymax, from a geometry or from four columns. A skipped row has
 * NaN, so that a builder counts it.
 */
export async function readCorners(location: string, flags: ShapeFlags): Promise<Table> {
  const count = flags.columns?.length ?? 1;
  if (count !== 1 && count !== 4) {
    throw new UsageError(
      `--columns names ${counted(count, 'column')}, but shapes takes one geometry, or xmin,ymin,xmax,ymax.`,
    );
  }
  await refuseSavedFile(location);
  const reader = isInDatabase(location, flags) ? readInDatabase : readInMemory;
  const read = async (): Promise<Table> => {
    const table = await reader(location, flags);
    if (count === 1 && table.skippedRows > 0) warnOfEmpty(table, flags);
    else accept(table, flags);
    return table;
  };
  return isUrl(location) ? read() : about(location, read);
}
