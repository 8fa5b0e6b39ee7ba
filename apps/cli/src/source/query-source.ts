import type { Box } from '@rangecast/core';
import { querySourceOf, type QuerySource } from '@rangecast/methods/internal';
import type { SourceFlags } from './flags.js';
import { withSource } from './open.js';

/** Does work with a database's table, or with a file read into memory, where each query is a scan. */
export function withQuerySource<T>(
  location: string,
  flags: SourceFlags,
  work: (source: QuerySource) => Promise<T>,
): Promise<T> {
  return withSource(location, flags, {
    inMemory: (table) => {
      const selected = new Uint32Array(table.rows + table.skippedRows);
      const select = (box: Box): Float64Array[] => rowsIn(box, table.columns, selected);
      const count = (box: Box): number => select(box)[0].length;
      return work(querySourceOf(table, { rows: table.rows, select, count }));
    },
    inDatabase: (table, names) =>
      work({
        columns: names.map((name, d) => ({ name, kind: table.kinds[d] })),
        rows: table.rows,
        skippedRows: table.skippedRows,
        domain: table.domain,
        select: (box) => table.select(box),
        count: (box) => table.count(box),
      }),
  });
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
