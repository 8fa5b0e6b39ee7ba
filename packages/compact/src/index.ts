export { buildCompact, type CompactOptions } from './builder/build.js';
export type { Compact, CompactEstimator, GridOptions } from './compact.js';
export { loadCompact } from './histogram.js';
export { tileBox } from './mercator.js';
