// Chooses a pool's bins. A part's clusters know nothing of where in a bin their rows lie, so a new
// bin that starts inside an old one blurs them. The old edges are kept where they will do.
import type { TableColumn } from '@rangecast/core/internal';
import { runningTotals, sum } from '../arrays.js';
import { binRows, type SettleBins } from '../fit/bin-rows.js';
import { divideEvenly, massOfRuns } from '../fit/bins.js';
import { binValues } from '../fit/text-bins.js';
import { countBins, firstBin, type Marginal, type TextMarginal } from '../model.js';
import { NO_BUCKET, type Fragment } from './column-pool.js';
import { samplePool } from './draw-rows.js';
import { BinClassifier } from './likeliest-bins.js';
import type { Pool } from './pool.js';

/** An edge inside an old bin loses this share of the bin's mass in worth. Over 0.5, an old edge wins. */
const BLUR_COST = 0.6;
/** A base keeps its bins until it has this many times as many as a build would give it. */
const SPARE_BINS = 1.7;
/**
 * A text column with this share of uncertain cells has had most of its values binned on a row or two.
 * It gets this share of a build's bins, as finer ones would cost bits and tell little.
 */
const GUESSWORK = 0.5;
const GUESSED_BINS = 0.3;
/** The rows by which text is binned afresh, and by which new values join a base's bins. */
const BINNING_ROWS = 2 ** 16;
const JOINING_ROWS = 2 ** 13;
/** Each of the latter is tried on every cluster, so a large base takes fewer. */
const JOINING_TRIALS = 2 ** 25;
/** The old bin of a bucket in which the base has no rows. */
const NEW = -1;

export interface SettledBins {
  readonly marginals: Marginal[];
  /** Whether the base's bins are still in their order, without which its cuts mean nothing. */
  readonly keepsOrder: boolean;
}

/** Gives the chosen marginals their final bins. `fragments` are each column's. */
export function settleBins(
  pool: Pool,
  chosen: readonly Marginal[],
  fragments: readonly (readonly Fragment[])[],
): SettledBins {
  let classifier: BinClassifier | undefined;
  const classify: BinClassifier['classify'] = (...column) =>
    (classifier ??= new BinClassifier(pool.parts[pool.base], sampleNewcomers(pool))).classify(
      ...column,
    );
  const afresh = new Set<number>();
  let keepsOrder = true;

  const marginals = chosen.map((marginal, d) => {
    const first = firstBin(marginal);
    const ofBase = fragments[d].filter(
      ({ part, bucket, oldBin }) => part === pool.base && bucket !== NO_BUCKET && oldBin >= first,
    );
    const oldBins = marginal.counts.map(() => NEW);
    for (const { bucket, oldBin } of ofBase) oldBins[bucket] = oldBin;
    const usual = marginal.binCounts.length - first;
    if (marginal.type === 'numeric') {
      const most = binsToKeep(oldBins, usual) ?? usual;
      return binRuns(marginal, [...oldBins.keys()], most, massOfRuns(marginal), fragments[d]);
    }
    if (usual === 0) return marginal;

    const isGuessed =
      pool.base >= 0 &&
      pool.parts[pool.base].marginals[d].uncertain > GUESSWORK * sum(marginal.counts);
    const wanted = isGuessed ? Math.ceil(GUESSED_BINS * usual) : usual;
    const most = binsToKeep(oldBins, wanted);
    if (most === undefined) {
      afresh.add(d);
      keepsOrder &&= ofBase.length === 0;
      // Stand-ins, which tell how many bins there are to be.
      return withBins(
        marginal,
        oldBins.map((_, bucket) => first + (bucket % wanted)),
      );
    }

    // A value that was binned on a guess may move. In any other column, that would widen the bounds.
    const bins =
      isGuessed || oldBins.includes(NEW)
        ? classify(d, marginal.dictionary, oldBins, isGuessed)
        : oldBins;
    const kept = ofBase.filter(({ bucket, oldBin }) => bins[bucket] === oldBin);
    return binValueRuns(marginal, bins, most, kept);
  });
  return {
    marginals: afresh.size > 0 ? binAfresh(pool, marginals, afresh) : marginals,
    keepsOrder,
  };
}

/** Some of the rows that are not the base's. */
function sampleNewcomers(pool: Pool): TableColumn[] {
  const parts = pool.parts.filter((_, part) => part !== pool.base);
  const affordable = Math.ceil(JOINING_TRIALS / pool.parts[pool.base].clusters.length);
  const size = Math.min(JOINING_ROWS, affordable);
  return samplePool({ ...pool, parts }, Math.min(sum(parts.map(({ rows }) => rows)), size), size);
}

/** Bins some text columns as a build would, by a sample of the pool. */
function binAfresh(
  pool: Pool,
  marginals: readonly Marginal[],
  columns: ReadonlySet<number>,
): Marginal[] {
  const settle: SettleBins = (marginal, buckets, binned, known, d) => {
    if (!columns.has(d)) return marginal;
    const counts = marginal.counts.map(() => 0);
    for (const bucket of buckets) if (bucket >= 0) counts[bucket]++;
    return withBins(marginal, binValues({ ...marginal, counts }, buckets, binned, known).bins);
  };
  const drawn = Math.min(sum(pool.parts.map(({ rows }) => rows)), BINNING_ROWS);
  return binRows(samplePool(pool, drawn, BINNING_ROWS), marginals, settle).marginals;
}

/** Orders text values by the base's bins, and makes runs of them. `kept` stay in their old bins. */
function binValueRuns(
  marginal: TextMarginal,
  bins: readonly number[],
  most: number,
  kept: readonly Fragment[],
): TextMarginal {
  // A value that joins a bin goes last in it, so that it can have one of its own at no cost.
  const isJoining = bins.map(() => 1);
  for (const { bucket } of kept) isJoining[bucket] = 0;
  const order = [...bins.keys()].sort((a, b) => bins[a] - bins[b] || isJoining[a] - isJoining[b]);
  const ranks = runningTotals(order.map((bucket) => marginal.counts[bucket]));
  return binRuns(marginal, order, most, (from, to) => ranks[to] - ranks[from], kept);
}

/** How many bins a column gets with the base's, or `undefined` if that has none, or far too many. */
function binsToKeep(oldBins: readonly number[], wanted: number): number | undefined {
  const kept = new Set(oldBins.filter((bin) => bin !== NEW)).size;
  if (kept === 0 || kept > SPARE_BINS * wanted) return undefined;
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
