import type { TableColumn } from '@rangecast/core/internal';
import { rowsIn } from '../arrays.js';
import { sampleRows } from '../fit/sample.js';
import type { StoredTable } from '../format/stored-table.js';
import type { Marginal } from '../model.js';
import { createLocator } from './locate.js';
import { createRouter } from './route.js';

const SAMPLED_ROWS = 2 ** 14;
/** A count is allowed this many standard deviations over what is expected of it. */
const NOISE = 2;

/**
 * How many of some new rows are unlike a summary's: those in excess of what it expects, in its
 * clusters or in the bins of any one column. That is the total variation distance, less chance.
 * Chance explains any bins of a very few rows, so those beyond a column's ends are counted too.
 */
export function measureDrift(table: StoredTable, batch: readonly TableColumn[]): number {
  const sample = sampleRows(batch, SAMPLED_ROWS);
  const size = rowsIn(sample);
  if (size === 0 || table.rows === 0) return 0;
  const known = [
    ...table.marginals.map(({ binCounts }) => binCounts),
    table.clusters.map(({ rows }) => rows),
  ];
  const seen = known.map((counts) => counts.map(() => 0));
  const [locators, route] = [table.marginals.map(createLocator), createRouter(table)];
  for (let row = 0; row < size; row++) {
    const bins = locators.map((locate, d) => locate(sample[d].values[row]).bin);
    [...bins, route(bins)].forEach((bin, d) => seen[d][bin]++);
  }

  const excesses = known.map((counts, d) =>
    counts.reduce((excess, count, bin) => {
      const expected = (size * count) / table.rows;
      const most = expected + NOISE * Math.sqrt(expected + 1);
      return excess + (seen[d][bin] > most ? seen[d][bin] - most : 0);
    }, 0),
  );
  // One of n + 1 like rows is the least, and one the greatest.
  const beyondByChance = (2 * size) / (table.rows + 1);
  const beyond = table.marginals.map(
    (marginal, d) => countBeyond(marginal, sample[d]) - beyondByChance,
  );
  return Math.round((rowsIn(batch) * Math.max(...excesses, ...beyond)) / size);
}

/** The finite cells that are below or above all of a marginal's buckets. */
function countBeyond(marginal: Marginal, column: TableColumn): number {
  if (marginal.type === 'text' || column.kind === 'text' || marginal.counts.length === 0) return 0;
  const { axis, starts, ends } = marginal;
  const [least, greatest] = [starts[0], axis.before(ends[ends.length - 1])].map((at) =>
    axis.value(at),
  );
  return column.values.filter((x) => Number.isFinite(x) && (x < least || x > greatest)).length;
}
