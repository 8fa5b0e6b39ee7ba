import { DuckDBInstance } from '@duckdb/node-api';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { parseWhere } from '../src/index.js';
import { createNormalizer, decompose } from '../src/internal.js';
import { columns, createTable, passingIds, whereObjects, whereTexts } from './cases.js';

const RUNS = 400;

const instance = await DuckDBInstance.create(':memory:', { threads: '1' });
const database = await instance.connect();
// Optimising a query of so few rows takes longer than running it.
await database.run(`pragma disable_optimizer; ${createTable}`);
afterAll(() => instance.closeSync());

async function trueIds(sql) {
  const result = await database.runAndReadAll(`select id from cells where ${sql} order by id`);
  return result.getColumns()[0] ?? [];
}

const normalize = createNormalizer(columns);

test.each([
  ['every column', undefined],
  ['two columns', ['i', 's']],
])('where objects on %s pass the rows that DuckDB does', async (_, names) => {
  await fc.assert(
    fc.asyncProperty(whereObjects(names), async ({ object, sql }) => {
      const ids = await trueIds(sql);
      const filter = normalize(object);
      expect(passingIds(filter)).toEqual(ids);
      expect(passingIds(decompose(filter))).toEqual(ids);
    }),
    { seed: 16, numRuns: RUNS },
  );
});

test('SQL text passes the rows that DuckDB does, with or without the columns', async () => {
  await fc.assert(
    fc.asyncProperty(whereTexts(), async (sql) => {
      const ids = await trueIds(sql);
      expect(passingIds(normalize(parseWhere(sql)))).toEqual(ids);
      expect(passingIds(normalize(parseWhere(sql, { columns })))).toEqual(ids);
    }),
    { seed: 16, numRuns: 2 * RUNS },
  );
});
