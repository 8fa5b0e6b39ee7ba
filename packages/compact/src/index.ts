export { buildCompact, type CompactOptions } from './builder/build.js';
export type { Compact, CompactEstimator } from './compact.js';
export { loadCompact } from './histogram.js';
