export type { Box, Columns } from '@rangecast/geometry';
export { kindOf } from './bytes/envelope.js';
export { combine, loadCombined } from './combine.js';
export { RangecastError, type ErrorCode } from './errors.js';
export type {
  Bounds,
  Bucket,
  BuildOptions,
  Bytes,
  ColumnInfo,
  ColumnKind,
  Estimator,
  Histogram,
  HistogramKind,
  SkippedBucket,
  Sums,
  Value,
} from './estimator.js';
export type { Rounding } from './rounding.js';
export type { Cell, TableColumnInfo, TableColumnKind } from './table-column.js';
export type { TableEngine } from './table-engine.js';
export type { TableInput } from './input/table-columns.js';
export type { TableInputOptions } from './input/table-options.js';
