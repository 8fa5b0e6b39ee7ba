// The tree of clusters, each before its two parts. A part's counts are coded given the whole's.
import { codeUniform, type RangeCoder } from '@rangecast/core/internal';
import { divide, LEAF, variedColumns, type Cluster, type Span, type Split } from '../model.js';
import { CountCoder, UNKNOWN } from './count-coder.js';

/** A cluster and the splits under it, as the builder grows them. */
export interface ClusterTree {
  readonly cluster: Cluster;
  readonly split?: Split & { readonly parts: readonly [ClusterTree, ClusterTree] };
}

/** A tree, as it is read back. */
export interface Leaves {
  /** From left to right. */
  readonly clusters: readonly Cluster[];
  /**
   * Each node before its left and then its right part: `LEAF`, or the first bin on the right of its
   * cut, numbered through all the columns.
   */
  readonly cuts: readonly number[];
}

export class SplitCoder {
  private readonly counts: CountCoder;
  /**
   * Running totals over the bins of the whole cluster, and of its left part. They may wrap round, but
   * their differences within a column are right.
   */
  private readonly whole: Int32Array;
  private readonly left: Int32Array;
  private readonly coded: Int32Array;
  /** By column, and by how many columns are left to choose from. */
  private readonly isChosen: Int32Array;

  constructor(
    private readonly coder: RangeCoder,
    private readonly offsets: readonly number[],
  ) {
    const bins = offsets[offsets.length - 1];
    this.counts = new CountCoder(coder);
    this.whole = new Int32Array(bins + 1);
    this.left = new Int32Array(bins + 1);
    this.coded = new Int32Array(bins);
    this.isChosen = new Int32Array(offsets.length * 4);
  }

  /** `varied` are the cluster's {@link variedColumns}. The result's counts last until the next call. */
  code({ counts }: Cluster, varied: readonly Span[], split?: Split): Split {
    const { coder, whole, left, coded } = this;
    coder.spend(counts.length);
    for (let i = 0; i < counts.length; i++) whole[i + 1] = whole[i] + counts[i];
    if (split) for (let i = 0; i < counts.length; i++) left[i + 1] = left[i] + split.counts[i];

    const chosen = this.codeColumn(varied, split?.place);
    const first = chosen.from + 1;
    const place = first + codeUniform(coder, chosen.to - first, split && split.place - first);
    const rows = (whole[place] - whole[chosen.from]) | 0;

    // A column that does not vary has all the left rows in its one bin.
    for (let i = 0; i < counts.length; i++) coded[i] = rows;
    for (let i = chosen.from; i < chosen.to; i++) coded[i] = i < place ? counts[i] : 0;
    for (const span of varied)
      if (span !== chosen) this.codeBins(span.from, span.to, rows, UNKNOWN);
    return { place, rows, counts: coded };
  }

  private codeColumn(varied: readonly Span[], place = 0): Span {
    const last = varied.length - 1;
    for (let i = 0; i < last; i++) {
      const context = 4 * varied[i].column + Math.min(last - i - 1, 3);
      if (this.coder.flag(this.isChosen, context, place < varied[i].to)) return varied[i];
    }
    return varied[last];
  }

  /**
   * Codes how `leftRows` are spread over some bins of one column, by halving the bins. If the split
   * has nothing to do with the column, the count in the first half is hypergeometric.
   */
  private codeBins(from: number, to: number, leftRows: number, before: number): void {
    const { whole, left, coded } = this;
    const rows = (whole[to] - whole[from]) | 0;
    if (to - from === 1) {
      coded[from] = leftRows;
    } else if (leftRows === 0 || leftRows === rows) {
      for (let i = from; i < to; i++) coded[i] = leftRows && whole[i + 1] - whole[i];
    } else {
      const middle = (from + to) >> 1;
      const half = (whole[middle] - whole[from]) | 0;
      const mean = (leftRows * half) / rows;
      this.counts.mean = mean;
      this.counts.variance = (mean * (rows - leftRows) * (rows - half)) / (rows * (rows - 1));
      const count = this.counts.code(
        Math.max(0, leftRows + half - rows),
        Math.min(leftRows, half),
        before,
        (left[middle] - left[from]) | 0,
      );
      const { outcome } = this.counts;
      this.codeBins(from, middle, count, outcome);
      this.codeBins(middle, to, leftRows - count, outcome);
    }
  }
}

/** Codes a tree, of which a decoder knows only the root cluster, and gives its leaves. */
export function codeClusters(
  coder: RangeCoder,
  offsets: readonly number[],
  root: ClusterTree,
): Leaves {
  const splits = new SplitCoder(coder, offsets);
  const isSplit = new Int32Array(33);
  const clusters: Cluster[] = [];
  const cuts: number[] = [];
  const waiting = [root];
  for (let tree; (tree = waiting.pop());) {
    const { cluster, split } = tree;
    const varied = variedColumns(cluster, offsets);
    if (varied.length > 1 && coder.flag(isSplit, Math.clz32(cluster.rows), split !== undefined)) {
      const coded = splits.code(cluster, varied, split);
      const [left, right] = split?.parts ?? divide(cluster, coded).map((cluster) => ({ cluster }));
      waiting.push(right, left);
      cuts.push(cluster.bins[coded.place]);
    } else {
      clusters.push(cluster);
      cuts.push(LEAF);
    }
  }
  return { clusters, cuts };
}
