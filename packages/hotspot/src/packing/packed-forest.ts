// A forest of snapped buckets, as the fields of a range coder. docs/format.md specifies them.
import {
  bitsFor,
  checkField,
  checkRegion,
  codeRegion,
  codeWhole,
  contains,
  MAX_DEPTH,
  powerOfTwo,
  REGION_CONTEXTS,
  WHOLE_CONTEXTS,
  wholeRegion,
  type Axis,
  type Contexts,
  type RangeCoder,
  type Region,
} from '@rangecast/core/internal';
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

/** Numbers under this are coded in unary. */
const SMALL = 8;
/** Numbers are classed by their length in bits, up to this many classes. */
const CLASSES = 16;
const classOf = (size: number): number => Math.min(bitsFor(size), CLASSES - 1);

/** The contexts of one field: a set for each class, among the roots and among other siblings. */
const field = (): Contexts => new Int32Array(2 * CLASSES * WHOLE_CONTEXTS);
const at = (isRoot: boolean, sizeClass: number): number =>
  (2 * sizeClass + Number(isRoot)) * WHOLE_CONTEXTS;

/** The first class of `codeWhole` for a number that is expected to be about so large. */
const unitFor = (expected: number): number => powerOfTwo(Math.max(bitsFor(expected) - 2, 0));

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

class ForestCoder {
  private readonly regions = new Int32Array(REGION_CONTEXTS);
  private readonly siblings = field();
  private readonly across = field();
  private readonly gaps = field();
  private readonly offsets = field();
  private readonly widths = field();
  private readonly trimmed = field();
  private readonly totals = field();
  private readonly large = new Int32Array(WHOLE_CONTEXTS);
  private refinement = 0;
  private buckets = 0;

  constructor(
    private readonly coder: RangeCoder,
    private readonly axes: readonly Axis[],
  ) {}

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
    const { coder } = this;
    const isRoot = depth === 0;
    const most = Math.min(total, depth > MAX_DEPTH ? 0 : MAX_BUCKETS - this.buckets);
    const size = codeWhole(
      coder,
      this.siblings,
      at(isRoot, classOf(total)),
      most,
      given?.children.length,
    );
    if (size === 0) return { start: box.start, end: box.end, count: total, children: [] };
    this.buckets += size;
    coder.spend(size * BUCKET_WORK);

    const across =
      1 +
      this.small(
        this.across,
        at(isRoot, Math.min(size, CLASSES - 1)),
        MAX_ACROSS - 1,
        (given?.across ?? 1) - 1,
      );
    const grid = new SiblingGrid(
      this.axes,
      across,
      stepsInCell(isRoot, this.refinement),
      box,
      frame,
    );
    const cells = grid.columns.reduce((product, { slabs }) => product * slabs, 1);
    const placed = given && place(given.children, grid);
    const children: SnappedBucket[] = [];
    let [cell, gap, rows, unplaced] = [0, 0, 1, total];
    for (let left = size; left > 0; left--) {
      const next = placed?.[size - left];
      // Roots are many, and each is like the last. Other siblings share out what their parent has.
      const likelyGap = isRoot ? gap : Math.floor((cells - cell) / (left + 1));
      const likelyRows = isRoot ? rows : Math.floor(unplaced / (left + 1));
      gap = codeWhole(
        coder,
        this.gaps,
        at(isRoot, classOf(likelyGap)),
        cells - 1 - cell,
        next && next.cell - cell,
        isRoot ? 1 : unitFor(likelyGap),
      );
      cell += gap;
      const snapped = grid.regionOf(this.block(grid, cell, isRoot, next?.block));
      checkRegion(snapped, box, this.axes);
      const isTrimmed = coder.flag(
        this.trimmed,
        Number(isRoot),
        !!next && !contains(next.bucket, snapped),
      );
      const region = isTrimmed ? this.region(snapped, next?.bucket) : snapped;
      rows =
        1 +
        codeWhole(
          coder,
          this.totals,
          at(isRoot, classOf(likelyRows)),
          unplaced - left,
          next && totalOf(next.bucket) - 1,
          isRoot ? 1 : unitFor(likelyRows),
        );
      unplaced -= rows;
      children.push(this.bucket(region, rows, depth + 1, next?.bucket));
    }
    return { start: box.start, end: box.end, count: unplaced, children };
  }

  /** A block of steps that starts in a known cell. */
  private block(grid: SiblingGrid, cell: number, isRoot: boolean, given?: Region): Region {
    const start: number[] = [];
    const end: number[] = [];
    let wasWide = false;
    for (let d = grid.steps.length - 1; d >= 0; d--) {
      const [steps, { slabs }] = [grid.steps[d], grid.columns[d]];
      const slab = cell % slabs;
      cell = (cell - slab) / slabs;
      const offset = this.small(
        this.offsets,
        at(isRoot, Number(wasWide)),
        steps - 1,
        given && given.start[d] % steps,
      );
      start[d] = slab * steps + offset;
      const context = at(
        isRoot,
        2 * Math.min(steps - offset - 1, CLASSES / 2 - 1) + Number(wasWide),
      );
      const width =
        1 +
        this.small(
          this.widths,
          context,
          grid.length(d) - start[d] - 1,
          given && given.end[d] - start[d] - 1,
        );
      end[d] = start[d] + width;
      wasWide = width > 1;
    }
    return { start, end };
  }

  /** A number from 0 to `most`, in unary while it is small, so that each such value's odds are learnt. */
  private small(contexts: Contexts, first: number, most: number, value = 0): number {
    let passed = 0;
    for (; passed < SMALL && passed < most; passed++) {
      if (!this.coder.flag(contexts, first + passed, value > passed)) return passed;
    }
    return passed + codeWhole(this.coder, this.large, 0, most - passed, value - passed);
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
