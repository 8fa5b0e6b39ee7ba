// Chooses what the dynamic programme looks at: everything, or the neighbourhood of a partition.
import { goldenSequence } from '@rangecast/core/internal';
import { MAX_BUCKETS } from '../bucket.js';
import { bucketsOf, type Cuts } from './goal.js';
import { greedyCuts } from './greedy.js';
import type { Objective } from './objective.js';
import type { Candidate } from './programme.js';

/** Every place, with up to `most` buckets. No bucket crosses a cut in `pinned`. */
export function everywhere(length: number, most: number, pinned: ReadonlySet<number>): Candidate[] {
  let reach = 0;
  return Array.from({ length: length + 1 }, (_, cut) => {
    if (pinned.has(cut - 1)) reach = cut - 1;
    return { cut, reach, least: 0, most: Math.min(cut, most) };
  });
}

/** A new bucket may span about this many old ones. */
const SPAN = 2;

/**
 * The cuts of a partition, and some more in each bucket: where the objective would split it, close
 * to its ends, and spread through it. Each round looks at other places, and at as many as
 * give the programme about `effort` buckets to weigh.
 */
export function around(
  cuts: Cuts,
  objective: Objective,
  { round, effort }: { round: number; effort: number },
  pinned: ReadonlySet<number>,
): Candidate[] {
  const buckets = cuts.length - 1;
  // A short column has few buckets to weigh: a sixth of them is plenty.
  const weighed = Math.min(effort, cuts[buckets] ** 2 / 12);
  const perBucket = Math.max(Math.round(Math.sqrt(weighed / (SPAN * buckets))), 4);
  // How far the number of buckets before a place may move in one round.
  const drift = Math.min(8 + (buckets >> 3), 128);
  const candidates: Candidate[] = [{ cut: 0, reach: 0, least: 0, most: 0 }];
  let barrier = 0;
  bucketsOf(cuts).forEach(([from, to], bucket) => {
    if (pinned.has(from)) barrier = candidates.length - 1;
    for (const cut of [...placesIn(from, to, perBucket - 1, objective, round), to]) {
      candidates.push({
        cut,
        reach: Math.max(candidates.length - Math.ceil(SPAN * perBucket), barrier),
        least: Math.max(bucket + 1 - drift, 1),
        most: Math.min(bucket + 1 + drift, MAX_BUCKETS),
      });
    }
  });
  return candidates;
}

function placesIn(
  from: number,
  to: number,
  wanted: number,
  objective: Objective,
  round: number,
): number[] {
  const length = to - from;
  if (length - 1 <= wanted) return Array.from({ length: length - 1 }, (_, i) => from + 1 + i);
  const places = new Set<number>();
  for (const cut of greedyCuts(objective, [from, to])) {
    if (places.add(cut).size >= wanted / 4) break;
  }
  for (let i = 0; places.size < wanted; i++) {
    const share = goldenSequence(round * wanted + i + from);
    const nearEnd = Math.floor((length / 2) ** (2 * (share % 0.5)));
    if (i % 3 > 0) places.add(from + 1 + Math.floor(share * (length - 1)));
    else places.add(share < 0.5 ? from + nearEnd : to - nearEnd);
  }
  return [...places].sort((a, b) => a - b);
}
