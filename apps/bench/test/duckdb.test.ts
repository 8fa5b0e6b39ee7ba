import { focusedWorkload } from '@rangecast/evaluation';
import { containsRow } from '@rangecast/geometry';
import { expect, test } from 'vitest';
import { clustered } from '../src/data/clustered.js';
import { loadIntoDuckDB, withDuckDB } from '../src/peers/duckdb.js';

test('DuckDB returns what a scan does, from no rows to several chunks', () =>
  withDuckDB(async (duckdb) => {
    const columns = clustered(5000, 2);
    const database = await loadIntoDuckDB(duckdb, columns);
    const none = { min: [8, 8], max: [9, 9] };
    const all = { min: [-9, -9], max: [9, 9] };
    for (const box of [none, all, ...focusedWorkload(columns, { size: 10 })]) {
      const isIn = (_, row) => containsRow(box, columns, row);
      expect(await database.select(box)).toEqual(columns.map((column) => column.filter(isIn)));
    }
  }));
