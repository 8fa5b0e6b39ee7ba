import type { STHolesOptions } from '@rangecast/adaptive';
import type { Box, ColumnKind, Columns } from '@rangecast/core';
import { checkLabels, type Summary } from '@rangecast/core/internal';
import { boundingBox } from '@rangecast/geometry';

/** All that learning needs of a table: its columns, size and extent, and the rows in a box. */
export interface QuerySource extends Summary {
  /** The smallest box around the rows, if there are any. */
  readonly domain: Box | undefined;
  readonly select: (box: Box) => Float64Array[] | Promise<Float64Array[]>;
  readonly count: (box: Box) => number | Promise<number>;
}

/** A table in memory. A row with a NaN is skipped. */
export interface PointTable {
  readonly columns: Columns;
  readonly names?: readonly string[];
  readonly kinds: readonly ColumnKind[];
}

/** A table in memory, whose queries `index` answers. */
export function querySourceOf(
  { columns, kinds, names = checkLabels({}, columns.length) }: PointTable,
  index: Pick<QuerySource, 'rows' | 'select' | 'count'>,
): QuerySource {
  return {
    columns: names.map((name, d) => ({ name, kind: kinds[d] })),
    rows: index.rows,
    skippedRows: columns[0].length - index.rows,
    domain: boundingBox(columns),
    select: (box) => index.select(box),
    count: (box) => index.count(box),
  };
}

/** The options of a learner that knows the table's columns, and nothing of its rows. */
export function emptyStart({ columns, rows }: QuerySource): STHolesOptions {
  return {
    names: columns.map(({ name }) => name),
    // With no values to tell a kind from, `number` refuses the fewest later.
    kinds: columns.map(({ kind }) => (rows > 0 ? kind : 'number')),
  };
}

/** The options of a learner that takes the table's rows to be spread evenly over its extent. */
export function uniformStart(source: QuerySource): STHolesOptions {
  const { domain, rows, skippedRows } = source;
  return { ...emptyStart(source), domain, rows, skippedRows };
}
