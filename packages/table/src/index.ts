export type {
  Bin,
  BinOptions,
  ColumnName,
  Estimate,
  Facet,
  FacetOptions,
  Facets,
  Group,
  GroupValue,
  NumericColumnName,
  TableAggregates,
} from './aggregate/answers.js';
export { buildTable, type RowOf, type TableOptions } from './build.js';
export { describeTable } from './describe.js';
export type { ColumnDescription, ColumnValue, TableDescription } from './describe.js';
export { buildTableInEngine, type EngineTableOptions } from './engine/build-in-engine.js';
export type { FacetedTableSummary } from './faceted-summary.js';
export { mergeTables, type MergeOptions } from './merge.js';
export type { AnyRow, ReadonlyTableSummary } from './readonly-summary.js';
export { loadTable, type TableSummary } from './summary.js';
export type { TableUpdates, UpdateOptions } from './updates.js';
