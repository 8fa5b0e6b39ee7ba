import { createRunner, type STHoles } from '@rangecast/adaptive';
import type { Box } from '@rangecast/core';
import type { Schedule } from '../methods/learners.js';
import { load } from '../methods/loaders.js';
import type { Outcome } from './error-curve.js';
import type { QuerySource } from './query-source.js';

interface ReplayOptions {
  readonly source: QuerySource;
  readonly schedule: Schedule;
  /** The most queries to run. */
  readonly limit: number;
  readonly onOutcome: (outcome: Outcome) => void;
}

const LIMIT_REACHED = Symbol('limit reached');

/** Runs queries on a source, and has the histogram learn from each. The first failure ends it. */
export async function replay(
  histogram: STHoles,
  queries: readonly Box[],
  { source, schedule, limit, onOutcome }: ReplayOptions,
): Promise<void> {
  const atStart = load(histogram.toBytes());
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
      const rows = await source.execute(box);
      onOutcome({ estimate, estimateAtStart: atStart.count(box), count: rows[0].length });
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
