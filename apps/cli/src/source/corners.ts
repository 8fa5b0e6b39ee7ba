// A SOURCE as the bounding boxes of its shapes, and when `--method auto` reads it so.
import { RangecastError } from '@rangecast/core';
import type { ShapeTable } from '@rangecast/sources/database';
import { hasShapes, readCorners as readFileCorners } from '@rangecast/sources/node';
import type { ByteSource, Table } from '@rangecast/sources/node';
import { Option } from 'commander';
import { about, UsageError } from '../failure.js';
import { refuseSavedFile } from '../saved-file.js';
import { warn, withProgress } from '../terminal.js';
import { counted } from '../wording.js';
import { readOptionsOf, type SourceFlags } from './flags.js';
import { interruptible } from './interrupt.js';
import { isUrl } from './location.js';
import { accept, checkDatabaseFlags, firstSkipped, isInDatabase, warnOfTimeout } from './open.js';
import { isPipe, Rewindable } from './rewindable.js';
import { tableFlagIn, type TableFlags } from './whole-table.js';

export interface ShapeFlags extends Partial<SourceFlags> {
  readonly wrap?: boolean;
}

export const WRAP_FLAG = new Option(
  '--wrap',
  'x is longitude, so shapes and views may cross the antimeridian',
);

async function openInDatabase(location: string, flags: ShapeFlags): Promise<ShapeTable> {
  checkDatabaseFlags(location, flags);
  const { openShapes } = await import('@rangecast/sources/database');
  const { columns, wrap, table, timeout } = flags;
  const options = { columns, wrap, table, timeout: timeout && Math.ceil(1000 * timeout) };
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
  const table = await openInDatabase(location, flags);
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

/** Whether a file has lines or polygons, or else any geometry in the one column that is named. */
function holdsShapes(source: string | ByteSource, flags: ShapeFlags): Promise<boolean> {
  // Whatever is wrong with the source is left for its reader to say.
  return hasShapes(source, readOptionsOf(flags)).catch(() => false);
}

/** Reads a whole file as shapes if it has lines or polygons and no flag says otherwise, or else as a table. */
export async function asShapesOrTable<Flags extends TableFlags, Result>(
  location: string,
  flags: Flags,
  asShapes: (location: string, flags: Flags) => Promise<Result>,
  asTable: (location: string, flags: Flags) => Promise<Result>,
): Promise<Result> {
  if (flags.columns || flags.names || tableFlagIn(flags) || isInDatabase(location, flags)) {
    return asTable(location, flags);
  }
  const pipe = await Rewindable.open(location);
  try {
    const isShapes = await holdsShapes(pipe?.peek() ?? location, flags);
    return await (isShapes ? asShapes : asTable)(location, { ...flags, input: pipe?.read() });
  } finally {
    pipe?.close();
  }
}

/** Whether `--columns` names a geometry. A pipe is not looked into. */
export async function namesGeometry(location: string, flags: SourceFlags): Promise<boolean> {
  if (flags.columns.length > 1 || (await isPipe(location))) return false;
  if (!isInDatabase(location, flags)) return holdsShapes(location, flags);
  if (!/^postgres(ql)?:/i.test(location)) return false;
  try {
    await (await openInDatabase(location, flags)).close();
    return true;
  } catch (error) {
    if (error instanceof RangecastError && error.code === 'UNKNOWN_COLUMN') return false;
    throw error;
  }
}
