import type { TableColumnInfo } from '@rangecast/core';
import { RangeDecoder } from '@rangecast/core/internal';
import { bodyOf } from './format/read-table.js';
import { codeTable } from './format/stored-table.js';
import { EMPTY_BIN, INFINITY_BIN, MINUS_INFINITY_BIN, type Marginal } from './model.js';
import type { ReadonlyTableSummary } from './readonly-summary.js';

/** A value as a filter takes it. Dates and timestamps are milliseconds since 1970 in UTC. */
export type ColumnValue = number | string | boolean;

/** What a summary knows of one column. */
export interface ColumnDescription extends TableColumnInfo {
  /** The rows whose cell is empty, exactly. */
  readonly emptyRows: number;
  /**
   * The number of different values, not counting the empty cell. It is exact after a build from rows
   * in memory, and may otherwise be an estimate.
   */
  readonly distinct: number;
  /** The most rows by which a count in `values` may be off. Only merges and updates make it over 0. */
  readonly uncertainRows: number;
  /**
   * The values whose rows the summary counts one by one, the commonest first. Under a tight budget,
   * a number that is no commoner than its neighbours is not among them.
   */
  readonly values: readonly {
    /** As a filter takes it. */
    readonly value: ColumnValue;
    /** The rows that hold it. */
    readonly count: number;
  }[];
  /** The size of its name and its own histogram. The rest of a file is the clusters. */
  readonly bytes: number;
}

/** What is in a summary. */
export interface TableDescription {
  /** In the summary's order. */
  readonly columns: readonly ColumnDescription[];
  /** The number of groups of similar rows. */
  readonly clusters: number;
}

/**
 * Tells what a summary holds: each column's empty cells, distinct values, commonest values and size.
 *
 * @example
 * ```js
 * import { buildTable, describeTable } from '@rangecast/table';
 *
 * const [colour] = describeTable(buildTable({ colour: ['red', null, 'red'] })).columns;
 * console.log(colour.emptyRows, colour.values[0].value, colour.values[0].count); // 1 red 2
 * ```
 */
export function describeTable(summary: Pick<ReadonlyTableSummary, 'toBytes'>): TableDescription {
  const decoder = new RangeDecoder(bodyOf(summary.toBytes()));
  const ends = [decoder.length];
  const { marginals, clusters } = codeTable(decoder, undefined, () => ends.push(decoder.length));
  const columns = marginals.map((marginal, d) => ({
    ...marginal.column,
    emptyRows: marginal.binCounts[EMPTY_BIN],
    distinct: marginal.distinct,
    uncertainRows: marginal.uncertain,
    values: listValues(marginal).sort((a, b) => b.count - a.count),
    bytes: ends[d + 1] - ends[d],
  }));
  return { columns, clusters: clusters.length };
}

function listValues(marginal: Marginal): { value: ColumnValue; count: number }[] {
  const { counts, binCounts, column } = marginal;
  if (marginal.type === 'text')
    return marginal.dictionary.map((value, i) => ({ value, count: counts[i] }));
  const { axis, starts, ends } = marginal;
  const singles = starts.flatMap((start, i) =>
    axis.after(start) === ends[i] ? [{ value: axis.value(start) + 0, count: counts[i] }] : [],
  );
  return [
    { value: -Infinity, count: binCounts[MINUS_INFINITY_BIN] },
    ...singles,
    { value: Infinity, count: binCounts[INFINITY_BIN] },
  ]
    .filter(({ count }) => count > 0)
    .map(({ value, count }) => ({ value: column.kind === 'boolean' ? value === 1 : value, count }));
}
