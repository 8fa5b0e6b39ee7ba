import { RangecastError } from '@rangecast/core';
import { checkCorners } from '../shapes/corner-columns.js';
import type { ShapeChoice } from '../shapes/options.js';
import { tableOf, type Table } from '../table.js';
import type { DatabaseTable, TableOptions } from './table.js';

/** The options of `openShapes`. */
export interface ShapeTableOptions extends ShapeChoice, Omit<TableOptions, 'columns'> {}

/** The shapes of a table in a database. Access is read-only. */
export interface ShapeTable {
  /** Fetches each row's bounding box, as `readCorners` gives those of a file. */
  readCorners(): Promise<Table>;
  /** Ends the connection. A server is first told to cancel any query that is running. */
  close(): Promise<void>;
}

/** Columns of corners come in one answer, which a driver holds whole. */
const MOST_FETCHED = 20_000_000;

/** A database's rows have no order, so none is the first to be skipped. */
export function unordered(table: Table): Table {
  return { ...table, firstSkippedRow: undefined };
}

export function shapesInColumns(table: DatabaseTable, { wrap }: ShapeChoice): ShapeTable {
  const { names, kinds, rows, skippedRows } = table;
  async function readCorners(): Promise<Table> {
    if (rows > MOST_FETCHED) {
      throw new RangecastError(
        'LIMIT_EXCEEDED',
        `The table has ${rows} boxes, and all would have to be fetched; use views of ${MOST_FETCHED} at most, and combine the results.`,
      );
    }
    const [min, max] = [-Infinity, Infinity].map((end) => names.map(() => end));
    const columns = (await table.select({ min, max })).map((fetched, c) => {
      const values = new Float64Array(fetched.length + skippedRows).fill(NaN);
      values.set(fetched);
      return { name: names[c], kind: kinds[c], values };
    });
    return unordered(checkCorners(tableOf(columns), { wrap }, () => 'A row'));
  }
  return { readCorners, close: () => table.close() };
}
