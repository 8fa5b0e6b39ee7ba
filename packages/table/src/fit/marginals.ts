// Chooses every column's buckets and its number of bins. The constants were tuned together, on six
// real tables of 9 to 14 columns and three of 3 or 4, at 4 to 64 KB.
import { budgetTooSmall, ENVELOPE_BYTES, type TableColumn } from '@rangecast/core/internal';
import { writeTable } from '../format/write-table.js';
import type { Marginal } from '../model.js';
import { measureDependence } from './dependence.js';
import { numericCandidates } from './numeric-buckets.js';
import { textCandidates } from './text-buckets.js';

/** About what the clusters' last bit gains, in nats, over the table's cells for each bit of budget. */
const PRICE = 0.25;
/** A price that no bucket is worth. */
const PROHIBITIVE = 1e15;
/** The bins of a numeric column that depends on no other, in 16 KB of 12 columns. */
const BINS = 5;
/** Text gets this many times as many. A cluster has few of them, so they cost less. */
const TEXT_BINS = 25;
/** The bins with which dependence is measured. */
const PILOT_BINS = 32;
/** A mutual information above this, in nats, earns no more bins. */
const MAX_DEPENDENCE = 2;

export interface Plan {
  readonly rows: number;
  /** The bytes that the whole body may take. */
  readonly room: number;
  /** The share of them, beyond the least that they need, that the marginals may take. */
  readonly share: number;
  /** How many times finer than usual to describe the columns. */
  readonly detail: number;
}

/** Every value in a bucket and a bin of its own. */
export function exactMarginals(columns: readonly TableColumn[]): Marginal[] {
  return listCandidates(columns, 0)(
    0,
    columns.map(() => Infinity),
  );
}

export function chooseMarginals(
  columns: readonly TableColumn[],
  { rows, room, share, detail }: Plan,
): Marginal[] {
  const bits = 8 * Math.max(room, 1);
  const price = (PRICE * Math.max(rows * columns.length, 1)) / bits / detail ** 4;
  const choose = listCandidates(columns, price);
  const pilot = choose(
    price,
    columns.map(({ kind }) => (kind === 'text' ? 4 * PILOT_BINS : PILOT_BINS)),
  );
  const scale = detail * Math.sqrt(bits / 2 ** 17) * (12 / columns.length) ** 1.4;
  const bins = measureDependence(columns, pilot, rows).map((dependence, d) =>
    Math.max(
      Math.round(BINS * scale * (columns[d].kind === 'text' ? TEXT_BINS : narrowing(dependence))),
      3,
    ),
  );

  const sizeAt = (price: number): number =>
    writeTable({
      rows,
      budget: room + ENVELOPE_BYTES,
      driftedRows: 0,
      marginals: choose(price, bins),
    }).length;
  const least = sizeAt(PROHIBITIVE);
  if (least > room) throw budgetTooSmall('bytes', room + ENVELOPE_BYTES, least + ENVELOPE_BYTES);
  const most = least + share * (room - least);
  if (sizeAt(price) <= most) return choose(price, bins);

  // The lowest price that keeps the marginals to their share.
  let [low, high] = [price, PROHIBITIVE];
  while (high > 1.02 * low) {
    const middle = Math.sqrt(low * high);
    if (sizeAt(middle) <= most) high = middle;
    else low = middle;
  }
  return choose(high, bins);
}

/**
 * The more a column depends on another, the narrower it is within a cluster, and the more bins it can
 * use at the same cost. For normal variables, the root is the explained spread over the unexplained.
 */
function narrowing(dependence: number): number {
  return 1 + 0.5 * Math.sqrt(Math.exp(2 * Math.min(dependence, MAX_DEPENDENCE)) - 1);
}

function listCandidates(
  columns: readonly TableColumn[],
  leastPrice: number,
): (price: number, bins: readonly number[]) => Marginal[] {
  const scratch = new Float64Array(columns.at(0)?.values.length ?? 0);
  const candidates = columns.map((column) =>
    column.kind === 'text'
      ? textCandidates(column, leastPrice)
      : numericCandidates(column, leastPrice, scratch),
  );
  return (price, bins) => candidates.map(({ choose }, d) => choose(price, bins[d]));
}
