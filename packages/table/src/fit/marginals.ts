// Chooses every column's buckets and its number of bins. The constants were tuned together, on six
// real tables of 9 to 14 columns and three of 3 or 4, at 4 to 64 KB.
import { ENVELOPE_BYTES } from '@rangecast/core/internal';
import { writeTable } from '../format/write-table.js';
import type { Marginal } from '../model.js';
import { measureDependence } from './dependence.js';
import type { Source } from './source.js';

/** About what the clusters' last bit gains, in nats, over the table's cells for each bit of budget. */
const PRICE = 0.25;
/** A price that no bucket is worth. */
const PROHIBITIVE = 1e15;
/** The bins of a numeric column that depends on no other, in 16 KB of 12 columns. */
const BINS = 5;
/** Text gets this many times as many. A cluster has few of them, so they cost less. */
const TEXT_BINS = 25;
/** The summary for which those two are given. */
const USUAL_BITS = 2 ** 17;
const USUAL_COLUMNS = 12;
/** With more columns, each has fewer bins, by this power. */
const WIDTH_EXPONENT = 1.4;
const FEWEST_BINS = 3;
/** The bins with which dependence is measured. */
const PILOT_BINS = 32;
/** A mutual information above this, in nats, earns no more bins. */
const MAX_DEPENDENCE = 2;
/** If the marginals turn out too large, their share is cut by this much at a time. */
const SHARE_STEP = 0.1;

export interface Plan {
  /** The bytes that the whole body may take. */
  readonly room: number;
  /** The most of them, beyond the least that they need, that the marginals may take. */
  readonly share: number;
  /** How many times finer than usual to describe the columns. */
  readonly detail: number;
}

/** The price of a bit in a summary of so many cells and bytes, unless its marginals would be too large. */
export function usualPrice(cells: number, bytes: number): number {
  return (PRICE * Math.max(cells, 1)) / (8 * Math.max(bytes, 1));
}

/** Every value in a bucket and a bin of its own. */
export function exactMarginals(source: Source): Marginal[] {
  return source.candidates(0).map((choose) => choose(0, Infinity));
}

/**
 * The marginals that keep to a plan, and then ever smaller ones, down to the least. Their size is known
 * only roughly until their text is binned, so the first may not fit.
 */
export function* proposeMarginals(
  source: Source,
  { room, share, detail }: Plan,
): Generator<Marginal[]> {
  const { rows, columns, driftedRows, slackBytes } = source;
  const budget = room + ENVELOPE_BYTES;
  const bits = 8 * Math.max(room, 1);
  const price = usualPrice(rows * columns.length, room) / detail ** 4;
  const candidates = source.candidates(price);
  const choose = (price: number, bins: readonly number[]): Marginal[] =>
    candidates.map((chooseOne, d) => chooseOne(price, bins[d]));
  const pilot = choose(
    price,
    columns.map(({ kind }) => (kind === 'text' ? 4 * PILOT_BINS : PILOT_BINS)),
  );
  const scale =
    detail * Math.sqrt(bits / USUAL_BITS) * (USUAL_COLUMNS / columns.length) ** WIDTH_EXPONENT;
  const bins = measureDependence(source, pilot).map((dependence, d) =>
    Math.max(
      Math.round(BINS * scale * (columns[d].kind === 'text' ? TEXT_BINS : narrowing(dependence))),
      FEWEST_BINS,
    ),
  );

  const sizeAt = (price: number): number =>
    writeTable({ rows, budget, driftedRows, marginals: choose(price, bins) }).length + slackBytes;
  const least = sizeAt(PROHIBITIVE);
  if (least > room) {
    // Slack seldom takes all the bytes that are kept for it, so these may yet fit.
    yield choose(PROHIBITIVE, bins);
    return;
  }
  for (; ; share = Math.max(share - SHARE_STEP, 0)) {
    const most = least + share * (room - least);
    yield choose(
      lowestPrice(price, (tried) => sizeAt(tried) <= most),
      bins,
    );
    if (share === 0) return;
  }
}

/** The lowest price from `low` up at which the marginals fit, to within 2%. */
function lowestPrice(low: number, fits: (price: number) => boolean): number {
  if (fits(low)) return low;
  let high = PROHIBITIVE;
  while (high > 1.02 * low) {
    const middle = Math.sqrt(low * high);
    if (fits(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/**
 * The more a column depends on another, the narrower it is within a cluster, and the more bins it can
 * use at the same cost. For normal variables, the root is the explained spread over the unexplained.
 */
function narrowing(dependence: number): number {
  return 1 + 0.5 * Math.sqrt(Math.exp(2 * Math.min(dependence, MAX_DEPENDENCE)) - 1);
}
