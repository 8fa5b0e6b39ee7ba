// Grows the tree of clusters, always making the split that gains the most for its bits.
import { Heap, RangeEncoder } from '@rangecast/core/internal';
import { SplitCoder, type ClusterTree } from '../format/stored-clusters.js';
import { binOffsets, divide, rootCluster, variedColumns } from '../model.js';
import type { Marginal } from '../model.js';
import { gainOf } from './entropy.js';
import type { Divide, Division } from './source.js';

interface Node extends ClusterTree {
  split?: ClusterTree['split'];
}

/** A split that could be made. */
interface Offer extends Division {
  readonly node: Node;
  readonly bits: number;
}

/** A split that was made. */
interface Made extends Pick<Division, 'misplaced'> {
  readonly node: Node;
  readonly split: Node['split'];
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
  private readonly made: Made[] = [];
  private readonly offers = new Heap<Offer>();
  private readonly offsets: readonly number[];
  /** Learns the splits as the real encoder will, and so tells their bits. */
  private readonly encoder = new RangeEncoder();
  private readonly splitCoder: SplitCoder;

  constructor(
    rows: number,
    private readonly unsplit: readonly Marginal[],
    divideRoot: Divide,
  ) {
    this.offsets = binOffsets(unsplit);
    this.splitCoder = new SplitCoder(this.encoder, this.offsets);
    this.root = { cluster: rootCluster(rows, unsplit) };
    this.offer(this.root, divideRoot);
  }

  get splits(): number {
    return this.made.length;
  }

  /** The marginals, with the slack that the splits in the tree have added. */
  get marginals(): Marginal[] {
    const guesses = this.made.filter(({ node, misplaced }) => node.split && misplaced);
    return this.unsplit.map((marginal, d) => {
      const cells = guesses.reduce((all, { misplaced }) => all + (misplaced?.[d] ?? 0), 0);
      const misplaced = Math.min(marginal.misplaced + cells, this.root.cluster.rows);
      return { ...marginal, misplaced };
    });
  }

  /** Makes the best split. False if there is none. */
  grow(): boolean {
    const offer = this.offers.pop();
    this.isComplete = !offer;
    if (!offer) return false;
    const { node, split, misplaced } = offer;
    const [left, right] = divide(node.cluster, split);
    const parts: [Node, Node] = [{ cluster: left }, { cluster: right }];
    node.split = { ...split, parts };
    this.made.push({ node, split: node.split, misplaced });
    this.bits += offer.bits;
    parts.forEach((part, side) => this.offer(part, offer.parts[side]));
    return true;
  }

  /** Leaves the first `splits` in the tree, and takes out the later ones. */
  keep(splits: number): void {
    this.made.forEach(({ node, split }, i) => (node.split = i < splits ? split : undefined));
  }

  private offer(node: Node, divideCluster: Divide): void {
    const { cluster } = node;
    const varied = variedColumns(cluster, this.offsets);
    // The counts of one column are exact as they stand.
    const division = varied.length > 1 && divideCluster(cluster, varied);
    if (!division) return;

    const before = this.encoder.bits;
    this.splitCoder.code(cluster, varied, division.split);
    const bits = this.encoder.bits - before + FLAG_BITS;
    const gain = gainOf(cluster, division.split, this.unsplit.length);
    this.offers.push({ ...division, node, bits }, (gain / bits) * cluster.rows ** SIZE_BONUS);
  }
}
