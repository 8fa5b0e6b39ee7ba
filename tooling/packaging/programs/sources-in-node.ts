import { RangecastError } from '@rangecast/core';
import { openTable } from '@rangecast/sources/database';
import { readColumns } from '@rangecast/sources/node';

export async function run(): Promise<number[]> {
  const options = { columns: ['x', 'y'] };
  const csv = await readColumns('*.csv', options);
  const parquet = await readColumns('grid.parquet', options);
  const table = await openTable('grid.parquet', options);
  const count = await table.count({ min: [0, 0], max: [9, 49] }).finally(() => table.close());

  // With a second copy of core, an entry's errors would be of another class.
  const refusals = await Promise.all(
    [readColumns, openTable].map((open) => open('absent.csv', options).catch((error) => error)),
  );
  const typed = refusals.filter((error) => error instanceof RangecastError);
  return [csv.rows, parquet.rows, count, typed.length];
}

// @ts-expect-error The columns must be chosen.
export const misuse = () => openTable('grid.parquet', {});
