import {
  conjunctiveWorkload,
  evaluate,
  panelWorkload,
  tableTruth,
  type Counter,
  type GroundTruth,
} from '@rangecast/evaluation';
import type { Where } from '@rangecast/filter';
import type { Table } from '../data/tables.js';

type Scores = Awaited<ReturnType<typeof evaluate>>;

export const WORKLOADS = { Conjunctive: conjunctiveWorkload, Panel: panelWorkload };

/** `size` filters from each workload, with their true counts. */
export function truthsOf({ data, options }: Table, size: number): GroundTruth<Where>[] {
  return Object.values(WORKLOADS).map((draw) =>
    tableTruth(data, draw(data, { ...options, size }), options),
  );
}

/** An estimator's scores on each workload. It fails if a bound does. */
export async function scoreAll(
  estimator: Counter<Where>,
  truths: readonly GroundTruth<Where>[],
): Promise<Scores[]> {
  const scores = [];
  for (const truth of truths) scores.push(await evaluate(estimator, truth));
  if (scores.some(({ failedBounds }) => failedBounds > 0)) {
    throw new Error('A true count lay outside its bounds.');
  }
  return scores;
}
