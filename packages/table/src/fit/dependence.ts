import { rowsIn } from '../arrays.js';
import type { Marginal } from '../model.js';
import { binRows } from './bin-rows.js';
import { xLogX } from './entropy.js';
import type { Source } from './source.js';

/** The sample shrinks as the pairs of columns grow, between these sizes. */
const MOST_ROWS = 4096;
const FEWEST_ROWS = 256;
const PAIRED_CELLS = 2 ** 24;
/** A prime above {@link MOST_ROWS}, so that multiplying by it shuffles a sample. */
const SHUFFLE = 7919;

/** For each column, its greatest mutual information with another column, in nats, from a sample. */
export function measureDependence(source: Source, marginals: readonly Marginal[]): number[] {
  const wanted = Math.floor(PAIRED_CELLS / marginals.length ** 2);
  const sample = source.sample(Math.min(Math.max(wanted, FEWEST_ROWS), MOST_ROWS));
  const rows = rowsIn(sample);
  const { cells, width, offsets } = binRows(sample, marginals).binned;
  const most = Math.max(0, ...marginals.map(({ binCounts }) => binCounts.length));
  const joint = new Int32Array(most * most);
  const pairs = new Int32Array(rows);
  // Each column's own bins, in the sample's order and shuffled.
  const ordered = marginals.map((_, d) =>
    pairs.map((_, row) => cells[row * width + d] - offsets[d]),
  );
  const shuffled = ordered.map((bins) => bins.map((_, row) => bins[(row * SHUFFLE) % rows]));

  /** The sum of x ln x over the joint counts of two columns. */
  function concentration(a: Int32Array, b: Int32Array): number {
    for (let row = 0; row < pairs.length; row++) {
      pairs[row] = a[row] * most + b[row];
      joint[pairs[row]]++;
    }
    let sum = 0;
    for (let row = 0; row < pairs.length; row++) {
      sum += xLogX(joint[pairs[row]]);
      joint[pairs[row]] = 0;
    }
    return sum;
  }

  const greatest = marginals.map(() => 0);
  for (let a = 0; a < width && rows > 0; a++) {
    for (let b = 0; b < a; b++) {
      // Against shuffled rows, which cancels both columns' own entropies and a small sample's bias.
      const information =
        (concentration(ordered[a], ordered[b]) - concentration(ordered[a], shuffled[b])) / rows;
      greatest[a] = Math.max(greatest[a], information);
      greatest[b] = Math.max(greatest[b], information);
    }
  }
  return greatest;
}
