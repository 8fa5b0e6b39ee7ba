export { buildSpline } from './build.js';
export { loadSpline } from './histogram.js';
export type { SplineOptions, SplinePartitioner } from './options.js';
export type { SplineModel } from './bucket.js';
export type { Spline } from './spline.js';
export type { SplineInput } from './pairs.js';
