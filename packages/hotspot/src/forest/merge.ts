// The second half of the paper's forest: merge adjacent segments.
import { hull, withRange, type Region } from '@rangecast/core/internal';
import { union } from '@rangecast/geometry';
import { cellCount, forEachCell, someCell } from '../grid.js';
import type { SkewGrid } from '../tree/skew.js';
import type { Segment, Segmentation } from './segment.js';

/** The share of the segments that one round merges. Smaller is nearer to one at a time. */
const ROUND = 1 / 16;

interface Merge {
  readonly a: number;
  readonly b: number;
  readonly merged: Segment;
  readonly addedSkew: number;
}

/**
 * Merges neighbours while that adds no skew, which is the paper's rule, and then those that add
 * least, until `wanted` are left or no two make a box. Returns each cell's segment, or -1.
 */
export function mergeSegments(
  { slabs, cells }: Segmentation,
  grid: SkewGrid,
  wanted: number,
): { segmentOfCell: Int32Array; count: number } {
  let segments = cells;
  const segmentOfCell = new Int32Array(cellCount(slabs)).fill(-1);
  const claim = (block: Region, id: number): void =>
    forEachCell(slabs, block, (cell) => (segmentOfCell[cell] = id));
  const cutsAnother = ({ a, b, merged }: Merge): boolean =>
    someCell(slabs, merged, (cell) => {
      const id = segmentOfCell[cell];
      return id >= 0 && id !== a && id !== b;
    });

  // A round makes a few of the cheapest merges that share no segment, then prices them all anew.
  for (;;) {
    segments.forEach(claim);
    const merges = segments
      .flatMap((segment, a) =>
        neighbours(slabs, segmentOfCell, segment)
          .filter((b) => segments[b].stratum === segment.stratum)
          .map((b) => propose(segments, a, b, grid)),
      )
      .sort((x, y) => x.addedSkew - y.addedSkew);
    const quota = Math.min(segments.length - wanted, Math.ceil(segments.length * ROUND));
    const spent = new Set<number>();
    const made: Segment[] = [];
    for (const merge of merges) {
      if (merge.addedSkew > 0 && made.length >= quota) break;
      if (spent.has(merge.a) || spent.has(merge.b) || cutsAnother(merge)) continue;
      claim(merge.merged, merge.a);
      spent.add(merge.a).add(merge.b);
      made.push(merge.merged);
    }
    if (made.length === 0) return { segmentOfCell, count: segments.length };
    segments = [...segments.filter((_, id) => !spent.has(id)), ...made];
  }
}

/** The segments that touch a block's high faces. */
function neighbours(slabs: readonly number[], segmentOfCell: Int32Array, block: Region): number[] {
  const found = new Set<number>();
  block.end.forEach((end, d) => {
    if (end === slabs[d]) return;
    const face = withRange(block, d, end, end + 1);
    forEachCell(slabs, face, (cell) => found.add(segmentOfCell[cell]));
  });
  found.delete(-1);
  return [...found];
}

function propose(segments: readonly Segment[], a: number, b: number, grid: SkewGrid): Merge {
  const [s, t] = [segments[a], segments[b]];
  const { start, end } = hull([s, t]);
  const { min, max } = union(s, t);
  const merged = { start, end, stratum: s.stratum, rows: s.rows + t.rows, min, max };
  // Skew is the sum of the cells' squared rows, which a merge keeps, less rows^2 / cells.
  const evenPart = (segment: Segment): number => segment.rows ** 2 / cellCount(grid.slabs(segment));
  return { a, b, merged, addedSkew: evenPart(s) + evenPart(t) - evenPart(merged) };
}
