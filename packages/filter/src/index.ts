export { toBoxes } from './boxes/to-boxes.js';
export { withFilters, type FilterEstimator } from './boxes/with-filters.js';
export type { ParseOptions } from './sql/operands.js';
export { parseWhere } from './sql/parse.js';
export type { Where } from './where.js';
