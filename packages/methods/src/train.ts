import { createRunner, type CountedBox, type STHoles } from '@rangecast/adaptive';
import type { Box, Histogram } from '@rangecast/core';
import type { Method, Schedule } from './method.js';
import { uniformStart, type PointTable, type QuerySource } from './query-source.js';

type OnProgress = (done: number) => void;

/** What any method can be made from. A builder reads `table`; a learner sees only the rest. */
export interface TrainingSet {
  readonly table: PointTable;
  readonly source: QuerySource;
  readonly queries: readonly Box[];
}

/** Builds or trains a histogram, as the command line's `build` or `learn` does by default. */
export async function fit(
  method: Method,
  data: TrainingSet,
  { bytes, onProgress }: { readonly bytes?: number; readonly onProgress?: OnProgress } = {},
): Promise<Histogram> {
  if (method.input === 'columns') {
    const { columns, names, kinds } = data.table;
    return method.build(columns, { names, kinds, bytes, onProgress });
  }
  const { source, queries } = data;
  const start = { ...uniformStart(source), bytes };
  if (method.input === 'counts') {
    const histogram = method.create(start);
    histogram.learnAll(await countAll(source, queries, onProgress));
    return histogram;
  }
  const histogram = method.create(start);
  let done = 0;
  const onResult = (): void => onProgress?.(++done / queries.length);
  await replay(histogram, queries, { source, schedule: method.schedule, onResult });
  return histogram;
}

export async function countAll(
  source: QuerySource,
  queries: readonly Box[],
  onProgress?: OnProgress,
): Promise<CountedBox[]> {
  const counts: CountedBox[] = [];
  for (const box of queries) {
    counts.push({ ...box, count: await source.count(box) });
    onProgress?.(counts.length / queries.length);
  }
  return counts;
}

interface ReplayOptions {
  readonly source: QuerySource;
  readonly schedule: Schedule;
  /** The most queries to run. */
  readonly limit?: number;
  /** Gets each query's true count, with the estimate that was made just before it ran. */
  readonly onResult?: (result: CountedBox, estimate: number) => void;
}

const LIMIT_REACHED = Symbol('limit reached');

/** Runs queries on a source, and has the histogram learn from each. The first failure ends it. */
export async function replay(
  histogram: STHoles,
  queries: readonly Box[],
  { source, schedule, limit = Infinity, onResult }: ReplayOptions,
): Promise<void> {
  const stop = new AbortController();
  const { signal } = stop;
  let started = 0;

  const runner = createRunner(histogram, {
    ...schedule,
    // A deadline would make the order, and so the bytes, depend on the machine's speed.
    maxWait: Infinity,
    execute: async (box, { estimate }) => {
      if (++started > limit) stop.abort(LIMIT_REACHED);
      signal.throwIfAborted();
      const rows = await source.select(box);
      onResult?.({ ...box, count: rows[0].length }, estimate);
      return rows;
    },
  });
  for (const box of queries) {
    await runner.ready();
    if (signal.aborted) break;
    runner.submit(box, { signal }).catch((error: unknown) => stop.abort(error));
  }
  await runner.idle();
  if (signal.reason !== LIMIT_REACHED) signal.throwIfAborted();
}
