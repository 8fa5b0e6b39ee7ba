// `learn` for STHoles and BQHist, which need the rows that each query returns.
import type { STHoles } from '@rangecast/adaptive';
import type { Histogram } from '@rangecast/core';
import { UsageError } from '../failure.js';
import { learnsFromRows, planFor, type Plan } from '../methods/learners.js';
import { readAllQueries } from '../queries.js';
import { tell, warn, withProgress } from '../terminal.js';
import { ErrorCurve, tabulate, type Outcome } from './error-curve.js';
import type { LearnFlags, Learnt } from './flags.js';
import { withQuerySource, type QuerySource } from './query-source.js';
import { replay } from './replay.js';
import { begin, columnsToRead, resume } from './start.js';

export async function learnFromRows(
  method: string | undefined,
  from: Histogram | undefined,
  flags: LearnFlags,
): Promise<Learnt> {
  const saved = from && continuing(from, method, flags);
  const columns = columnsToRead(saved, flags.columns);
  const plan = planFor(method, columns.length, flags);
  if (flags.source === undefined) {
    throw new UsageError(
      `${method} learns from rows; give --source, or choose --method maxent to learn from counts.`,
    );
  }

  return withQuerySource(flags.source, { ...flags, columns }, (source) =>
    run(saved, plan, source, flags),
  );
}

async function run(
  saved: STHoles | undefined,
  plan: Plan,
  source: QuerySource,
  flags: LearnFlags,
): Promise<Learnt> {
  const { start, limit = Infinity, json } = flags;
  const queries = await readAllQueries(flags.queries, (saved ?? source).columns);
  if (queries.length === 0) warn(`${flags.queries} has no queries.`);
  const histogram = saved ? resume(saved, source, start) : begin(plan, source, start);

  const curve = new ErrorCurve(Math.min(queries.length, limit));
  await withProgress('Learning', (onProgress) => {
    const onOutcome = (outcome: Outcome): void => {
      const stretch = curve.add(outcome);
      // Not to stdout, where a reader that left early would end the command before it writes.
      if (stretch && !json) tabulate(stretch, curve.queries).forEach(tell);
      onProgress?.(curve.progress);
    };
    return replay(histogram, queries, { source, schedule: plan.schedule, limit, onOutcome });
  });
  return {
    histogram,
    run: { queries: queries.length, executed: curve.queries, errors: curve.stretches },
  };
}

function continuing(saved: Histogram, method: string | undefined, flags: LearnFlags): STHoles {
  if (!learnsFromRows(saved) || saved.kind !== method) {
    throw new UsageError(
      `${method} cannot go on from a ${saved.kind} histogram; choose --method maxent, or leave out --from.`,
    );
  }
  if (flags.bytes === undefined) return saved;
  throw new UsageError(`A saved ${method} histogram keeps its size; leave out --bytes.`);
}
