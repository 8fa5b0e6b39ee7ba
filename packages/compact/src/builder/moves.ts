// What each way to divide a cell is worth.
//
// A move's gain is the chi-square of the cell's rows against an even spread, times how much queries
// care. The constants are fitted to maps, flights, earthquakes and generated data alike.
import type { Column } from './columns.js';
import type { Parts } from './parts.js';
import { Kind, type Move } from './draft.js';
import type { PartCounts } from './part-counts.js';

/** A cell as one of its columns sees it. */
export interface Slice {
  readonly column: Column;
  readonly d: number;
  readonly start: number;
  readonly end: number;
  readonly rows: number;
  readonly counts: PartCounts;
  /** How much queries care about an error across the whole of it. */
  readonly weight: number;
}

/** The least-squares slope, rounded to one that can be stored, and its gain. */
export function bestSlope(
  { rows, counts, weight }: Slice,
  { shares }: Parts,
): { slope: number; gain: number } {
  let covariance = 0;
  let variance = 0;
  for (let part = 0; part < counts.rows.length; part++) {
    const offCentre = shares[part] + shares[part + 1] - 1;
    covariance += (counts.rows[part] / rows) * offCentre;
    variance += (shares[part + 1] - shares[part]) * offCentre * offCentre;
  }
  if (!(variance > 0)) return { slope: 0, gain: 0 };
  const fitted = covariance / variance;
  const slope = Math.min(Math.max(Math.round(2 * fitted), -2), 2);
  return { slope, gain: weight * rows * variance * slope * (fitted - slope / 4) };
}

/** Chi-square has no limit as a share falls to 0, so a share is taken to be this at least. */
const LEAST_SHARE = 1 / 64;

function chiSquare(rows: number, inPart: number, share: number): number {
  const excess = inPart - rows * share;
  return (excess * excess) / (rows * Math.max(share * (1 - share), LEAST_SHARE));
}

/** A cut near a cell's end is seen by fewer queries than one through its middle. */
function centrality(share: number): number {
  return 4 * share * (1 - share);
}

/**
 * What narrowing a row's cell adds to a priority. On a chessboard no first cut gains
 * anything, and neither does one in a column whose marginal is stored.
 */
const HIDDEN_GAIN = 0.03;

/** A trim of one row makes one node for this many bits, and a split of two rows makes two. */
export const LEAST_COST_PER_NODE = 4;

/** Chi-square overrates emptiness. */
const TRIM_DISCOUNT = 0.8;

/** The trim to the parts that hold rows, or the `best` move so far if that has priority. */
export function bestTrim(slice: Slice, { edges, shares }: Parts, best?: Move): Move | undefined {
  const { d: column, rows, counts, weight } = slice;
  const parts = edges.length - 1;
  let part = 0;
  let last = parts;
  while (edges[part + 1] <= counts.min) part++;
  while (edges[last - 1] > counts.max) last--;
  // In a cell that is a few doubles wide, some parts have no width to drop.
  if (edges[part] === edges[0] && edges[last] === edges[parts]) return best;
  const kept = last - part;
  const gain =
    TRIM_DISCOUNT *
    weight *
    centrality(kept / parts) *
    chiSquare(rows, rows, shares[last] - shares[part]);
  const cost = rows === 1 ? LEAST_COST_PER_NODE : 7;
  const priority = (gain + weight * HIDDEN_GAIN * rows * (1 - kept / parts)) / cost;
  if (!(priority > (best?.priority ?? 0))) return best;
  return { kind: Kind.Trim, column, parts, part, kept, at: 0, gain, cost, priority };
}

/** The split of highest priority, or the `best` move so far if that has more. */
export function bestSplit(slice: Slice, { edges, shares }: Parts, best?: Move): Move | undefined {
  const { d: column, rows, counts, weight } = slice;
  const parts = edges.length - 1;
  // More than it takes to write, as a split also adds a leaf and its slopes.
  const cost = 6.5 + 1.5 * Math.log2(rows);
  let below = 0;
  for (let part = 1; part < parts; part++) {
    const at = edges[part];
    below += counts.rows[part - 1];
    if (at <= counts.min || at > counts.max) continue;
    const gain = weight * centrality(part / parts) * chiSquare(rows, below, shares[part]);
    const narrowed = below * (1 - part / parts) + (rows - below) * (part / parts);
    const priority = (gain + weight * HIDDEN_GAIN * narrowed) / cost;
    if (!(priority > (best?.priority ?? 0))) continue;
    best = { kind: Kind.Split, column, parts, part, kept: 0, at, gain, cost, priority };
  }
  return best;
}
