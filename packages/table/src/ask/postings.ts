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

/**
 * One column's counts, turned round for asking: for each bin, the clusters that have rows in it, as
 * in an inverted index. The lists lie end to end, so a run of bins is one slice of them. Sums by
 * cluster are kept at regular checkpoints, so the longest slice costs about one pass over the clusters.
 */
export class Postings {
  /** Where each bin's list starts, and then where the last one ends. */
  readonly starts: readonly number[];
  readonly clusters: Int32Array;
  readonly counts: Int32Array;
  private readonly interval: number;
  private readonly checkpoints: Int32Array;

  constructor(
    lengths: readonly number[],
    private readonly width: number,
  ) {
    this.starts = runningTotals(lengths);
    const length = this.starts[lengths.length];
    // Closer checkpoints save little time, and these take as much memory as the lists.
    this.interval = Math.ceil(width / 2);
    this.clusters = new Int32Array(length);
    this.counts = new Int32Array(length);
    this.checkpoints = new Int32Array((Math.floor(length / this.interval) + 1) * width);
  }

  /** Fills in the checkpoints, once the lists are complete. */
  sum(): void {
    const { checkpoints, clusters, counts, interval, width } = this;
    for (let at = width, i = 0; at < checkpoints.length; at += width) {
      checkpoints.copyWithin(at, at - width, at);
      for (const end = i + interval; i < end; i++) checkpoints[at + clusters[i]] += counts[i];
    }
  }

  /** Adds each cluster's rows in the bins [fromBin, toBin) to the accumulator. */
  addBins(into: Accumulator, fromBin: number, toBin: number): void {
    const { checkpoints, interval, width } = this;
    const from = this.starts[fromBin];
    const to = this.starts[toBin];
    if (to - from < 3 * interval) {
      this.addSlice(into, from, to, 1);
      return;
    }

    const first = Math.ceil(from / interval);
    const last = Math.floor(to / interval);
    const { sums, weights, inverses } = into;
    for (let c = 0, low = first * width, high = last * width; c < width; c++) {
      sums[c] += weights[c] * inverses[c] * (checkpoints[high + c] - checkpoints[low + c]);
    }
    this.addSlice(into, from, first * interval, 1);
    this.addSlice(into, last * interval, to, 1);
  }

  /** Adds a share of each of the postings [from, to). */
  addSlice(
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
  for (const postings of columns) postings.sum();
  return columns;
}
