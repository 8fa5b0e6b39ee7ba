// Eavis and Lopez, "rK-Hist: an R-tree based histogram for multi-dimensional selectivity
// estimation", 2007.
import { Heap, hull } from '@rangecast/core/internal';
import { fromBoxes, type FilledBox } from './boxes.js';
import { hilbertOrder } from './hilbert.js';
import { readDeltas, readList, writeDeltas, writeList } from './lists.js';
import type { Method, Points } from './method.js';

const LEAVES_PER_BUCKET = 8;
/** The share of the buckets that come from packing. The rest come from splitting. */
const PACKED = 0.5;
/** How far a packed bucket's end may slide, as a share of its leaves. */
const WINDOW = 0.25;

/** Packs the leaves of a Hilbert R-tree into buckets, and then splits the least uniform. */
export const rkHist: Method = {
  prepare(points) {
    const order = hilbertOrder(points);
    const arrange = (values: Float64Array): Float64Array => values.map((_, i) => values[order[i]]);
    const sorted = {
      ...points,
      columns: points.columns.map(arrange),
      weights: arrange(points.weights),
    };
    return (writer, size) => {
      const leaves = packLeaves(sorted, LEAVES_PER_BUCKET * size);
      const buckets = refine(packBuckets(leaves, Math.ceil(PACKED * size)), size).map(enclose);
      writer.varint(buckets.length);
      points.cells.forEach((_, d) => {
        // Buckets that are next to each other on the curve are near each other in space.
        writeDeltas(
          writer,
          buckets.map(({ start }) => start[d]),
        );
        writeList(
          writer,
          buckets.map(({ start, end }) => end[d] - start[d] - 1),
        );
      });
      writeList(
        writer,
        buckets.map(({ count }) => count),
      );
    };
  },

  read(reader, { cells }) {
    const size = reader.varint();
    const sides = cells.map(() => [readDeltas(reader, size), readList(reader, size)]);
    return fromBoxes(
      readList(reader, size).map((count, i) => ({
        start: sides.map(([starts]) => starts[i]),
        end: sides.map(([starts, widths]) => starts[i] + widths[i] + 1),
        count,
      })),
    );
  },
};

/** The boxes around runs of points with equal rows: about `wanted` of them. */
function packLeaves({ columns, weights, rows }: Points, wanted: number): FilledBox[] {
  const leaves: FilledBox[] = [];
  for (let from = 0, to = 0; from < weights.length; from = to) {
    let count = weights[to++];
    while (to < weights.length && count + weights[to] / 2 <= rows / wanted) count += weights[to++];
    const start = columns.map((column) => column[from]);
    const end = start.map((cell) => cell + 1);
    for (let d = 0; d < columns.length; d++) {
      for (let i = from + 1; i < to; i++) {
        start[d] = Math.min(start[d], columns[d][i]);
        end[d] = Math.max(end[d], columns[d][i] + 1);
      }
    }
    leaves.push({ start, end, count });
  }
  return leaves;
}

/** Runs of equally many leaves, with each end slid to the best cut nearby. */
function packBuckets(leaves: FilledBox[], wanted: number): FilledBox[][] {
  const runs: FilledBox[][] = [];
  let from = 0;
  for (let left = Math.min(wanted, leaves.length); left > 1; left--) {
    const length = Math.floor((leaves.length - from) / left);
    const { at } = bestCut(leaves.slice(from, from + 2 * length), Math.ceil(length * (1 - WINDOW)));
    runs.push(leaves.slice(from, (from += at)));
  }
  return [...runs, leaves.slice(from)];
}

/** Splits runs, the one with most to gain first, until there are `size`. Keeps the curve's order. */
function refine(packed: FilledBox[][], size: number): FilledBox[][] {
  const halves = new Map<FilledBox[], FilledBox[][]>();
  const queue = new Heap<{ run: FilledBox[]; at: number }>();
  const enqueue = (run: FilledBox[]): void => {
    const { at, gain } = bestCut(run, 1);
    if (run.length > 1) queue.push({ run, at }, gain);
  };
  packed.forEach(enqueue);
  while (packed.length + halves.size < size) {
    const next = queue.pop();
    if (!next) break;
    const parts = [next.run.slice(0, next.at), next.run.slice(next.at)];
    halves.set(next.run, parts);
    parts.forEach(enqueue);
  }
  const unfold = (run: FilledBox[]): FilledBox[][] => halves.get(run)?.flatMap(unfold) ?? [run];
  return packed.flatMap(unfold);
}

/** The cut, with at least `margin` leaves to each side, that takes most from a run's cost. */
function bestCut(run: readonly FilledBox[], margin: number): { at: number; gain: number } {
  const before = prefixCosts(run);
  const after = prefixCosts(run.toReversed()).reverse();
  let best = { at: margin, gain: -Infinity };
  for (let at = margin; at <= run.length - margin; at++) {
    const gain = after[0] - before[at - 1] - after[at];
    if (gain > best.gain) best = { at, gain };
  }
  return best;
}

/**
 * For the first leaf, the first two, and so on: the rows times the log of their box's volume. The
 * less this is, the likelier the rows are under an even spread over their buckets.
 */
function prefixCosts(run: readonly FilledBox[]): number[] {
  const start = [...run[0].start];
  const end = [...run[0].end];
  let count = 0;
  return run.map((leaf) => {
    let volume = 1;
    count += leaf.count;
    for (let d = 0; d < start.length; d++) {
      start[d] = Math.min(start[d], leaf.start[d]);
      end[d] = Math.max(end[d], leaf.end[d]);
      volume *= end[d] - start[d];
    }
    return count * Math.log(volume);
  });
}

function enclose(run: readonly FilledBox[]): FilledBox {
  return { ...hull(run), count: run.reduce((sum, leaf) => sum + leaf.count, 0) };
}
