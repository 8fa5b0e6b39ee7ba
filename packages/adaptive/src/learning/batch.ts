// A batch of rows that is announced but not seen.
import {
  contains,
  hull,
  intersection,
  intersects,
  volumeShare,
  type Region,
} from '@rangecast/core/internal';
import { ownShareIn } from '../own-region.js';
import { fitTilt, massIn, ownMass, sloped } from '../parametric/tilt.js';
import { Hole, portion } from '../tree/hole.js';
import { drillHole, enlarge } from './drill.js';
import { shrink } from './candidates.js';

/** Scales every bucket alike. An empty tree gets the rows evenly. */
export function scaleTo(root: Hole, rows: number): void {
  if (root.total === 0) {
    spread(root, root, rows);
    return;
  }
  const buckets = root.list();
  const counts = apportion(
    rows,
    buckets.map(({ count }) => count),
  );
  buckets.forEach((bucket, i) => (bucket.count = counts[i]));
}

/** Adds rows evenly over a region, and returns the root. */
export function addWithin(root: Hole | undefined, region: Region, rows: number): Hole {
  if (!root) return new Hole(region, rows);
  const around = contains(root, region) ? root : enlarge(root, hull([root, region]), 0);
  spread(around, region, rows);
  return around;
}

/** Where the region takes only part of a bucket, a hole keeps the new rows from the rest of it. */
function spread(bucket: Hole, region: Region, rows: number): void {
  const box = intersection(bucket, region);
  const met = bucket.children.filter((child) => intersects(child, box));
  const part = { ...box, children: met.map((child) => intersection(child, box)) };
  const ownShare = ownShareIn(part, box);
  const [own, ...inner] = apportion(rows, [
    ownShare,
    ...part.children.map((child) => volumeShare(child, box)),
  ]);
  met.forEach((child, i) => spread(child, box, inner[i]));

  const hole = own > 0 && !contains(box, bucket) ? shrink(box, met) : undefined;
  if (!hole) {
    const masses = bucket.tilt && [massIn(bucket, bucket.count), massIn(part, own)];
    bucket.count += own;
    if (masses) bucket.tilt = fitTilt(bucket, masses, bucket.tilt);
    return;
  }
  const oldRows = ownRowsIn(bucket, hole);
  bucket.count += own;
  drillHole(bucket, hole, oldRows + portion(own, ownShareIn(part, hole), ownShare));
}

function ownRowsIn(bucket: Hole, region: Region): number {
  if (!bucket.tilt) return portion(bucket.count, ownShareIn(bucket, region), bucket.ownShare);
  const whole = sloped(bucket, bucket.tilt);
  return portion(bucket.count, ownMass(whole, region).share, ownMass(whole).share);
}

/** Shares out whole rows in proportion to some weights. If those are all 0, the first gets all. */
function apportion(rows: number, weights: readonly number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  let passed = 0;
  let given = 0;
  return weights.map((weight) => {
    passed += weight;
    const part = portion(rows, passed, total) - given;
    given += part;
    return part;
  });
}
