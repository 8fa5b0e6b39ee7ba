import type { Kernel } from '../options.js';

/** In the order of their stored codes. */
export const KERNELS: readonly Kernel[] = ['uniform', 'linear', 'polynomial', 'exponential'];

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
  }
}
