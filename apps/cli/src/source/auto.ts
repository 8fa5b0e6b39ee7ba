// What `--method auto` reads a SOURCE as: points, shapes or a whole table.
import { RangecastError } from '@rangecast/core';
import { MAX_COLUMNS } from '@rangecast/core/internal';
import {
  hasShapes,
  listColumns,
  type ByteSource,
  type SourceColumn,
} from '@rangecast/sources/node';
import { findColumn } from '../find-column.js';
import { openShapesInDatabase, type ShapeFlags } from './corners.js';
import { readOptionsOf, type SourceFlags } from './flags.js';
import { isInDatabase } from './open.js';
import { isPipe, Rewindable } from './rewindable.js';
import { tableFlagIn, type TableFlags } from './table-flags.js';

/** Whether the flags leave room for a histogram. If not, `auto` means a table summary or shapes. */
export function allowHistogram<Flags extends TableFlags>(
  flags: Flags,
): flags is Flags & SourceFlags {
  return flags.columns !== undefined && flags.columns.length <= MAX_COLUMNS && !tableFlagIn(flags);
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
    listed[findColumn(listed, String(choice))] ?? listed[Number(choice) - 1];
  return columns.some((choice) => find(choice)?.isNumeric === false);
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
    await (await openShapesInDatabase(location, flags)).close();
    return true;
  } catch (error) {
    if (error instanceof RangecastError && error.code === 'UNKNOWN_COLUMN') return false;
    throw error;
  }
}
