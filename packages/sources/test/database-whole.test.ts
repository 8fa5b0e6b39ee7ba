import { mkdirSync } from 'node:fs';
import { RangecastError } from '@rangecast/core';
import { buildTable, buildTableInEngine } from '@rangecast/table';
import { describe, expect, it, onTestFinished } from 'vitest';
import { openWholeTable } from '../src/database.js';
import { readTable } from '../src/node.js';
import { buildIn, describeWholeTable, expectSound, standardTable } from './whole-suite.js';
import { copy, duckDbFile, parquet } from './duckdb.js';
import { pathFor, write } from './files.js';

describe('a DuckDB file', () => {
  const url = pathFor();
  const ownTypes = { caseless: 'VARCHAR COLLATE NOCASE.NOACCENT' };
  describeWholeTable({
    url,
    load: (name, types, table) => duckDbFile(standardTable(name, types, table, ownTypes), url),
  });
});

async function open(location, options) {
  const table = await openWholeTable(location, options);
  onTestFinished(() => table.close());
  return table;
}

/** Builds from a small sample, and checks the result against the rows that our own reader gives. */
async function expectAsInMemory(location, options) {
  const { data, options: read, rows } = await readTable(location, options);
  const summary = await buildIn(location, options, { sampleRows: 100, bytes: 2048 });
  expect(summary.rows).toBe(rows);
  expect(summary.columns).toEqual(buildTable(data, { ...read, bytes: 2048 }).columns);
  const asCell = { date: (time) => new Date(time), boolean: Boolean };
  const cells = summary.columns.map(({ name, kind }) => [
    name,
    Array.from(data.get(name), (cell) =>
      Number.isNaN(cell) ? null : (asCell[kind]?.(cell) ?? cell),
    ),
  ]);
  expectSound(summary, Object.fromEntries(cells), 100);
}

describe('files', () => {
  const SHOP = `SELECT ['red', 'NA', NULL, 'a,"b"'][i % 4 + 1] AS colour, '0' || i % 7 || '501' AS zip,
    nullif(i % 50, 7) / 4 AS price, i % 3 = 0 AS open, DATE '2024-01-01' + (i // 9)::INT AS day
    FROM range(600) AS t(i)`;

  it('reads Parquet with nested fields, folders for keys, and files of different types', async () => {
    const folder = pathFor('hive');
    for (const [keys, type] of [
      ["shop=o'k/year=2023", 'INT'],
      ['shop=b/year=2024', 'DOUBLE'],
    ]) {
      mkdirSync(`${folder}/${keys}`, { recursive: true });
      const select = `SELECT *, {'x': (price * 1.1)::${type}} AS box, [zip] AS list FROM (${SHOP})`;
      await parquet(select, `${folder}/${keys}/part.parquet`);
    }
    await expectAsInMemory(folder, { exclude: ['open'] });
    expect((await open(folder)).leftOut).toEqual([{ name: 'list', type: 'VARCHAR[]' }]);
  });

  it('reads CSV, and counts a row of empty cells', async () => {
    const path = await copy(`${SHOP} UNION ALL BY NAME SELECT NULL AS zip`, 'FORMAT csv');
    await expectAsInMemory(path);
    await expectAsInMemory(path, { columns: ['price', 2], kinds: { price: 'text' } });
  });

  it.each([
    [
      'a word far below numbers',
      `a,b\n${'1,2\n'.repeat(40_000)}x,2\n1,2\n`,
      /"x" is not a plain number/,
    ],
    ['a row of totals', `a,b\n${'x,2\n'.repeat(40_000)}Total,2\n`, /the last row is a total/],
  ])('refuses CSV with %s', (_, text, message) =>
    expect(open(write(text))).rejects.toThrow(message),
  );

  it('refuses files whose columns differ', async () => {
    const paths = await Promise.all(
      ['1 AS a, 2 AS b', '1 AS a', "'x' AS a"].map((cells) => parquet(`SELECT ${cells}`)),
    );
    await expect(open(paths.slice(0, 2))).rejects.toThrow(/name the columns that they share/);
    await expect(open(paths.slice(1))).rejects.toThrow(/"a" has the kind integer in .* but text/);
  });

  it('plans fewer clusters for an engine that is at a limit, and reports one that always is', async () => {
    const table = await open(await parquet(SHOP));
    const refusal = new RangecastError('LIMIT_EXCEEDED', 'Too long.');
    const leaves = [];
    const buildWithin = (most) => {
      const count = (plan) =>
        leaves[leaves.push(plan.leaves) - 1] > most ? Promise.reject(refusal) : table.count(plan);
      return buildTableInEngine({ ...table, count }, { sampleRows: 300, bytes: 2048 });
    };
    expect((await buildWithin(20)).bounds({ colour: 'red' })).toEqual({ low: 150, high: 150 });
    expect(leaves[0]).toBeGreaterThan(20);
    await expect(buildWithin(0)).rejects.toBe(refusal);
  });

  it('keeps to a budget that barely holds the columns', async () => {
    const path = await parquet(
      `SELECT (i * i) % 9973 AS a, 'x' || i % 40 AS b FROM range(50000) AS t(i)`,
    );
    const build = (bytes) => buildIn(path, {}, { bytes, sampleRows: 100 });
    await expect(build(20)).rejects.toMatchObject({ code: 'BUDGET_TOO_SMALL' });
    for (const bytes of [60, 120]) {
      const summary = await build(bytes);
      expect(summary.toBytes().length).toBeLessThanOrEqual(bytes);
      const { low, high } = summary.bounds({ b: 'x7', a: { gte: 0 } });
      expect([low <= 1250, high >= 1250]).toEqual([true, true]);
    }
  });

  it('refuses a table that was not awaited', () =>
    expect(buildTableInEngine(Promise.resolve())).rejects.toThrow(/awaited result/));
});
