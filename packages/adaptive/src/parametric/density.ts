// How each density turns a tree into counts.
import { COUNT, flatten, measureTree, type Region } from '@rangecast/core/internal';
import { regionIn } from '../boxes.js';
import type { Density } from '../options.js';
import type { Hole } from '../tree/hole.js';
import { estimateAdded, withKernel } from './added.js';
import { kernelsOf, type KernelSettings } from './kernels.js';
import { estimateByPhi } from './phi.js';
import { estimatePieces, layOutPieces, measurePieces } from './pieces.js';

/** In the order of their stored codes. */
export const DENSITIES: readonly Density[] = ['added', 'blended', 'tilted', 'paper'];

export interface DensitySettings extends KernelSettings {
  readonly density: Density;
}

/** Leaves its estimate of the rows in a range of positions at `answer[COUNT]`. */
export type Counter = (range: Float64Array, answer: Float64Array) => void;

/** Lays the tree out to count with the `k`th of its kernels. */
export function counterOf(root: Hole, k: number, settings: DensitySettings): Counter {
  const kernel = kernelsOf(settings)[k];
  const { density } = settings;
  if (density === 'tilted' || (density === 'blended' && kernel !== 'uniform')) {
    const nodes = layOutPieces(root, k, settings);
    const edges = new Float64Array(2 * root.start.length);
    return (range, answer) => measurePieces(nodes, range, edges, answer);
  }
  if (density === 'paper' && kernel !== 'uniform') {
    const alone = { ...settings, kernel };
    return (range, answer) => {
      answer[COUNT] = estimateByPhi(root, regionIn(range), alone)[0];
    };
  }
  const nodes = flatten([kernel === 'uniform' ? root : withKernel(root, k, settings)]);
  return (range, answer) => measureTree(nodes, range, answer);
}

const ESTIMATORS = {
  added: estimateAdded,
  blended: estimatePieces,
  tilted: estimatePieces,
  paper: estimateByPhi,
};

/** Each kernel's estimate of the rows in a query. */
export function estimateByKernel(root: Hole, query: Region, settings: DensitySettings): number[] {
  return ESTIMATORS[settings.density](root, query, settings);
}
