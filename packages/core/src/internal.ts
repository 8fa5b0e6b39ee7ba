// What the estimator packages build on. It is not for users, and changes in any release: each
// estimator depends on one exact version of core.
export { extremesOf, firstAbove, lowerBound, type Run } from './arrays.js';
export {
  Axis,
  MAX_DECIMALS,
  MAX_LATTICE,
  MAX_SCALED,
  powerOfTen,
  quarterOf,
  share,
  snap,
} from './axis.js';
export { BaseHistogram, COUNT, HIGH, LOW } from './base-histogram.js';
export {
  BitReader,
  bitsFor,
  checkField,
  corrupt,
  readBytes,
  readFloat,
  readSmall,
} from './bytes/bit-reader.js';
export { BitWriter } from './bytes/bit-writer.js';
export { BitDecoder, BitEncoder, codedBits } from './bytes/bit-coders.js';
export * from './bytes/coded-numbers.js';
export { RangeDecoder, type Coder, type Contexts, type RangeCoder } from './bytes/coder.js';
export { RangeEncoder } from './bytes/range-encoder.js';
export { ENVELOPE_BYTES, seal, sealBody, unseal, unsealBody } from './bytes/envelope.js';
export { readAxis, readPosition, writeAxis, writePosition } from './bytes/stored-axis.js';
export { areSidesInvalid, CORNERS, TURN } from './corners.js';
export { describe } from './errors.js';
export { goldenSequence } from './golden-sequence.js';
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
export {
  checkKind,
  checkLabels,
  DAY,
  firstMisfit,
  stepOf,
  widerKind,
} from './input/column-info.js';
export { fitAxis } from './input/fit-axis.js';
export { checkShape, readRows } from './input/rows.js';
export { readTable, toPositions, type Table } from './input/table.js';
export { readTableColumns } from './input/table-columns.js';
export {
  checkColumnCount,
  checkKinds,
  listNames,
  MAX_TABLE_COLUMNS,
  TABLE_INPUT_OPTIONS,
} from './input/table-options.js';
export {
  arrowKind,
  arrowVectors,
  isArrowTable,
  isArrowVector,
  visitArrow,
  type ArrowTable,
  type ArrowVector,
} from './input/arrow.js';
export {
  fromDecimal,
  isFaithful,
  MAX_MICROSECOND_TIME,
  NumberDecoder,
  SAFE_DIGITS,
  shortestFloat32,
  signedInteger,
  TEXT_DECODER,
  timeText,
  type Decoder,
} from './input/decoder.js';
export { ColumnBuilder, numericColumn } from './input/column-builder.js';
export { countsShapes, refuseShapes, wraps } from './parts.js';
export { locate } from './query.js';
export * from './region.js';
export { roundingOf } from './rounding.js';
export { MAX_COLUMNS, MAX_ROWS, type Summary } from './summary.js';
export type { NumericColumn, TableColumn, TextColumn } from './table-column.js';
export * from './table-engine.js';
export { lineAbove, lineBelow, powerOfTwo, stepIn } from './tree/binary-grid.js';
export * from './tree/packed-bucket.js';
export { listBuckets, MAX_DEPTH, type NestedBucket } from './tree/bucket-tree.js';
export { flatten } from './tree/flatten.js';
export { measureTree } from './tree/measure.js';
export { bucketBits, readBuckets, writeBuckets } from './tree/stored-tree.js';
