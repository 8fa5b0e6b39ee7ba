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

type ColumnLimits = readonly [least: number, most: number];

export const METHODS: Readonly<Record<BaselineName, { method: Method; columns: ColumnLimits }>> = {
  uniform: { method: uniform, columns: [1, 16] },
  independent: { method: independent, columns: [1, 16] },
  sample: { method: sample, columns: [1, 16] },
  'equi-depth': { method: equiDepth, columns: [1, 16] },
  minskew: { method: minSkew, columns: [2, 8] },
  genhist: { method: genHist, columns: [2, 8] },
  'rk-hist': { method: rkHist, columns: [2, 8] },
  wavelet: { method: wavelet, columns: [1, 1] },
  sap0: { method: sap(0), columns: [1, 1] },
  sap1: { method: sap(1), columns: [1, 1] },
};

/** Every baseline. A later release may add more. */
export const BASELINES: readonly {
  /** What {@link buildBaseline} knows it by. */
  readonly name: BaselineName;
  /** The fewest and the most columns that it takes. */
  readonly columns: readonly [least: number, most: number];
}[] = Object.entries(METHODS).map(([name, { columns }]) => ({
  name: name as BaselineName,
  columns,
}));
