// Summarises the skipped rows as the leaves of a small k-d tree, so that a filter can count them.
import { BitWriter } from '../bytes/bit-writer.js';
import { MAX_SKIPPED_BUCKETS, writeSkippedBucket } from '../bytes/stored-skipped.js';
import type { SkippedBucket } from '../estimator.js';
import { invalidOption } from './options.js';

/** Skipped rows, or groups of them, by column. An end is NaN where every cell is empty. */
export interface SkippedPoints {
  readonly min: readonly ArrayLike<number>[];
  readonly max: readonly ArrayLike<number>[];
  readonly weights: ArrayLike<number>;
  /** Needed only if a group has both empty cells and values in one column. */
  readonly emptyRows?: readonly ArrayLike<number>[];
}

interface Leaf {
  readonly bucket: SkippedBucket;
  readonly bits: number;
  readonly members: Uint32Array;
  /** The column to try first for a cut at the median. */
  readonly turn: number;
}

/** The members whose median is taken for that of all. */
const MEDIAN_SAMPLE = 255;

function bitsOf(bucket: SkippedBucket): number {
  const writer = new BitWriter();
  writeSkippedBucket(writer, bucket);
  return writer.length;
}

function leafOf(points: SkippedPoints, members: Uint32Array, turn: number): Leaf {
  const { weights } = points;
  const [emptyRows, min, max]: number[][] = [[], [], []];
  points.min.forEach((lows, d) => {
    const [highs, empties] = [points.max[d], points.emptyRows?.[d]];
    let [empty, low, high] = [0, Infinity, -Infinity];
    for (const i of members) {
      if (lows[i] < low) low = lows[i];
      if (highs[i] > high) high = highs[i];
      empty += empties ? empties[i] : Number.isNaN(lows[i]) ? weights[i] : 0;
    }
    // Adding 0 turns -0 to 0.
    [emptyRows[d], min[d], max[d]] = [empty, low + 0, high + 0];
  });
  const bucket = { rows: members.reduce((sum, i) => sum + weights[i], 0), emptyRows, min, max };
  return { bucket, bits: bitsOf(bucket), members, turn };
}

/** A column, and the values of it that go to one side. */
type Cut = [column: number, isLeft: (value: number) => boolean];

/** The cuts that part empty cells, and then infinite ones, from the rest. The most even is first. */
function separatingCuts({ rows, emptyRows, min, max }: SkippedBucket): Cut[] {
  const fewer = (d: number): number => Math.min(emptyRows[d], rows - emptyRows[d]);
  const columns = [...min.keys()].sort((a, b) => fewer(b) - fewer(a));
  return [
    ...columns.filter((d) => fewer(d) > 0).map((d): Cut => [d, Number.isNaN]),
    ...columns.flatMap((d) =>
      [min[d], max[d]]
        .filter((end) => min[d] < max[d] && !Number.isFinite(end))
        .map((end): Cut => [d, (value) => value === end]),
    ),
  ];
}

function* cutsOf(points: SkippedPoints, { bucket, members, turn }: Leaf): Generator<Cut> {
  yield* separatingCuts(bucket);
  const length = Math.min(members.length, MEDIAN_SAMPLE);
  for (let tried = 0; tried < bucket.min.length; tried++) {
    const d = (turn + tried) % bucket.min.length;
    if (bucket.min[d] >= bucket.max[d]) continue;
    const median = Float64Array.from(
      { length },
      (_, k) => points.min[d][members[Math.floor((k * members.length) / length)]],
    ).sort()[length >> 1];
    yield [d, (value) => value < median];
    yield [d, (value) => value <= median];
  }
}

function split(points: SkippedPoints, leaf: Leaf): Leaf[] | undefined {
  const { members } = leaf;
  for (const [d, isLeft] of cutsOf(points, leaf)) {
    const values = points.min[d];
    let left = 0;
    for (let at = 0; at < members.length; at++) {
      const member = members[at];
      if (!isLeft(values[member])) continue;
      members[at] = members[left];
      members[left++] = member;
    }
    if (left === 0 || left === members.length) continue;
    return [members.subarray(0, left), members.subarray(left)].map((half) =>
      leafOf(points, half, d + 1),
    );
  }
  return undefined;
}

