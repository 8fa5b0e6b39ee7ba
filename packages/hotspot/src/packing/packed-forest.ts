// A forest of snapped buckets, as the fields of a range coder. docs/format.md specifies them.
import {
  checkField,
  checkRegion,
  codeRegion,
  contains,
  MAX_DEPTH,
  REGION_CONTEXTS,
  WHOLE_CONTEXTS,
  wholeRegion,
  type Axis,
  type RangeCoder,
  type Region,
} from '@rangecast/core/internal';
import { CLASSES, classOf, Field } from './field.js';
import {
  MAX_ACROSS,
  MAX_REFINEMENT,
  SiblingGrid,
  stepsInCell,
  type SnappedBucket,
  type SnappedForest,
} from './sibling-grid.js';

export const MAX_BUCKETS = 100_000;

/** What decoding a bucket costs, in a range coder's units of work. */
const BUCKET_WORK = 32;

/** A bucket to write, with the block of steps around it and the index of that block's first cell. */
interface Placed {
  readonly bucket: SnappedBucket;
  readonly block: Region;
  readonly cell: number;
}

/** Writes a forest that has rows, or with a decoder and no `forest`, reads one. Gives its roots. */
export function codeForest(
  coder: RangeCoder,
  axes: readonly Axis[],
  rows: number,
  forest?: SnappedForest,
): readonly SnappedBucket[] {
  return new ForestCoder(coder, axes).forest(rows, forest);
}

type FieldName = 'children' | 'across' | 'gap' | 'offset' | 'width' | 'rows';

/** Each method takes the part of a forest that it is to write, or with a decoder, nothing. */
class ForestCoder {
  private readonly regions = new Int32Array(REGION_CONTEXTS);
  private readonly trimmed = new Int32Array(2);
  private readonly fields: Record<FieldName, Field>;
  private refinement = 0;
  private buckets = 0;

  constructor(
    private readonly coder: RangeCoder,
    private readonly axes: readonly Axis[],
  ) {
    const large = new Int32Array(WHOLE_CONTEXTS);
    const field = (): Field => new Field(coder, large);
    this.fields = {
      children: field(),
      across: field(),
      gap: field(),
      offset: field(),
      width: field(),
      rows: field(),
    };
  }

  forest(rows: number, forest?: SnappedForest): readonly SnappedBucket[] {
    const box = this.region(wholeRegion(this.axes), forest);
    const frame = this.region(box, forest?.frame);
    this.refinement = this.coder.uniform(MAX_REFINEMENT + 1, forest?.refinement ?? 0);
    const { count, children } = this.bucket(box, rows, 0, forest, frame);
    checkField(count === 0, 'its buckets do not add up to its rows');
    return children;
  }

  /** What is in a box that is known to hold `total` rows. */
  private bucket(
    box: Region,
    total: number,
    depth: number,
    given?: SnappedBucket,
    frame = box,
  ): SnappedBucket {
    const { fields } = this;
    const isRoot = depth === 0;
    const most = Math.min(total, depth > MAX_DEPTH ? 0 : MAX_BUCKETS - this.buckets);
    const size = fields.children.whole(isRoot, classOf(total), most, given?.children.length);
    if (size === 0) return { start: box.start, end: box.end, count: total, children: [] };
    this.buckets += size;
    this.coder.spend(size * BUCKET_WORK);

    const sizeClass = Math.min(size, CLASSES - 1);
    const across =
      1 + fields.across.unary(isRoot, sizeClass, MAX_ACROSS - 1, (given?.across ?? 1) - 1);
    const steps = stepsInCell(isRoot, this.refinement);
    const grid = new SiblingGrid(this.axes, across, steps, box, frame);
    const cells = grid.columns.reduce((product, { slabs }) => product * slabs, 1);
    const placed = given && place(given.children, grid);
    const children: SnappedBucket[] = [];
    let [cell, gap, rows, unplaced] = [0, 0, 1, total];
    for (let left = size; left > 0; left--) {
      const next = placed?.[size - left];
      // Roots are many, and each is like the last. Other siblings share out what their parent has.
      const likelyGap = isRoot ? gap : Math.floor((cells - cell) / (left + 1));
      const likelyRows = isRoot ? rows : Math.floor(unplaced / (left + 1));
      gap = fields.gap.near(isRoot, likelyGap, cells - 1 - cell, next && next.cell - cell);
      cell += gap;
      const snapped = grid.regionOf(this.block(grid, cell, isRoot, next?.block));
      checkRegion(snapped, box, this.axes);
      const region = this.trim(snapped, isRoot, next?.bucket);
      rows =
        1 + fields.rows.near(isRoot, likelyRows, unplaced - left, next && totalOf(next.bucket) - 1);
      unplaced -= rows;
      children.push(this.bucket(region, rows, depth + 1, next?.bucket));
    }
    return { start: box.start, end: box.end, count: unplaced, children };
  }

  /** A block of steps that starts in a known cell: on each column, its offset there and its width. */
  private block(grid: SiblingGrid, cell: number, isRoot: boolean, given?: Region): Region {
    const { fields } = this;
    const start: number[] = [];
    const end: number[] = [];
    let wasWide = 0;
    for (let d = grid.steps.length - 1; d >= 0; d--) {
      const [steps, { slabs }] = [grid.steps[d], grid.columns[d]];
      const slab = cell % slabs;
      cell = (cell - slab) / slabs;
      const offset = fields.offset.unary(
        isRoot,
        wasWide,
        steps - 1,
        given && given.start[d] % steps,
      );
      start[d] = slab * steps + offset;
      // A block mostly ends within its cell, so the steps that are left there tell of its width.
      const roomClass = 2 * Math.min(steps - offset - 1, CLASSES / 2 - 1) + wasWide;
      const most = grid.length(d) - start[d] - 1;
      const extra = fields.width.unary(
        isRoot,
        roomClass,
        most,
        given && given.end[d] - start[d] - 1,
      );
      end[d] = start[d] + 1 + extra;
      wasWide = Number(extra > 0);
    }
    return { start, end };
  }

  /** A bucket's box is all of its block, unless some side of it was kept exact. */
  private trim(snapped: Region, isRoot: boolean, given?: Region): Region {
    const isTrimmed = given !== undefined && !contains(given, snapped);
    return this.coder.flag(this.trimmed, Number(isRoot), isTrimmed)
      ? this.region(snapped, given)
      : snapped;
  }

  private region(parent: Region, given?: Region): Region {
    const region = codeRegion(this.coder, this.regions, parent, given);
    checkRegion(region, parent, this.axes);
    return region;
  }
}

/** Siblings in the order of their first cells, in which the last column varies fastest. */
function place(siblings: readonly SnappedBucket[], grid: SiblingGrid): Placed[] {
  const placed = siblings.map((bucket) => {
    const block = grid.blockAround(bucket);
    const cell = block.start.reduce(
      (index, step, d) => index * grid.columns[d].slabs + Math.floor(step / grid.steps[d]),
      0,
    );
    return { bucket, block, cell };
  });
  return placed.sort((a, b) => a.cell - b.cell);
}

function totalOf({ count, children }: SnappedBucket): number {
  return children.reduce((sum, child) => sum + totalOf(child), count);
}
