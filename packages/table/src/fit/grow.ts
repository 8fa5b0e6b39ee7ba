// Grows the tree of clusters, always making the split that gains the most for its bits.
import { Heap } from '@rangecast/core/internal';
import { Encoder } from '../format/encoder.js';
import { SplitCoder, type ClusterTree } from '../format/stored-clusters.js';
import { divide, variedColumns, type BinnedRows, type Cluster, type Split } from '../model.js';
import { SplitChooser, type Choice } from './choose-split.js';
import { likelihood } from './entropy.js';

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

/** A split of a large cluster opens the way to further ones, so its gain counts for rows^this more. */
const SIZE_BONUS = 0.2;

export class GrowingTree {
  readonly root: Node;
  /** About what the splits made so far take. */
  bits = 0;
  /** Whether {@link grow} has found that the clusters say all that the bins can. */
  isComplete = false;
  private readonly made: { node: Node; split: Node['split'] }[] = [];
  private readonly offers = new Heap<Offer>();
  /** The rows, with each cluster's together. */
  private readonly order: Int32Array;
  private readonly spare: Int32Array;
  private readonly tally: Int32Array;
  private readonly chooser: SplitChooser;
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
    this.tally = new Int32Array(binned.offsets[binned.width]);
    this.chooser = new SplitChooser(binned);
    this.splitCoder = new SplitCoder(this.encoder, binned.offsets);
    this.root = { cluster, start: 0 };
    this.offer(this.root);
  }

  get splits(): number {
    return this.made.length;
  }

  /** Makes the best split. False if there is none. */
  grow(): boolean {
    const offer = this.offers.pop();
    this.isComplete = !offer;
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
    const rows = this.order.subarray(node.start, node.start + cluster.rows);
    const varied = variedColumns(cluster, this.binned.offsets);
    // The counts of one column are exact as they stand.
    if (varied.length < 2) return;
    const split = this.partition(cluster, rows, this.chooser.choose(cluster, rows, varied));

    const before = this.encoder.bits;
    this.splitCoder.code(cluster, varied, split);
    const bits = this.encoder.bits - before + FLAG_BITS;
    let gain = (1 - this.binned.width) * likelihood(split.rows, cluster.rows);
    cluster.counts.forEach((count, i) => (gain += likelihood(split.counts[i], count)));
    this.offers.push({ node, split, bits }, (gain / bits) * cluster.rows ** SIZE_BONUS);
  }

  /** Puts the left part's rows first, and counts them. */
  private partition({ bins, counts }: Cluster, rows: Int32Array, { column, place }: Choice): Split {
    const { cells, width } = this.binned;
    const { spare, tally } = this;
    const firstOnRight = bins[place];
    let lefts = 0;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      // Written to both parts and kept in one, as a branch would be guessed wrong half the time.
      rows[lefts] = spare[i - lefts] = row;
      lefts += Number(cells[row * width + column] < firstOnRight);
    }
    rows.set(spare.subarray(0, rows.length - lefts), lefts);

    // Only the smaller part needs counting.
    const isLeftSmaller = 2 * lefts <= rows.length;
    const smaller = isLeftSmaller ? rows.subarray(0, lefts) : rows.subarray(lefts);
    for (const bin of bins) tally[bin] = 0;
    for (let i = 0; i < smaller.length; i++) {
      for (let at = smaller[i] * width, end = at + width; at < end; at++) tally[cells[at]]++;
    }
    return {
      place,
      rows: lefts,
      counts: bins.map((bin, i) => (isLeftSmaller ? tally[bin] : counts[i] - tally[bin])),
    };
  }
}
