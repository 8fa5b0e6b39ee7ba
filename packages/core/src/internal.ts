// What the estimator packages build on. It is not for users, and changes in any release: each
// estimator depends on one exact version of core.
export { extremesOf, firstAbove, type Run } from './arrays.js';
export { Axis, quarterOf, share } from './axis.js';
export { BaseHistogram, COUNT, HIGH, LOW } from './base-histogram.js';
export {
  BitReader,
  bitsFor,
  checkField,
  corrupt,
  readFloat,
  readSmall,
} from './bytes/bit-reader.js';
export { BitWriter } from './bytes/bit-writer.js';
export { seal, unseal } from './bytes/envelope.js';
export { readAxis, readPosition, writeAxis, writePosition } from './bytes/stored-axis.js';
export { describe } from './errors.js';
export { Heap } from './heap.js';
export {
  budgetTooSmall,
  BUILD_OPTIONS,
  checkBudget,
  checkBytes,
  checkChoice,
  checkOptionNames,
  checkType,
  checkWhole,
  invalidOption,
  overLimit,
} from './input/options.js';
export { checkKind, checkLabels, stepOf, widerKind } from './input/column-info.js';
export { checkShape, readRows } from './input/rows.js';
export { readTable, type Table } from './input/table.js';
export { locate } from './query.js';
export * from './region.js';
export { MAX_COLUMNS, MAX_ROWS, type Summary } from './summary.js';
export { listBuckets, MAX_DEPTH, type NestedBucket } from './tree/bucket-tree.js';
export { flatten } from './tree/flatten.js';
export { measureTree } from './tree/measure.js';
export { bucketBits, readBuckets, writeBuckets } from './tree/stored-tree.js';
