// Chooses a pool's bins. A part's clusters know nothing of where in a bin their rows lie, so a new
// bin that starts inside an old one blurs them. The old edges are kept where they will do.
import { runningTotals } from '../arrays.js';
import { binRows, type SettleBins } from '../fit/bin-rows.js';
import { divideEvenly, massOfRuns } from '../fit/bins.js';
import { binValues } from '../fit/text-bins.js';
import { countBins, firstBin, UNLISTED_BIN, type Marginal, type TextMarginal } from '../model.js';
import { NO_BUCKET, type Fragment } from './column-pool.js';
import { samplePool } from './draw-rows.js';
import { nearestBins } from './nearest-bins.js';
import type { Pool } from './pool.js';

/** An edge inside an old bin loses this share of the bin's mass in worth. Over 0.5, an old edge wins. */
const BLUR_COST = 0.6;
/** A base keeps its bins until it has this many times as many as a build would give it. */
const SPARE_BINS = 1.7;
/** The rows by which text is binned afresh, and by which new values join a base's bins. */
const BINNING_ROWS = 2 ** 16;
const JOINING_ROWS = 2 ** 13;
/** The old bin of a bucket in which the base has no rows. */
const NEW = -1;

/** Gives the chosen marginals their final bins. `fragments` are each column's. */
export function settleBins(
  pool: Pool,
  chosen: readonly Marginal[],
  fragments: readonly (readonly Fragment[])[],
): Marginal[] {
  const oldBins = chosen.map((marginal, d) => {
    const bins = marginal.counts.map(() => NEW);
    for (const { part, bucket, oldBin } of fragments[d])
      if (part === pool.base && bucket !== NO_BUCKET && oldBin !== UNLISTED_BIN)
        bins[bucket] = oldBin;
    return bins;
  });
  const keep = <Kept extends Marginal>(marginal: Kept, d: number, nearest = oldBins[d]): Kept => {
    const most = binsToKeep(marginal, pool.base < 0 ? [] : oldBins[d]);
    if (marginal.type === 'numeric') {
      const order = [...marginal.counts.keys()];
      return binRuns(marginal, order, most, massOfRuns(marginal), fragments[d]);
    }
    // A new value counts as a part of its nearest bin, but goes last in it.
    const order = [...nearest.keys()].sort(
      (a, b) => nearest[a] - nearest[b] || oldBins[d][b] - oldBins[d][a],
    );
    const ranks = runningTotals(order.map((bucket) => marginal.counts[bucket]));
    const weigh = (from: number, to: number): number => ranks[to] - ranks[from];
    const kept = fragments[d].filter(
      ({ part, oldBin }) => part === pool.base && oldBin !== UNLISTED_BIN,
    );
    return binRuns(marginal, order, most, weigh, kept);
  };

  const isSettled = (marginal: Marginal, d: number): boolean =>
    marginal.type === 'numeric' || !oldBins[d].includes(NEW);
  const marginals = chosen.map((marginal, d) =>
    isSettled(marginal, d) ? keep(marginal, d) : marginal,
  );
  if (chosen.every(isSettled)) return marginals;

  const settle: SettleBins = (marginal, buckets, binned, known, d) => {
    if (isSettled(marginal, d)) return marginal;
    if (oldBins[d].some((bin) => bin !== NEW))
      return keep(marginal, d, nearestBins(oldBins[d], buckets, binned, known));
    const counts = marginal.counts.map(() => 0);
    for (const bucket of buckets) if (bucket >= 0) counts[bucket]++;
    return withBins<TextMarginal>(
      marginal,
      binValues({ ...marginal, counts }, buckets, binned, known).bins,
    );
  };
  const size = pool.base < 0 ? BINNING_ROWS : JOINING_ROWS;
  const partRows = pool.rows - (pool.batch.at(0)?.values.length ?? 0);
  const sample = samplePool(pool, Math.min(partRows, size), size);
  return binRows(sample, marginals, settle).marginals;
}

/** How many bins a column gets, if a build would give it those of `chosen`. */
function binsToKeep(chosen: Marginal, oldBins: readonly number[]): number {
  const wanted = chosen.binCounts.length - firstBin(chosen);
  const kept = new Set(oldBins.filter((bin) => bin !== NEW)).size;
  if (kept === 0 || kept > SPARE_BINS * wanted) return wanted;
  const newBuckets = oldBins.filter((bin) => bin === NEW).length;
  return Math.max(kept, Math.min(kept + newBuckets, wanted));
}

/** Makes at most `most` bins of runs of the buckets in an order, which split few of the old bins. */
function binRuns<Binned extends Marginal>(
  marginal: Binned,
  order: readonly number[],
  most: number,
  weigh: (from: number, to: number) => number,
  fragments: readonly Fragment[],
): Binned {
  const places = new Int32Array(order.length);
  order.forEach((bucket, place) => (places[bucket] = place));
  const spans = new Map<string, { first: number; last: number; rows: number }>();
  for (const { part, oldBin, bucket, rows } of fragments) {
    if (bucket === NO_BUCKET) continue;
    const [key, place] = [`${part} ${oldBin}`, places[bucket]];
    const span = spans.get(key) ?? { first: place, last: place, rows: 0 };
    const [first, last] = [Math.min(span.first, place), Math.max(span.last, place)];
    spans.set(key, { first, last, rows: span.rows + rows });
  }

  const ranks = runningTotals(order.map((bucket) => marginal.counts[bucket]));
  const costs = order.map(() => 0);
  for (const { first, last, rows } of spans.values()) {
    const cost = (BLUR_COST * weigh(first, last + 1) * rows) / (ranks[last + 1] - ranks[first]);
    for (let place = first + 1; place <= last; place++) costs[place] += cost;
  }
  const runs = divideEvenly(order.length, most, weigh, costs);
  return withBins(
    marginal,
    Array.from(places, (place) => firstBin(marginal) + runs[place]),
  );
}

function withBins<Binned extends Marginal>(marginal: Binned, bins: readonly number[]): Binned {
  const reserved = marginal.binCounts.slice(0, firstBin(marginal));
  return { ...marginal, bins, binCounts: countBins(reserved, marginal.counts, bins) };
}
