import { MAX_BUCKETS } from '../bucket.js';
import { around, everywhere } from './candidates.js';
import { bucketsOf, type Cuts, type Goal, type Partitions } from './goal.js';
import { greedyCuts } from './greedy.js';
import { LONG_COLUMN, type Objective } from './objective.js';
import { programme } from './programme.js';

export interface Search {
  readonly objective: Objective;
  /** The number of distinct values. */
  readonly length: number;
  readonly isExact: boolean;
  /** Values that should each have a bucket to themselves, the most deserving first. */
  readonly heavy: readonly number[];
  readonly onProgress?: (done: number) => void;
}

/**
 * The near-optimal search. Quick rounds move the buckets to where they are needed, a thorough one
 * finds what only moving many cuts at once can gain, and quick ones settle each cut.
 */
const STAGES = [
  { effort: 8000, rounds: 12 },
  { effort: 300_000, rounds: 2 },
  { effort: 16_000, rounds: 8 },
];
const LONG_COLUMN_EFFORT = 50_000;
/** A stage ends early with a round that gains less than this share of the objective. */
const WORTHWHILE = 0.01;
/** A heavy value takes up to two more buckets, so this holds them to a quarter of the budget. */
const BUCKETS_PER_HEAVY_VALUE = 8;

/**
 * Minimises an objective. A greedy partition comes first. Then either one dynamic programme looks
 * at every place, or several look around the best partition so far.
 */
export function optimise(search: Search, goal: Goal): Cuts {
  const { objective, length, isExact, heavy, onProgress } = search;
  const greedy = greedyPartitions(search);
  const buckets = goal(greedy);
  let cuts = greedy.cuts(buckets);
  if (buckets === length) return cuts;
  const pinned = new Set(cutsBeside(heavy.slice(0, buckets / BUCKETS_PER_HEAVY_VALUE)));
  // If no new partition fits the goal's bytes, the old one still does.
  const pick = (partitions: Partitions): Cuts => {
    const chosen = goal(partitions);
    return chosen < partitions.least ? cuts : partitions.cuts(chosen);
  };

  if (isExact) {
    // Better buckets may be shorter to store, so more of them may fit.
    const candidates = everywhere(length, 2 * buckets, pinned);
    const cost = objective.cost.bind(objective);
    return pick(programme(candidates, cost, (done) => onProgress?.(done ** 3)));
  }

  const cost = objective.roughCost.bind(objective);
  const total = (): number => bucketsOf(cuts).reduce((sum, [from, to]) => sum + cost(from, to), 0);
  let round = 0;
  STAGES.forEach(({ effort: wanted, rounds }, stage) => {
    const effort = length > LONG_COLUMN ? Math.min(wanted, LONG_COLUMN_EFFORT) : wanted;
    for (let i = 0; i < rounds; i++) {
      const before = { length: cuts.length, total: total() };
      const candidates = around(cuts, objective, { round: round++, effort }, pinned);
      const report = (done: number): void =>
        onProgress?.((stage + (i + done) / rounds) / STAGES.length);
      cuts = pick(programme(candidates, cost, report));
      if (cuts.length === before.length && total() >= before.total * (1 - WORTHWHILE)) break;
    }
  });
  return cuts;
}

function greedyPartitions({ objective, length, heavy }: Search): Partitions {
  const sorted = (cuts: number[]): Cuts => cuts.toSorted((a, b) => a - b);
  const order = [...new Set([0, length, ...cutsBeside(heavy)])];
  const more = greedyCuts(objective, sorted(order));
  return {
    least: 1,
    most: Math.min(length, MAX_BUCKETS),
    cuts(buckets) {
      while (order.length <= buckets) order.push(more.next().value as number);
      return sorted(order.slice(0, buckets + 1));
    },
  };
}

function cutsBeside(values: readonly number[]): number[] {
  return values.flatMap((value) => [value, value + 1]);
}
