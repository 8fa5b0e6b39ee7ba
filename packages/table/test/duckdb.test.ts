import { DuckDBInstance } from '@duckdb/node-api';
import { below, pick, SEED, seeded, times } from '@rangecast/contract';
import { afterAll, describe, expect, test } from 'vitest';
import { buildTable } from '../src/index.js';
import { answer, exactly, filtersOn, isSound, orders } from './tables.js';

const TYPES = {
  integer: 'bigint',
  number: 'double',
  date: 'timestamp',
  timestamp: 'timestamp',
  boolean: 'boolean',
  text: 'varchar',
};

const instance = await DuckDBInstance.create(':memory:', { threads: '1' });
const database = await instance.connect();
afterAll(() => instance.closeSync());

/** Random filters on a table, each with DuckDB's count as `truth`. */
async function workload(table, columns, size) {
  const types = columns.map(({ name, kind }) => `${name} ${TYPES[kind]}`);
  await database.run(`create or replace table cells (${types})`);
  const appender = await database.createAppender('cells');
  table[columns[0].name].forEach((_, row) => {
    for (const { name } of columns) {
      const cell = table[name][row];
      if (cell === null) appender.appendNull();
      else appender.appendVarchar(cell instanceof Date ? cell.toISOString() : String(cell));
    }
    appender.endRow();
  });
  appender.closeSync();

  const filters = filtersOn(table, columns, size);
  const cases = [];
  for (const filter of filters) {
    const result = await database.runAndReadAll(`select count(*) from cells where ${filter.sql}`);
    cases.push({ ...filter, truth: Number(result.getRows()[0][0]) });
  }
  // Or the filters would test little.
  expect(new Set(cases.map(({ truth }) => truth)).size).toBeGreaterThan(3);
  return cases;
}

const random = seeded();
const sometimes = (rare, usual) => () => (random() < 0.05 ? pick(random, rare) : usual());

function extremes(rows) {
  const { MAX_VALUE, MIN_VALUE } = Number;
  const makers = {
    ends: sometimes([Infinity, -Infinity, MAX_VALUE, -MAX_VALUE, -0, 0, null], random),
    tiny: sometimes([-0, -MIN_VALUE, 2 ** -1022], () => MIN_VALUE * below(random, 50)),
    outliers: sometimes([1e308, -1e308, 0.5], () => below(random, 100)),
    scales: () => (random() - 0.5) * 10 ** (below(random, 600) - 300),
    neighbours: () => 1 + below(random, 9) * 2 ** -52,
    whole: sometimes([2 ** 53 - 1, 1 - 2 ** 53, 2 ** 51], () => below(random, 9)),
    ids: () => 2n ** 60n + BigInt(below(random, 3000)),
  };
  return Object.fromEntries(
    Object.entries(makers).map(([name, make]) => [name, times(rows, make)]),
  );
}

describe(`CONTRACT_SEED=${SEED}`, () => {
  test.each([
    ['orders', orders(5000), [1024, 4096, 16_384]],
    ['a few orders', orders(300), [1024, 3000]],
    ['extreme numbers', extremes(1500), [1024, 8192, 2 ** 18]],
  ])('the bounds hold DuckDB’s count and the estimate, on %s', async (_, table, budgets) => {
    const summaries = budgets.map((bytes) => buildTable(table, { bytes }));
    const cases = await workload(table, summaries[0].columns, 200);
    summaries.forEach((summary, i) => {
      expect(summary.toBytes().length).toBeLessThanOrEqual(budgets[i]);
      const faults = cases
        .map(({ object, sql, truth }) => ({ sql, truth, ...answer(summary, object) }))
        .filter((result) => !isSound(result, result.truth));
      expect(faults, `in ${budgets[i]} bytes`).toEqual([]);
    });
  });

  const few = orders(12);
  const picks = times(20_000, () => below(random, 12));
  const [a, b, c] = times(3, () => times(4000, () => below(random, 4)));
  const doubles = extremes(60);
  delete doubles.ids;

  test.each([
    ['a small table', orders(150)],
    ['extreme numbers', doubles],
    [
      'long text',
      { note: times(40, (i) => `${'ab '.repeat(200)}${i % 30}`), n: times(40, random) },
    ],
    [
      'many rows, of which few differ',
      Object.fromEntries(Object.keys(few).map((name) => [name, picks.map((i) => few[name][i])])),
    ],
    ['one column of floats', { weight: orders(1000).weight }],
    ['one column of text', { product: orders(5000).product }],
    ['columns that depend only all together', { a, b, c, x: a.map((v, i) => v ^ b[i] ^ c[i]) }],
  ])('the answers are exact on %s', async (_, table) => {
    const summary = buildTable(table);
    for (const { object, sql, truth } of await workload(table, summary.columns, 60)) {
      expect(answer(summary, object), sql).toEqual(exactly(truth));
    }
  });
});
