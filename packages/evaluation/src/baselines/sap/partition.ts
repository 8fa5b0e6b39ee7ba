import { firstAbove, Heap } from '@rangecast/core/internal';
import { range } from 'd3-array';
import type { Degree, Boundary, PrefixSums } from './prefix-sums.js';

/** The steps that a dynamic programme may take. It covers 2,000 boundaries and 100 buckets. */
const EXACT_WORK = 2 ** 28;
/** Where the programme cannot try every boundary, it has this many for each bucket. */
const CANDIDATES_PER_BUCKET = 3;
/** How far, in candidates, a boundary may then stray from an even spread. */
const REACH = 24;

type Cost = (start: Boundary, end: Boundary) => number;

/** The boundaries, from 0 to the last cell's end, of at most `size` buckets of least error. */
export function partition(
  sums: PrefixSums,
  size: number,
  degree: Degree,
  work = EXACT_WORK,
): Boundary[] {
  const { cells, steps } = sums;
  const cost: Cost = (start, end) => sums.cost(start, end, degree);
  const boundaryAt = (at: number): Boundary => sums.boundaryAt(at);
  const affordable = Math.min(Math.sqrt((2 * work) / size), 2048);
  if (2 * steps.length <= Math.max(affordable, size + 3) || cells <= affordable) {
    // With a bucket for each occupied cell and each gap, there is no error at all.
    const edges = [...new Set(steps.flatMap((step) => [Math.max(step - 1, 0), step]))];
    if (edges.length - 1 <= size) return edges.map(boundaryAt);
    const isExact = cells <= affordable;
    const places = isExact ? range(cells + 1) : edges;
    const cuts = choose(places.map(boundaryAt), size, Infinity, cost);
    return isExact ? cuts : localSearch(cuts, sums, cost);
  }
  const candidates = split(sums, Math.max(CANDIDATES_PER_BUCKET * size, 256), cost);
  const reach = Math.max(REACH, Math.sqrt(work / size) / 8);
  return localSearch(choose(candidates, size, reach, cost), sums, cost);
}

/** The dynamic programme: the cheapest `size` buckets whose boundaries are among `cuts`. */
function choose(cuts: Boundary[], size: number, reach: number, cost: Cost): Boundary[] {
  const last = cuts.length - 1;
  if (last <= size) return cuts;
  const longest = Math.min(last - size + 1, Math.ceil(2 * reach + last / size));
  // For each end, the cost of the bucket that starts 1, 2, ... boundaries before it.
  const costs = cuts.map((end, i) =>
    new Float64Array(Math.min(i, longest)).map((_, back) => cost(cuts[i - back - 1], end)),
  );
  const layers = [{ first: 0, totals: Float64Array.of(0), starts: Int32Array.of(0) }];
  for (let buckets = 1; buckets <= size; buckets++) {
    const previous = layers[buckets - 1];
    const even = (buckets * last) / size;
    const first = buckets === size ? last : Math.max(buckets, Math.ceil(even - reach));
    const length = Math.min(last - size + buckets, Math.floor(even + reach)) - first + 1;
    const totals = new Float64Array(length);
    const starts = new Int32Array(length);
    for (let end = first; end < first + length; end++) {
      const row = costs[end];
      const stop = Math.min(end, previous.first + previous.totals.length);
      let best = Infinity;
      for (let start = Math.max(previous.first, end - row.length); start < stop; start++) {
        const total = previous.totals[start - previous.first] + row[end - start - 1];
        if (total >= best) continue;
        best = total;
        starts[end - first] = start;
      }
      totals[end - first] = best;
    }
    layers.push({ first, totals, starts });
  }
  let end = last;
  return layers
    .reverse()
    .map(({ first, starts }) => {
      const boundary = cuts[end];
      end = starts[end - first];
      return boundary;
    })
    .reverse();
}

/** Candidate boundaries, from cutting the costliest bucket again and again beside some value. */
function split(sums: PrefixSums, wanted: number, cost: Cost): Boundary[] {
  const { steps } = sums;
  const cuts = [sums.boundaryAt(0), sums.boundaryAt(sums.cells)];
  const queue = new Heap<readonly [Boundary, Boundary]>();
  const enqueue = (start: Boundary, end: Boundary): void => {
    if (end.at - start.at > 1 && end.below > start.below) {
      queue.push([start, end], cost(start, end));
    }
  };
  enqueue(cuts[0], cuts[1]);
  for (let next = queue.pop(); next && cuts.length <= wanted; next = queue.pop()) {
    const [start, end] = next;
    const [from, to] = [firstAbove(steps, start.at), firstAbove(steps, end.at)];
    let best = { cut: start, total: Infinity };
    for (let k = from; k < to; k += Math.ceil((to - from) / 8)) {
      for (let at = Math.max(steps[k] - 1, start.at + 1); at <= steps[k] && at < end.at; at++) {
        const cut = sums.boundaryAt(at);
        const total = cost(start, cut) + cost(cut, end);
        if (total < best.total) best = { cut, total };
      }
    }
    cuts.push(best.cut);
    enqueue(start, best.cut);
    enqueue(best.cut, end);
  }
  return cuts.sort((a, b) => a.at - b.at);
}

/** Moves each boundary, in ever shorter hops, to any better cell between its neighbours. */
function localSearch(cuts: Boundary[], sums: PrefixSums, cost: Cost): Boundary[] {
  for (let i = 1; i < cuts.length - 1; i++) {
    const [start, end] = [cuts[i - 1], cuts[i + 1]];
    const total = (cut: Boundary): number => cost(start, cut) + cost(cut, end);
    for (let hop = Math.floor((end.at - start.at) / 2); hop >= 1; hop = Math.floor(hop / 2)) {
      for (const at of [cuts[i].at - hop, cuts[i].at + hop]) {
        const moved = at > start.at && at < end.at && sums.boundaryAt(at);
        if (moved && total(moved) < total(cuts[i])) cuts[i] = moved;
      }
    }
  }
  return cuts;
}
