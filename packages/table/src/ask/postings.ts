import { runningTotals } from '../arrays.js';
import { binOffsets, type Cluster, type Marginal } from '../model.js';

/**
 * By cluster: a count is added to `sums` as that share of `weights`, where `inverses` are 1 over the
 * clusters' rows. So the sums of one test can be the weights of the next, with no pass to multiply them.
 */
export interface Accumulator {
  readonly sums: Float64Array;
  readonly weights: Float64Array;
  readonly inverses: Float64Array;
}

/** One pass over the clusters adds this many checkpoints: the two ends of a range, each inside a bin. */
const PASS = 4;

/**
 * One column's counts, turned round for asking: for each bin, the clusters that have rows in it, as in
 * an inverted index. Some bins also have a checkpoint, with each cluster's rows in all earlier bins. So a
 * narrow test reads its bins' lists, and a wide one takes differences of checkpoints.
 */
export class Postings {
  /** Where each bin's list starts, and then where the last one ends. */
  readonly starts: readonly number[];
  readonly clusters: Int32Array;
  readonly counts: Int32Array;
  /** For each of `starts`, the last checkpoint at or before it; and where each checkpoint lies. */
  private readonly checkpointOf: number[] = [];
  private readonly checkpointStarts = [0];
  private readonly checkpoints: Int32Array;
  /** The checkpoints that wait for a pass, as offsets, and what to multiply each by. */
  private readonly offsets = new Int32Array(PASS);
  private readonly factors = new Float64Array(PASS);

  constructor(
    lengths: readonly number[],
    private readonly width: number,
  ) {
    const { checkpointStarts } = this;
    this.starts = runningTotals(lengths);
    for (const start of this.starts) {
      // So the checkpoints take at most twice the memory of the lists.
      if (start - checkpointStarts[checkpointStarts.length - 1] >= width / 4)
        checkpointStarts.push(start);
      this.checkpointOf.push(checkpointStarts.length - 1);
    }
    this.clusters = new Int32Array(this.starts[lengths.length]);
    this.counts = new Int32Array(this.clusters.length);
    this.checkpoints = new Int32Array(checkpointStarts.length * width);
  }

  /** Fills in the checkpoints, once the lists are complete. */
  fillCheckpoints(): void {
    const { checkpoints, checkpointStarts, clusters, counts, width } = this;
    for (let checkpoint = 1, i = 0; checkpoint < checkpointStarts.length; checkpoint++) {
      const at = checkpoint * width;
      checkpoints.copyWithin(at, at - width, at);
      for (const end = checkpointStarts[checkpoint]; i < end; i++)
        checkpoints[at + clusters[i]] += counts[i];
    }
  }

  /** Adds each cluster's rows in the bins [from, to), each bin's times its share. */
  add(into: Accumulator, shares: Float64Array, from: number, to: number): void {
    const { starts } = this;
    let length = 0;
    for (let bin = from; bin < to; bin++)
      if (shares[bin] > 0) length += starts[bin + 1] - starts[bin];
    if (2 * length > this.width) {
      this.addByCheckpoints(into, shares, from, to);
      return;
    }
    for (let bin = from; bin < to; bin++) {
      if (shares[bin] > 0) this.addSlice(into, starts[bin], starts[bin + 1], shares[bin]);
    }
  }

  /** Summation by parts: wherever the share changes, the rows before that bin count by the change. */
  private addByCheckpoints(
    into: Accumulator,
    shares: Float64Array,
    from: number,
    to: number,
  ): void {
    const { starts, offsets, factors } = this;
    let waiting = 0;
    for (let bin = from; bin <= to; bin++) {
      const change = (bin > from ? shares[bin - 1] : 0) - (bin < to ? shares[bin] : 0);
      if (change === 0) continue;
      const checkpoint = this.checkpointOf[bin];
      const start = this.checkpointStarts[checkpoint];
      if (start < starts[bin]) this.addSlice(into, start, starts[bin], change);
      offsets[waiting] = checkpoint * this.width;
      factors[waiting++] = change;
      if (waiting === PASS) {
        this.addCheckpoints(into);
        waiting = 0;
      }
    }
    if (waiting === 0) return;
    while (waiting < PASS) factors[waiting++] = 0;
    this.addCheckpoints(into);
  }

  private addCheckpoints({ sums, weights, inverses }: Accumulator): void {
    const { checkpoints, offsets, factors } = this;
    for (let c = 0; c < sums.length; c++) {
      if (weights[c] === 0) continue;
      const rows =
        factors[0] * checkpoints[offsets[0] + c] +
        factors[1] * checkpoints[offsets[1] + c] +
        factors[2] * checkpoints[offsets[2] + c] +
        factors[3] * checkpoints[offsets[3] + c];
      sums[c] += weights[c] * inverses[c] * rows;
    }
  }

  private addSlice(
    { sums, weights, inverses }: Accumulator,
    from: number,
    to: number,
    share: number,
  ): void {
    const { clusters, counts } = this;
    for (let i = from; i < to; i++) {
      const c = clusters[i];
      sums[c] += weights[c] * inverses[c] * share * counts[i];
    }
  }
}

/** The postings of every column. */
export function invert(marginals: readonly Marginal[], clusters: readonly Cluster[]): Postings[] {
  const offsets = binOffsets(marginals);
  const lengths = new Array<number>(offsets[marginals.length]).fill(0);
  for (const { bins } of clusters) for (let i = 0; i < bins.length; i++) lengths[bins[i]]++;
  const columns = marginals.map(
    (_, d) => new Postings(lengths.slice(offsets[d], offsets[d + 1]), clusters.length),
  );

  const next = new Int32Array(lengths.length);
  columns.forEach(({ starts }, d) => next.set(starts.slice(0, -1), offsets[d]));
  for (let cluster = 0; cluster < clusters.length; cluster++) {
    const { bins, counts } = clusters[cluster];
    for (let d = 0, i = 0; i < bins.length; d++) {
      const postings = columns[d];
      for (; i < bins.length && bins[i] < offsets[d + 1]; i++) {
        const at = next[bins[i]]++;
        postings.clusters[at] = cluster;
        postings.counts[at] = counts[i];
      }
    }
  }
  for (const postings of columns) postings.fillCheckpoints();
  return columns;
}
