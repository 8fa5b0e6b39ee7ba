import type { TableColumn } from '@rangecast/core/internal';
import { sampleRows } from '../fit/sample.js';
import type { StoredTable } from '../format/stored-table.js';
import { createLocator } from './locate.js';
import { createRouter } from './route.js';

const SAMPLED_ROWS = 2 ** 14;
/** A count is allowed this many standard deviations over what is expected of it. */
const NOISE = 2;

/**
 * How many of some new rows are unlike a summary's: those in excess of what it expects, in its
 * clusters or in the bins of any one column. That is the total variation distance, less chance.
 */
export function measureDrift(table: StoredTable, batch: readonly TableColumn[]): number {
  const sample = sampleRows(batch, SAMPLED_ROWS);
  const size = sample.at(0)?.values.length ?? 0;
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
  return Math.round((batch[0].values.length * Math.max(...excesses)) / size);
}
