import type { Box, ColumnInfo, Histogram } from '@rangecast/core';
import { countsShapes, wraps } from '@rangecast/core/internal';
import type { SourceColumn, Table } from '@rangecast/sources';
import { proxy, type Remote } from 'comlink';
import { areDegrees, LATITUDE, LONGITUDE } from '../degrees.js';
import { sidesOf } from '../sides.js';
import type { JobContext } from '../ui/job.js';
import { inWorker, withWorker } from '../worker/spawn.js';
import type { Truth } from '../worker/truth.js';
import { Refusal, valueOf } from './refusal.js';
import type { Source } from './source.js';

/** Some columns of a source, or its shapes, read, with a worker that knows the true answers. */
export interface Dataset {
  readonly file: File;
  /** What a builder takes. For shapes, it has the four columns of their corners. */
  readonly table: Table;
  /** What each row of the table is. */
  readonly noun: 'row' | 'shape';
  /** The columns that a box is asked on. */
  readonly columns: readonly ColumnInfo[];
  readonly truth: Remote<Truth>;
  /** Where nearly all the rows are, so that a few far ones do not shrink the rest to a dot. */
  readonly extent: Box;
  /** A box that is worth asking first. */
  readonly middle: Box;
  /** Aborts when other data takes its place. Work on it, even in a hidden view, ends then. */
  readonly lifetime: AbortSignal;
}

async function spreadOf(truth: Remote<Truth>): Promise<Pick<Dataset, 'extent' | 'middle'>> {
  const [extent, middle] = await Promise.all([truth.extent(), truth.middle()]);
  return { extent, middle };
}

/** The dataset's worker lives until the signal aborts. */
export async function openColumns(
  { file, settings }: Source,
  chosen: readonly SourceColumn[],
  { signal, onProgress }: JobContext,
): Promise<Dataset> {
  const options = { ...settings, columns: chosen.map(({ choice }) => choice) };
  const table = valueOf(
    file,
    await inWorker(signal, async (tasks) => tasks.read(file, options, proxy(onProgress))),
  );
  if (table.rows === 0) {
    throw new Refusal(file, `No row has a value in ${table.names.join(' and ')}; choose others.`);
  }
  const truth = await withWorker(signal, (tasks) => new tasks.Truth(table.columns));
  const columns = table.names.map((name, d) => ({ name, kind: table.kinds[d] }));
  return { file, table, noun: 'row', columns, truth, ...(await spreadOf(truth)), lifetime: signal };
}

/** The same for a source that has shapes. */
export async function openShapes(
  { file, settings }: Source,
  { signal, onProgress }: JobContext,
): Promise<Dataset> {
  const table = valueOf(
    file,
    await inWorker(signal, async (tasks) => tasks.readShapes(file, settings, proxy(onProgress))),
  );
  const truth = await withWorker(signal, (tasks) => new tasks.ShapeTruth(table.columns, file));
  const spread = await spreadOf(truth);
  const [across, up] = sidesOf(spread.extent);
  const isOnEarth = areDegrees(across, LONGITUDE) && areDegrees(up, LATITUDE);
  const names = isOnEarth ? ['lon', 'lat'] : ['x', 'y'];
  const columns = names.map((name) => ({ name, kind: 'number' as const }));
  return { file, table, noun: 'shape', columns, truth, ...spread, lifetime: signal };
}

/** Reads what a saved histogram could have been built from, if the source has that. */
export function readerFor(
  histogram: Histogram,
  source: Source,
): ((context: JobContext) => Promise<Dataset>) | undefined {
  if (countsShapes(histogram)) {
    // The page counts shapes on a flat map, so its truth is not that of shapes that wrap.
    const isComparable = source.hasShapes && !wraps(histogram);
    return isComparable ? (context) => openShapes(source, context) : undefined;
  }
  const chosen = histogram.columns.flatMap(
    ({ name }) => source.columns.find((column) => column.name === name) ?? [],
  );
  if (chosen.length < histogram.dimensions) return undefined;
  return (context) => openColumns(source, chosen, context);
}
