import { below, SEED, seeded, times } from '@rangecast/contract';
import { describe, expect, test } from 'vitest';
import { buildTable } from '../src/index.js';
import { workload } from './database.js';
import { answer, exactly, extremes, isSound, orders } from './tables.js';

const random = seeded();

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
