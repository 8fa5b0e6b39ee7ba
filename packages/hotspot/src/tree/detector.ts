// A hotspot of a region with size S and F rows is a window of the region's shape, with size S/s,
// that holds at least F/f rows. It is then at least k = s/f times as dense as the region.
import { checkChoice, invalidOption } from '@rangecast/core/internal';
import type { HotspotOptions } from '../build.js';
import type { Cluster, Points } from '../points.js';
import { detectOnGrid } from './detect.js';
import { sweepDetector } from './sweep.js';

/** Finds at most `budget` disjoint hotspots in a cluster that has more points than that. */
export type Detector = (points: Points, region: Cluster, budget: number) => Cluster[];

/** At this density, a window of the grid is one cell. */
const MAX_DENSITY = 64;

export function detectorOf({
  paper,
  detector = paper ? 'sweep' : 'grid',
  minDensity = 1,
}: HotspotOptions): Detector {
  checkChoice('detector', detector, ['grid', 'sweep']);
  if (!(Number.isFinite(minDensity) && minDensity >= 1 && minDensity <= MAX_DENSITY)) {
    throw invalidOption('minDensity', minDensity, `a number from 1 to ${MAX_DENSITY}`);
  }
  if (detector === 'sweep') return sweepDetector(minDensity);
  return (points, region, budget) => detectOnGrid(points, region, budget, minDensity);
}
