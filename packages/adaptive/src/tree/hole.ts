import { volumeShare, type NestedBucket, type Region } from '@rangecast/core/internal';
import { across, NEGLIGIBLE } from '../own-region.js';
import { countBits, placeBits } from './packed-holes.js';
import { ownMass, sloped, type Tilt } from '../parametric/tilt.js';

/**
 * A bucket that can change. What is derived from it is kept until a change touches it, and is then
 * worked out from its children alone, so a loaded tree has the same values to the last bit.
 */
export class Hole implements NestedBucket {
  readonly start: readonly number[];
  readonly end: readonly number[];
  parent: Hole | undefined;
  children: readonly Hole[] = [];
  /** The share of its parent's box that it takes up. */
  share = 1;
  /** The share of its box that is its own region. */
  ownShare = 1;
  /** The sum of every fall in `ownShare` so far. It never goes down. */
  lost = 0;
  /**
   * A cache for the search for merges. For a later sibling, it has the parent's own share in the box
   * around the two when that was measured, plus the parent's `lost` at that time. So the entry, less
   * the parent's `lost` now, is a lower bound on that share now.
   */
  readonly between = new Map<Hole, number>();
  /** Counts the changes to it, to its descendants, and of its parent. */
  revision = 0;
  private own: number;
  private ownTilt: Tilt | undefined;
  private keptTotal: number | undefined;
  private keptSize: number | undefined;
  private keptOccupied: number | undefined;
  private keptBits: number | undefined;
  private keptCountBits: number | undefined;
  private keptPlaceBits: number | undefined;
  private keptMoments: readonly number[] | undefined;

  constructor({ start, end }: Region, count: number, children: readonly Hole[] = []) {
    this.start = start;
    this.end = end;
    this.own = count;
    this.adopt(children);
  }

  static from(bucket: NestedBucket): Hole {
    const children = bucket.children.map((child) => Hole.from(child));
    return new Hole(bucket, bucket.count, children);
  }

  get count(): number {
    return this.own;
  }

  set count(count: number) {
    this.own = count;
    this.keptCountBits = undefined;
    if (count === 0) this.ownTilt = undefined;
    this.touch();
  }

  /** How its own rows lean. Only the tilted density sets one, and never on an empty bucket. */
  get tilt(): Tilt | undefined {
    return this.ownTilt;
  }

  set tilt(tilt: Tilt | undefined) {
    this.ownTilt = this.own > 0 ? tilt : undefined;
    this.touch();
  }

  /** The share of its parent's box that is its own region. */
  get ownVolume(): number {
    return this.share * this.ownShare;
  }

  /** Its rows, with its descendants'. */
  get total(): number {
    return (this.keptTotal ??= this.children.reduce((sum, { total }) => sum + total, this.own));
  }

  /** The number of buckets: itself and its descendants. */
  get size(): number {
    return (this.keptSize ??= this.children.reduce((sum, { size }) => sum + size, 1));
  }

  /** How many of those have rows of their own. */
  get occupied(): number {
    return (this.keptOccupied ??= this.children.reduce(
      (sum, { occupied }) => sum + occupied,
      Math.sign(this.own),
    ));
  }

  /** The bits that its count and its descendants take when they are packed. */
  get bits(): number {
    return (this.keptBits ??= this.children.reduce(
      (sum, child) => sum + (child.keptPlaceBits ??= placeBits(child, this)) + child.bits,
      (this.keptCountBits ??= countBits(this.own)),
    ));
  }

  /**
   * For each column, the sum over those rows of their places across its box. The barycentre is this
   * over `total`.
   */
  get moments(): readonly number[] {
    if (this.keptMoments) return this.keptMoments;
    const tilted = this.tilt && ownMass(sloped(this, this.tilt)).centre;
    return (this.keptMoments = this.start.map((_, d) => {
      let inHoles = 0;
      let ownMoment = 0.5;
      for (const child of this.children) {
        const from = across(this, d, child.start[d]);
        const to = across(this, d, child.end[d]);
        inHoles += child.total * from + child.moments[d] * (to - from);
        ownMoment -= (child.share * (from + to)) / 2;
      }
      const ownCentre = this.ownShare < NEGLIGIBLE ? 0.5 : ownMoment / this.ownShare;
      return inHoles + this.own * (tilted?.[d] ?? Math.min(Math.max(ownCentre, 0), 1));
    }));
  }

  /** Puts other buckets in the place of some children. Its own region only grows or only shrinks. */
  replace(leaving: readonly Hole[], arriving: readonly Hole[]): void {
    const staying = this.children.filter((child) => !leaving.includes(child));
    for (const { between } of staying) {
      if (between.size > 0) for (const sibling of leaving) between.delete(sibling);
    }
    const before = this.ownShare;
    this.adopt(staying.concat(arriving));
    this.lost += Math.max(before - this.ownShare, 0);
  }

  /** Itself and its descendants, in preorder. */
  list(into: Hole[] = []): Hole[] {
    into.push(this);
    for (const child of this.children) child.list(into);
    return into;
  }

  private adopt(children: readonly Hole[]): void {
    let ownShare = 1;
    for (const child of children) {
      if (child.parent !== this) {
        child.parent = this;
        child.share = volumeShare(child, this);
        child.keptPlaceBits = undefined;
        child.between.clear();
        child.revision++;
      }
      ownShare -= child.share;
    }
    this.children = children;
    this.ownShare = Math.max(ownShare, 0);
    this.touch();
  }

  private touch(): void {
    this.keptTotal =
      this.keptSize =
      this.keptOccupied =
      this.keptBits =
      this.keptMoments =
        undefined;
    this.revision++;
    this.parent?.touch();
  }
}

/** Keeps what `derive` gives for a bucket until it changes. A bucket's settings never do. */
export function keptUntilChange<Settings extends unknown[], Value>(
  derive: (bucket: Hole, ...settings: Settings) => Value,
): typeof derive {
  const cache = new WeakMap<Hole, { revision: number; value: Value }>();
  return (bucket, ...settings) => {
    const kept = cache.get(bucket);
    if (kept?.revision === bucket.revision) return kept.value;
    const value = derive(bucket, ...settings);
    cache.set(bucket, { revision: bucket.revision, value });
    return value;
  };
}

/** The rows in `part` of `whole`. They are rounded, so that every count and total stays exact. */
export function portion(rows: number, part: number, whole: number): number {
  return part < whole ? Math.round(rows * (part / whole)) : rows;
}
