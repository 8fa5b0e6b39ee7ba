// Table summaries that are built inside PostgreSQL and ClickHouse.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { openWholeTable } from '@rangecast/sources/database';
import { buildTableInEngine, loadTable } from '@rangecast/table';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  buildIn,
  describeWholeTable,
  expectSound,
  ORDER_TYPES,
  plainOrders,
  spell,
  standardTable,
} from '../../../packages/sources/test/whole-suite.js';
import { startChdb, startClickHouse, startPostgres } from '../src/index.js';

const COMMAND = join(import.meta.dirname, '../../../apps/cli/bin/rangecast.js');

function serve(start) {
  const server = {};
  beforeAll(async () => {
    Object.assign(server, await start());
    return server.stop;
  });
  return server;
}

const CLICKHOUSE_TYPES = {
  integer: 'Int32',
  bigint: 'Int64',
  double: 'Float64',
  float: 'Float32',
  date: 'Date',
  timestamp: "DateTime('UTC')",
  micros: "DateTime64(6, 'UTC')",
  text: 'String',
  caseless: 'String',
  'decimal(38,18)': 'Decimal(38, 18)',
};

const escape = (text) => JSON.stringify(text).slice(1, -1);

/** ClickHouse does not read a numeral as the nearest double, so a double goes as its bytes. */
function toField(cell, type) {
  if (cell === null) return '\\N';
  return type === 'double'
    ? Buffer.from(Float64Array.of(cell).buffer).toString('hex')
    : escape(spell(cell, type));
}

/** Shares a table's rows among some servers. Gives its columns as in CREATE TABLE, and the SELECT for them. */
async function stage(servers, name, types, table, ownTypes) {
  const spelt = { ...CLICKHOUSE_TYPES, ...ownTypes };
  const columns = Object.entries(types).map(([column, type]) => ({
    type,
    cells: table[column],
    sql: `"${escape(column)}"`,
  }));
  const define = (spellings) =>
    columns.map(({ sql, type }) => `${sql} Nullable(${spellings[type]})`).join();
  const lines = columns[0].cells.map(
    (_, row) => `${columns.map(({ cells, type }) => toField(cells[row], type)).join('\t')}\n`,
  );
  for (const [at, { run }] of servers.entries()) {
    const own = lines.filter((_, row) => row % servers.length === at);
    await run(
      `CREATE TABLE ${name}_staged (${define({ ...spelt, double: 'String' })}) ENGINE = Memory`,
    );
    if (own.length > 0) await run(`INSERT INTO ${name}_staged FORMAT TSV\n${own.join('')}`);
  }
  const results = columns.map(({ sql, type }) =>
    type === 'double' ? `reinterpretAsFloat64(unhex(${sql}))` : sql,
  );
  return { columns: define(spelt), select: `SELECT ${results} FROM ${name}_staged` };
}

const asUser = ({ url }, username) => Object.assign(new URL(url), { username }).href;

/** What needs a server that others can write to. */
function describeLiveTable(server, target = 'live') {
  it('counts one moment of a table that is being written to', async () => {
    // Batch k has 50 rows of its own values, and is written in one step.
    const batchOf = (k) =>
      Array.from({ length: 50 }, (_, i) => [k, k * k + i / 4, `batch ${k % 30}`]);
    const tableOf = (batches) => {
      const rows = Array.from({ length: batches }, (_, k) => batchOf(k)).flat();
      return Object.fromEntries(
        ['k', 'x', 'label'].map((name, d) => [name, rows.map((row) => row[d])]),
      );
    };
    await server.load('live', { k: 'integer', x: 'double', label: 'text' }, tableOf(20));
    let [batches, isBuilding] = [20, true];
    const writeBatch = () => {
      const rows = batchOf(batches++).map(([k, x, label]) => `(${k}, ${x}, '${label}')`);
      return server.run(`INSERT INTO ${target} VALUES ${rows}`);
    };
    const write = async () => {
      while (isBuilding) await writeBatch();
    };
    // The build may take its snapshot before any of the concurrent writes has landed.
    await writeBatch();
    const writing = write();
    const building = buildIn(server.url, { table: 'live' }, { sampleRows: 300, bytes: 2048 });
    const [summary] = await Promise.all([building.finally(() => (isBuilding = false)), writing]);
    expect(summary.rows).toBeGreaterThan(1000);
    expect(summary.rows % 50).toBe(0);
    expectSound(summary, tableOf(summary.rows / 50));
  });

  it('is built by the command, which takes a chosen text column for a table summary', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'rangecast-test-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'orders.rc');
    const args = ['build', server.url, '--table', 'whole_orders', '--columns', 'items,region'];
    await promisify(execFile)(process.execPath, [COMMAND, ...args, '-o', path]);
    const { items, region } = plainOrders(3000);
    expectSound(loadTable(readFileSync(path)), { items, region });
  });
}

