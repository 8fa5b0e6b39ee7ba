// A SOURCE as a whole: as points to build from, or as every row.
import { RangecastError } from '@rangecast/core';
import type { Cells } from '@rangecast/sources/database';
import type { Table } from '@rangecast/sources/node';
import { everywhere } from '../queries.js';
import { warn, withProgress } from '../terminal.js';
import { grouped } from '../wording.js';
import type { SourceFlags } from './flags.js';
import { isUrl } from './location.js';
import { withSource } from './open.js';

/** The most rows that are fetched from a database. */
const MOST_FETCHED = 20_000_000;

export type Points = Pick<Cells, 'columns' | 'names' | 'kinds'> &
  Partial<Cells> &
  Partial<Pick<Table, 'firstSkippedLine'>>;

/** A file's rows, or the cells that a database reduces its table to. */
export function readPoints(location: string, flags: SourceFlags): Promise<Points> {
  return withSource<Points>(location, flags, {
    inMemory: ({ columns, names, kinds, rounded, float32, firstSkippedLine }) => ({
      columns,
      names,
      kinds,
      rounded,
      float32,
      firstSkippedLine,
    }),
    inDatabase: async (table, names) => {
      const cells = await withProgress('Reducing', (onProgress) => table.reduce({ onProgress }));
      if (cells.approximate) {
        const remedy = isUrl(location) || flags.table ? '' : ' For bounds, give --engine memory.';
        warn(
          `The table was reduced to ${grouped(cells.weights.length)} cells, so the histogram gives no bounds.${remedy}`,
        );
      }
      return { ...cells, names };
    },
  });
}

/** Every row, in memory. A database's skipped rows are counted, and have no place in the columns. */
export function readRows(location: string, flags: SourceFlags): Promise<Table> {
  const engine = flags.engine ?? (isUrl(location) ? undefined : 'memory');
  return withSource(
    location,
    { ...flags, engine },
    {
      inMemory: (table) => table,
      inDatabase: async (table, names) => {
        const { kinds, skippedRows } = table;
        if (table.rows > MOST_FETCHED) {
          throw new RangecastError(
            'LIMIT_EXCEEDED',
            `The table has ${grouped(table.rows)} rows, and all would have to be fetched; use a view of ${grouped(MOST_FETCHED)} at most.`,
          );
        }
        const columns = await table.select(everywhere(names.length));
        const rows = columns[0].length;
        return {
          columns,
          names,
          kinds,
          rows,
          skippedRows,
          firstSkippedRow: undefined,
          firstSkippedLine: undefined,
          titleLines: 0,
        };
      },
    },
  );
}
