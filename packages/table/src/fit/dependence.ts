import type { TableColumn } from '@rangecast/core/internal';
import type { Marginal } from '../model.js';
import { binRows } from './bin-rows.js';
import { xLogX } from './entropy.js';
import { sampleIndexes } from './sample.js';

/** The sample shrinks as the pairs of columns grow, between these sizes. */
const MOST_ROWS = 4096;
const FEWEST_ROWS = 256;
const PAIRED_CELLS = 2 ** 24;
/** A prime above {@link MOST_ROWS}, so that multiplying by it shuffles a sample. */
const SHUFFLE = 7919;

/** For each column, its greatest mutual information with another column, in nats, from a sample. */
export function measureDependence(
  columns: readonly TableColumn[],
  marginals: readonly Marginal[],
  rows: number,
): number[] {
  const size = Math.min(Math.max(PAIRED_CELLS / columns.length ** 2, FEWEST_ROWS), MOST_ROWS);
  const sample = sampleIndexes(rows, size);
  const sampled = columns.map((column): TableColumn =>
    column.kind === 'text'
      ? { ...column, values: Array.from(sample, (row) => column.values[row]) }
      : { ...column, values: Float64Array.from(sample, (row) => column.values[row]) },
  );
  const { cells, width, offsets } = binRows(sampled, marginals, sample.length).binned;
  const most = Math.max(0, ...marginals.map(({ binCounts }) => binCounts.length));
  const joint = new Int32Array(most * most);
  const pairs = new Int32Array(sample.length);

  /** The sum of x ln x over the joint counts of two columns, pairing each row of `a` with one of `b`. */
  function concentration(a: number, b: number, stride: number): number {
    for (let row = 0; row < pairs.length; row++) {
      const other = (row * stride) % pairs.length;
      pairs[row] =
        (cells[row * width + a] - offsets[a]) * most + cells[other * width + b] - offsets[b];
      joint[pairs[row]]++;
    }
    let sum = 0;
    for (let row = 0; row < pairs.length; row++) {
      sum += xLogX(joint[pairs[row]]);
      joint[pairs[row]] = 0;
    }
    return sum;
  }

  const greatest = columns.map(() => 0);
  for (let a = 0; a < width && rows > 0; a++) {
    for (let b = 0; b < a; b++) {
      // Against shuffled rows, which cancels both columns' own entropies and a small sample's bias.
      const information = (concentration(a, b, 1) - concentration(a, b, SHUFFLE)) / sample.length;
      greatest[a] = Math.max(greatest[a], information);
      greatest[b] = Math.max(greatest[b], information);
    }
  }
  return greatest;
}
