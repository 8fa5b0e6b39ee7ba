// The added density: kernels are laid over a uniform floor, and take a capped share of its rows.
import { bitsFor, intersects, type NestedBucket, type Region } from '@rangecast/core/internal';
import { ownShareIn } from '../own-region.js';
import type { Hole } from '../tree/hole.js';
import { kernelSteps } from './kernel-support.js';
import { kernelsOf, type KernelSettings } from './kernels.js';

/**
 * The tree with one kernel's steps laid over it.
 * Each count is a multiple of a grain at which every total is exact.
 */
export function withKernel(root: Hole, kernel: number, settings: KernelSettings): NestedBucket {
  const grain = 2 ** Math.min(bitsFor(root.total) - 53, 0);
  const empty = ({ start, end }: Region): NestedBucket => ({ start, end, count: 0, children: [] });
  const expand = (bucket: Hole): NestedBucket => {
    const steps = kernelSteps(bucket, settings).map(({ start, end, children, rows }) => ({
      start,
      end,
      count: Math.floor(rows[kernel] / grain) * grain,
      children: children.map(empty),
    }));
    return {
      start: bucket.start,
      end: bucket.end,
      count: steps.reduce((rest, { count }) => rest - count, bucket.count),
      children: bucket.children.map(expand),
      overlays: steps,
    };
  };
  return expand(root);
}

/** Each kernel's estimate of the rows in a query. */
export function estimateAdded(root: Hole, query: Region, settings: KernelSettings): number[] {
  const estimates = kernelsOf(settings).map(() => 0);
  const visit = (bucket: Hole): void => {
    if (!intersects(bucket, query)) return;
    const ownPart = Math.min(ownShareIn(bucket, query) / bucket.ownShare || 0, 1);
    estimates.forEach((_, k) => (estimates[k] += bucket.count * ownPart));
    for (const step of ownPart > 0 && ownPart < 1 ? kernelSteps(bucket, settings) : []) {
      const drawn = ownShareIn(step, query) / step.ownShare - ownPart;
      step.rows.forEach((rows, k) => (estimates[k] += rows * drawn));
    }
    bucket.children.forEach(visit);
  };
  visit(root);
  return estimates;
}
