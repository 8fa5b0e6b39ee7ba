import type { CountedBox } from '@rangecast/adaptive';
import type { Box, ColumnInfo } from '@rangecast/core';
import { boundingBox } from '@rangecast/geometry';
import type { Table } from '@rangecast/sources/node';
import type { SourceFlags } from '../source/flags.js';
import { withSource } from '../source/open.js';

/** All that learning needs of a table: its outline, and the rows in a box. */
export interface QuerySource {
  readonly columns: readonly ColumnInfo[];
  readonly rows: number;
  readonly skippedRows: number;
  /** The smallest box around the rows, if there are any. */
  readonly domain: Box | undefined;
  readonly execute: (box: Box) => Promise<Float64Array[]>;
  readonly count: (box: Box) => Promise<number>;
}

/** Does work with a database's table, or with a file read into memory, where each query is a scan. */
export function withQuerySource<T>(
  location: string,
  flags: SourceFlags,
  work: (source: QuerySource) => Promise<T>,
): Promise<T> {
  return withSource(location, flags, {
    inMemory: (table) => {
      const selected = new Uint32Array(table.rows + table.skippedRows);
      return work(querySourceOf(table, (box) => rowsIn(box, table.columns, selected)));
    },
    inDatabase: (table, names) =>
      work({
        columns: names.map((name, d) => ({ name, kind: table.kinds[d] })),
        rows: table.rows,
        skippedRows: table.skippedRows,
        domain: table.domain,
        execute: (box) => table.select(box),
        count: (box) => table.count(box),
      }),
  });
}

/** A table in memory, whose queries `select` answers. */
export function querySourceOf(table: Table, select: (box: Box) => Float64Array[]): QuerySource {
  const { columns, names, kinds, rows, skippedRows } = table;
  return {
    columns: names.map((name, d) => ({ name, kind: kinds[d] })),
    rows,
    skippedRows,
    domain: boundingBox(columns),
    execute: (box) => Promise.resolve(select(box)),
    count: (box) => Promise.resolve(select(box)[0].length),
  };
}

export async function countAll(
  source: QuerySource,
  queries: readonly Box[],
  onProgress?: (done: number) => void,
): Promise<CountedBox[]> {
  const counts: CountedBox[] = [];
  for (const box of queries) {
    counts.push({ ...box, count: await source.count(box) });
    onProgress?.(counts.length / queries.length);
  }
  return counts;
}

/** Each column in turn narrows the list of rows. A skipped row has a NaN, and so drops out. */
function rowsIn({ min, max }: Box, columns: Float64Array[], selected: Uint32Array): Float64Array[] {
  let count = selected.length;
  for (let d = 0; d < columns.length; d++) {
    const [values, low, high] = [columns[d], min[d], max[d]];
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const row = d === 0 ? i : selected[i];
      if (low <= values[row] && values[row] <= high) selected[kept++] = row;
    }
    count = kept;
  }
  return columns.map((values) => {
    const result = new Float64Array(count);
    for (let i = 0; i < count; i++) result[i] = values[selected[i]];
    return result;
  });
}
