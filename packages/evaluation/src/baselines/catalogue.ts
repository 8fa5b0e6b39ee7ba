import { equiDepth } from './equi-depth.js';
import { genHist } from './genhist.js';
import { independent } from './independent.js';
import type { Method } from './method.js';
import { minSkew } from './minskew.js';
import { rkHist } from './rk-hist.js';
import { sample } from './sample.js';
import { sap } from './sap/sap.js';
import { uniform } from './uniform.js';
import { wavelet } from './wavelet.js';

/** The name of one of the {@link BASELINES}. */
export type BaselineName =
  | 'uniform'
  | 'independent'
  | 'sample'
  | 'equi-depth'
  | 'minskew'
  | 'genhist'
  | 'rk-hist'
  | 'wavelet'
  | 'sap0'
  | 'sap1';

/** Every baseline. A later release may add more. */
export const BASELINES: readonly {
  /** What {@link buildBaseline} knows it by. */
  readonly name: BaselineName;
  /** The fewest and the most columns that it takes. */
  readonly columns: readonly [least: number, most: number];
}[] = [
  { name: 'uniform', columns: [1, 16] },
  { name: 'independent', columns: [1, 16] },
  { name: 'sample', columns: [1, 16] },
  { name: 'equi-depth', columns: [1, 16] },
  { name: 'minskew', columns: [2, 8] },
  { name: 'genhist', columns: [2, 8] },
  { name: 'rk-hist', columns: [2, 8] },
  { name: 'wavelet', columns: [1, 1] },
  { name: 'sap0', columns: [1, 1] },
  { name: 'sap1', columns: [1, 1] },
];

export const METHODS: Readonly<Record<BaselineName, Method>> = {
  uniform,
  independent,
  sample,
  'equi-depth': equiDepth,
  minskew: minSkew,
  genhist: genHist,
  'rk-hist': rkHist,
  wavelet,
  sap0: sap(0),
  sap1: sap(1),
};
