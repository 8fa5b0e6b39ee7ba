export { buildCompact, type CompactOptions } from './builder/build.js';
export type { Compact, CompactEstimator, GridOptions } from './compact.js';
export { loadCompact } from './histogram.js';
export { tileBox } from './mercator.js';
export { buildShapes, type ShapesOptions } from './shapes/builder/build.js';
export { loadShapes } from './shapes/load.js';
export type { Shapes } from './shapes/shapes.js';
