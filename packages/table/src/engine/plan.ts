// Turns the summary of a sample into a plan by which an engine counts the whole table.
import { FIRST_LISTED_CELL, firstAbove, UNLISTED_CELL } from '@rangecast/core/internal';
import type { CountPlan, Route, TableColumn, TextPlan } from '@rangecast/core/internal';
import { tally } from '../fit/tally.js';
import type { StoredTable } from '../format/stored-table.js';
import { binOffsets, LEAF, type TextMarginal } from '../model.js';
import { planNumbers } from './grid.js';

/** The cells of a numeric column for each of its buckets in the sample, and the fewest. */
const CELLS_PER_BUCKET = 2;
const MIN_CELLS = 64;

/** A sample, and its own summary. */
export interface FittedSample {
  readonly columns: readonly TableColumn[];
  readonly table: StoredTable;
  /** By column, the text values that the table is known to have and the summary does not list. */
  readonly rareValues: readonly (readonly string[])[];
}

export function planCounts(sample: FittedSample, tableRows: number): CountPlan {
  const { marginals, rows, cuts, clusters } = sample.table;
  const scratch = new Float64Array(rows);
  const columns = marginals.map((marginal, d) => {
    if (marginal.type === 'text') return planText(marginal, sample.rareValues[d]);
    return planNumbers(tally(sample.columns[d].values as Float64Array, scratch), marginal, {
      cells: MIN_CELLS + CELLS_PER_BUCKET * marginal.counts.length,
      weight: tableRows / Math.max(rows, 1),
    });
  });
  return { columns, route: toRoute(cuts, binOffsets(marginals)), leaves: clusters.length };
}

/** Nothing is known of the rows with rare values, so those values share one more bin. */
function planText(
  { dictionary, bins, binCounts }: TextMarginal,
  rare: readonly string[],
): TextPlan {
  const byBin = binCounts.map((): string[] => []);
  dictionary.forEach((value, i) => byBin[bins[i]].push(value));
  const groups = [...byBin.slice(FIRST_LISTED_CELL), rare];
  const binStarts = [UNLISTED_CELL];
  let cell = FIRST_LISTED_CELL;
  for (const group of groups) {
    binStarts.push(cell);
    cell += group.length;
  }
  return { type: 'text', values: groups.flat(), binStarts };
}

function toRoute(cuts: readonly number[], offsets: readonly number[]): Route {
  let [at, leaves] = [0, 0];
  const next = (): Route => {
    const cut = cuts[at++];
    if (cut === LEAF) return leaves++;
    const column = firstAbove(offsets, cut) - 1;
    return { column, bin: cut - offsets[column], left: next(), right: next() };
  };
  return next();
}

/** The plan with a smaller tree, in which each part with at most `rows` of the sample is a leaf. */
export function joinLeaves(plan: CountPlan, { clusters }: StoredTable, rows: number): CountPlan {
  const rowsIn = (route: Route): number =>
    typeof route === 'number' ? clusters[route].rows : rowsIn(route.left) + rowsIn(route.right);
  let leaves = 0;
  const join = (route: Route): Route =>
    typeof route === 'number' || rowsIn(route) <= rows
      ? leaves++
      : { ...route, left: join(route.left), right: join(route.right) };
  const route = join(plan.route);
  return { ...plan, route, leaves };
}
