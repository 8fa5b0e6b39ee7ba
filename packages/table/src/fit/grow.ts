// Grows the tree of clusters, always making the split that gains the most for its bits.
import { Heap } from '@rangecast/core/internal';
import { Encoder } from '../format/encoder.js';
import { SplitCoder, type ClusterTree } from '../format/stored-clusters.js';
import { divide, type Cluster, type Split } from '../model.js';
import type { BinnedRows } from './binned-rows.js';
import { Bisector, likelihood } from './bisector.js';
import { T } from './tuning.js';

interface Node extends ClusterTree {
  /** Where its rows start in the order. */
  readonly start: number;
  split?: ClusterTree['split'];
}

/** A split that could be made. */
interface Offer {
  readonly node: Node;
  readonly split: Split;
  readonly bits: number;
}

/** About what the flags that say whether two clusters are split take. */
const FLAG_BITS = 1.5;

export class GrowingTree {
  readonly root: Node;
  /** About what the splits made so far take. */
  bits = 0;
  private readonly made: { node: Node; split: Node['split'] }[] = [];
  private readonly offers = new Heap<Offer>();
  /** The rows, with each cluster's together. */
  private readonly order: Int32Array;
  private readonly spare: Int32Array;
  private readonly left: Int32Array;
  private readonly bisector: Bisector;
  /** Learns the splits as the real encoder will, and so tells their bits. */
  private readonly encoder = new Encoder();
  private readonly splitCoder: SplitCoder;

  constructor(
    private readonly binned: BinnedRows,
    cluster: Cluster,
  ) {
    this.order = new Int32Array(cluster.rows);
    for (let row = 0; row < cluster.rows; row++) this.order[row] = row;
    this.spare = new Int32Array(cluster.rows);
    this.left = new Int32Array(binned.offsets[binned.width]);
    this.bisector = new Bisector(binned);
    this.splitCoder = new SplitCoder(this.encoder, binned.offsets);
    this.root = { cluster, start: 0 };
    this.offer(this.root);
  }

  get splits(): number {
    return this.made.length;
  }

  /** Makes the best split. False if the clusters already say all that the bins can. */
  grow(): boolean {
    const offer = this.offers.pop();
    if (!offer) return false;
    const { node, split } = offer;
    const [left, right] = divide(node.cluster, split);
    const parts: [Node, Node] = [
      { cluster: left, start: node.start },
      { cluster: right, start: node.start + left.rows },
    ];
    node.split = { ...split, parts };
    this.made.push({ node, split: node.split });
    this.bits += offer.bits;
    for (const part of parts) this.offer(part);
    return true;
  }

  /** Leaves the first `splits` in the tree, and takes out the later ones. */
  keep(splits: number): void {
    this.made.forEach(({ node, split }, i) => (node.split = i < splits ? split : undefined));
  }

  private offer(node: Node): void {
    const { cluster } = node;
    const columns = this.variedColumns(cluster);
    // The counts of one column are exact as they stand.
    if (columns.length < 2) return;
    const rows = this.order.subarray(node.start, node.start + cluster.rows);
    const isFitted = this.bisector.fitRows(sampleOf(rows), columns);
    const split = isFitted
      ? this.partition(cluster, rows, columns)
      : this.peel(cluster, rows, columns[0]);

    const before = this.encoder.bits;
    this.splitCoder.code(cluster, split);
    const bits = this.encoder.bits - before + FLAG_BITS;
    let gain = (1 - this.binned.width) * likelihood(split.rows, cluster.rows);
    cluster.counts.forEach((count, i) => (gain += likelihood(split.counts[i], count)));
    this.offers.push({ node, split, bits }, gain / bits / cluster.rows ** T.pow);
  }

  /** The columns in which a cluster has more than one bin. */
  private variedColumns({ bins }: Cluster): number[] {
    const { offsets, width } = this.binned;
    const columns: number[] = [];
    for (let d = 0, from = 0, to = 0; d < width; d++, from = to) {
      while (to < bins.length && bins[to] < offsets[d + 1]) to++;
      if (to - from > 1) columns.push(d);
    }
    return columns;
  }

  /** For when the sample shows no two classes: parts a column's first bin from its others. */
  private peel(cluster: Cluster, rows: Int32Array, column: number): Split {
    const { weights } = this.bisector;
    const first = cluster.bins.find((bin) => bin >= this.binned.offsets[column]);
    for (const bin of cluster.bins) weights[bin] = Number(bin === first);
    this.bisector.bias = 0;
    const split = this.partition(cluster, rows, [column]);
    for (const bin of cluster.bins) weights[bin] = 0;
    return split;
  }

  /** Divides the rows by the bisector's weights, puts the smaller part first, and counts that part. */
  private partition(cluster: Cluster, rows: Int32Array, columns: readonly number[]): Split {
    const { cells, width } = this.binned;
    const { weights, bias } = this.bisector;
    const { spare, left } = this;
    let lefts = 0;
    let rights = 0;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      let score = bias;
      for (let c = 0; c < columns.length; c++) score += weights[cells[row * width + columns[c]]];
      // Written to both, and kept in one, as a branch here would be guessed wrong half the time.
      const isLeft = Number(score > 0);
      rows[lefts] = spare[rights] = row;
      lefts += isLeft;
      rights += 1 - isLeft;
    }
    if (lefts > rights) rows.copyWithin(rights, 0, lefts);
    rows.set(spare.subarray(0, rights), lefts > rights ? 0 : lefts);

    const smaller = Math.min(lefts, rights);
    for (const bin of cluster.bins) left[bin] = 0;
    for (let i = 0; i < smaller; i++) {
      for (let at = rows[i] * width, end = at + width; at < end; at++) left[cells[at]]++;
    }
    return { rows: smaller, counts: cluster.bins.map((bin) => left[bin]) };
  }
}

/** One row from each of some equal stretches, at a place in it that follows no period. */
function sampleOf(rows: Int32Array): Int32Array {
  if (rows.length <= T.M) return rows;
  const sample = new Int32Array(T.M);
  for (let i = 0; i < sample.length; i++)
    sample[i] = rows[Math.floor(((i + ((i * 0.618034) % 1)) * rows.length) / T.M)];
  return sample;
}