/** As many buckets as fit in so many bytes. If there are none, nothing is known of the rows. */
export function summariseSkipped(points: SkippedPoints, bytes: number): SkippedBucket[] {
  const { length } = points.weights;
  if (length === 0) return [];
  const root = leafOf(
    points,
    new Uint32Array(length).map((_, i) => i),
    0,
  );
  // The number of buckets takes up to two bytes.
  const bits = 8 * (bytes - 2);
  if (root.bits > bits) {
    // Infinite ends take half a byte each, and still leave the number of empty cells.
    const { min, max } = root.bucket;
    const bare = {
      ...root.bucket,
      min: min.map((low, d) => (low < max[d] ? -Infinity : low)),
      max: max.map((high, d) => (min[d] < high ? Infinity : high)),
    };
    return bitsOf(bare) > bits ? [] : [bare];
  }
  const isMixed = ({ bucket }: Leaf): number => Math.sign(separatingCuts(bucket).length);
  const open = [root];
  const done: Leaf[] = [];
  let spare = bits - root.bits;
  for (let leaf; (leaf = open.pop());) {
    const hasRoom = open.length + done.length + 2 <= MAX_SKIPPED_BUCKETS;
    const halves = hasRoom ? split(points, leaf) : undefined;
    const cost = halves ? halves[0].bits + halves[1].bits - leaf.bits : Infinity;
    if (!halves || cost > spare) {
      done.push(leaf);
      continue;
    }
    spare -= cost;
    open.push(...halves);
    open.sort((a, b) => isMixed(a) - isMixed(b) || a.bucket.rows - b.bucket.rows);
  }
  return done.map(({ bucket }) => bucket);
}

function isBucket(bucket: Partial<SkippedBucket> | null, dimensions: number): boolean {
  const { rows = 0, emptyRows, min, max } = bucket ?? {};
  const isPerColumn = (list: unknown): list is number[] =>
    Array.isArray(list) &&
    list.length === dimensions &&
    Array.from(list).every((value) => typeof value === 'number');
  if (!(
    Number.isInteger(rows) &&
    rows > 0 &&
    isPerColumn(emptyRows) &&
    isPerColumn(min) &&
    isPerColumn(max)
  )) {
    return false;
  }
  return emptyRows.every(
    (empty, d) =>
      empty === rows || (Number.isInteger(empty) && empty >= 0 && empty < rows && min[d] <= max[d]),
  );
}

/** Checks the option `skippedBuckets`. */
export function readSkippedOption(
  buckets: readonly SkippedBucket[],
  dimensions: number,
  skippedRows: number,
): SkippedPoints {
  const given: unknown = buckets;
  if (
    !Array.isArray(given) ||
    !Array.from(buckets).every((bucket) => isBucket(bucket, dimensions)) ||
    buckets.reduce((sum, { rows }) => sum + rows, 0) > skippedRows
  ) {
    throw invalidOption(
      'skippedBuckets',
      buckets,
      `an array of { rows, emptyRows, min, max }, for ${dimensions} columns and ${skippedRows} rows at most`,
    );
  }
  const byColumn = (read: (bucket: SkippedBucket, d: number) => number): number[][] =>
    Array.from({ length: dimensions }, (_, d) => buckets.map((bucket) => read(bucket, d)));
  return {
    min: byColumn(({ rows, emptyRows, min }, d) => (emptyRows[d] < rows ? min[d] : NaN)),
    max: byColumn(({ rows, emptyRows, max }, d) => (emptyRows[d] < rows ? max[d] : NaN)),
    emptyRows: byColumn(({ emptyRows }, d) => emptyRows[d]),
    weights: buckets.map(({ rows }) => rows),
  };
}
