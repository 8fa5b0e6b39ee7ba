import type { Kernel } from '../options.js';
import { NEGLIGIBLE } from '../own-region.js';

/** Those among which `auto` chooses. */
const AUTO_KERNELS: readonly Kernel[] = ['uniform', 'linear', 'polynomial', 'exponential'];

/** In the order of their stored codes. */
export const KERNELS = ['auto', ...AUTO_KERNELS, 'quadratic'] as const;

export interface KernelSettings {
  readonly kernel: Kernel | 'auto';
  readonly degree: number;
  readonly coverThreshold: number;
}

/** The kernels that a histogram may answer with. What is kept for each kernel is in this order. */
export function kernelsOf({ kernel }: Pick<KernelSettings, 'kernel'>): readonly Kernel[] {
  return kernel === 'auto' ? AUTO_KERNELS : [kernel];
}

/** The shifted exponential has a parameter to spare: its fall over the support. Arbitrary. */
const DECAY = 4;

/**
 * The paper's g, as a share of the hole's density: 1 at `inner` (its u) and 0 at 1 (its dis), with
 * distances measured in units of dis.
 */
export function falloff(kernel: Kernel, degree: number, inner: number, distance: number): number {
  const along = (distance - inner) / (1 - inner);
  switch (kernel) {
    case 'uniform':
      return 0;
    case 'linear':
      return 1 - along;
    case 'polynomial':
      return (1 - distance ** degree) / (1 - inner ** degree);
    case 'exponential':
      return Math.expm1(DECAY * (1 - along)) / Math.expm1(DECAY);
    case 'quadratic':
      // at² + bt is 0 at the barycentre too, so it peaks halfway, and cannot be 1 at a u of 0.
      return (distance / Math.max(inner, NEGLIGIBLE)) * (1 - along);
  }
}
