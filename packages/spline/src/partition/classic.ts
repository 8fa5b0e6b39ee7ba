// The partitioners that need no search. Each returns its cuts for a number of buckets.
import { firstAbove } from '@rangecast/core/internal';
import type { Distribution } from '../distribution.js';
import type { Cuts } from './goal.js';

type Partitioner = (buckets: number) => Cuts;

/** Buckets of equal width. One that holds no value is dropped. */
export function equiWidth({ length, places }: Distribution): Partitioner {
  const span = places[length - 1] - places[0];
  return (buckets) =>
    cutsAt(length, buckets, (i) => firstAbove(places, places[0] + (span * i) / buckets, 0, length));
}

/** Buckets of equal rows, as near as whole values allow. */
export function equiSum({ length, before }: Distribution): Partitioner {
  return (buckets) =>
    cutsAt(length, buckets, (i) => {
      const rows = (before[length] * i) / buckets;
      const above = firstAbove(before, rows, 0, length);
      return before[above] - rows < rows - before[above - 1] ? above : above - 1;
    });
}

/** Cuts where the measures of neighbouring values differ most. */
export function maxDiff(measures: Float64Array): Partitioner {
  const differences = measures.subarray(1).map((measure, i) => Math.abs(measure - measures[i]));
  const ranked = Uint32Array.from(differences.keys()).sort(
    (a, b) => differences[b] - differences[a] || a - b,
  );
  return (buckets) => cutsAt(measures.length, buckets, (i) => ranked[i - 1] + 1);
}

function cutsAt(length: number, buckets: number, cut: (i: number) => number): Cuts {
  const cuts = new Set([0, length]);
  for (let i = 1; i < buckets; i++) cuts.add(cut(i));
  return [...cuts].sort((a, b) => a - b);
}
