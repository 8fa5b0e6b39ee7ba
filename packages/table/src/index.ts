export { buildTable, type RowOf, type TableOptions } from './build.js';
export { describeTable } from './describe.js';
export type { ColumnDescription, ColumnValue, TableDescription } from './describe.js';
export { loadTable } from './load.js';
export type { AnyRow, ReadonlyTableSummary, TableSummary } from './summary.js';