describe('PostgreSQL', () => {
  const server = serve(startPostgres);
  beforeAll(() =>
    server.run(
      `CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level1', deterministic = false)`,
    ),
  );
  server.load = (name, types, table) =>
    server.run(standardTable(name, types, table, { caseless: 'text COLLATE caseless' }));
  describeWholeTable(server);
  describeLiveTable(server);

  it('reads enums, uuids and domains, and needs no right to a column that is left out', async () => {
    await server.run(`CREATE TYPE mood AS ENUM ('sad', 'ok'); CREATE DOMAIN code AS char(3);
      CREATE VIEW staff AS SELECT (ARRAY['sad', 'ok'])[i % 2 + 1]::mood AS mood, 'ab'::code AS code,
        md5((i % 3)::text)::uuid AS id, ARRAY[i] AS list, i AS pay FROM generate_series(1, 600) AS i;
      CREATE USER clerk PASSWORD '${new URL(server.url).password}';
      GRANT SELECT (mood, code, id) ON staff TO clerk`);
    const source = { table: 'staff', exclude: ['pay'] };
    const summary = await buildIn(asUser(server, 'clerk'), source, { sampleRows: 200 });
    expect(summary.columns.map(({ name }) => name)).toEqual(['mood', 'code', 'id']);
    const where = { mood: 'ok', code: 'ab', id: 'cfcd2084-95d5-65ef-66e7-dff9f98764da' };
    expect(summary.bounds(where)).toEqual({ low: 100, high: 100 });
  });
});

describe('two ClickHouse shards', () => {
  const server = serve(startClickHouse);
  server.load = async (name, types, table) => {
    const { columns, select } = await stage(server.shards, name, types, table, {
      boolean: 'UInt8',
    });
    await server.distribute(name, columns, () => select);
  };
  describeWholeTable(server, ['boolean', 'micros', 'endless', 'decimal(38,18)']);
  describeLiveTable(server, 'live_shard');

  it('makes do with fewer clusters if the statement is too long for the user', async () => {
    const { items, price, weight, product, account } = plainOrders(8000);
    const table = { items, price, weight, product, account };
    const types = Object.fromEntries(Object.keys(table).map((name) => [name, ORDER_TYPES[name]]));
    await server.load('many', types, table);
    const options = { sampleRows: 6000, bytes: 2 ** 15 };
    const source = await openWholeTable(asUser(server, 'reader'), { table: 'many' });
    onTestFinished(() => source.close());
    const count = vi.fn(source.count);
    expectSound(await buildTableInEngine({ ...source, count }, options), table, 100);
    expect(count.mock.calls.length).toBeGreaterThan(1);
  });

  it('keeps bytes that are not UTF-8 apart from the character that stands for them', async () => {
    await server.distribute(
      'bytes',
      's String',
      () => `SELECT ['\\xff', '\uFFFD', 'a\\0b'][number % 3 + 1] FROM numbers(150)`,
    );
    const summary = await buildIn(server.url, { table: 'bytes' });
    for (const s of ['\uFFFD', 'a\0b']) {
      const { low, high } = summary.bounds({ s });
      expect([low <= 100, high >= 100]).toEqual([true, true]);
    }
  });
});

describe('a current ClickHouse', () => {
  const server = serve(startChdb);
  server.load = async (name, types, table) => {
    const { columns, select } = await stage([server], name, types, table, { boolean: 'Bool' });
    const lean = columns.replaceAll('Nullable(String)', 'LowCardinality(Nullable(String))');
    await server.run(`CREATE TABLE ${name} (${lean}) ENGINE = MergeTree ORDER BY tuple()`);
    await server.run(`INSERT INTO ${name} ${select}`);
  };
  describeWholeTable(server, ['endless']);
  describeLiveTable(server);

  it('is not answered from a query cache that the user cannot turn off', async () => {
    await server.run(
      'CREATE TABLE cached ENGINE = Memory AS SELECT number AS x FROM numbers(1000)',
    );
    const build = () =>
      buildIn(asUser(server, 'cached_reader'), { table: 'cached' }, { sampleRows: 200 });
    expect((await build()).rows).toBe(1000);
    await server.run('INSERT INTO cached VALUES (1000)');
    expect((await build()).rows).toBe(1001);
  });
});
