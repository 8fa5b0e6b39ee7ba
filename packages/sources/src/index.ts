export type { ByteSource } from './bytes.js';
export { parseDate } from './cells/dates.js';
export type { ReadOptions, TextOptions } from './options.js';
export { readColumns, type DataSource } from './read.js';
export type { Table } from './table.js';
export { readLines, type Line } from './text/lines.js';
