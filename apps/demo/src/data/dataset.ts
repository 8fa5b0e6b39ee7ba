import type { Box, ColumnInfo } from '@rangecast/core';
import type { SourceColumn, Table } from '@rangecast/sources';
import { proxy, type Remote } from 'comlink';
import type { JobContext } from '../ui/job.js';
import { inWorker, withWorker } from '../worker/spawn.js';
import type { Truth } from '../worker/truth.js';
import { Refusal, valueOf } from './refusal.js';
import type { Source } from './source.js';

/** Some columns of a source, read, with a worker that knows the true answers. */
export interface Dataset {
  readonly file: File;
  readonly table: Table;
  readonly columns: readonly ColumnInfo[];
  readonly truth: Remote<Truth>;
  /** Where nearly all the rows are, so that a few far ones do not shrink the rest to a dot. */
  readonly extent: Box;
  /** A box that is worth asking first. */
  readonly middle: Box;
  /** Aborts when other data takes its place. Work on it, even in a hidden view, ends then. */
  readonly lifetime: AbortSignal;
}

/** The dataset's worker lives until the signal aborts. */
export async function openDataset(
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
  const [extent, middle] = await Promise.all([truth.trimmed(0.002), truth.trimmed(0.25)]);
  return { file, table, columns, truth, extent, middle, lifetime: signal };
}
