import { beforeAll, describe, expect, it } from 'vitest';
import { connectClickHouse } from '../../../packages/sources/src/database/clickhouse.js';
import {
  everything,
  expectColumn,
  expectRefusal,
  withTable,
} from '../../../packages/sources/test/server-checks.js';
import { startClickHouse } from '../src/index.js';
import { asTsv, describeServer, TRIPS } from './server-suite.js';

const MARCH = Date.UTC(2001, 2, 1);
const DOUBLES = [-1e308, -0.1, 2 ** -1022, 0.1 + 0.2, 1 / 3, Number.MAX_VALUE];

/** A type, what is inserted, the kind, and the values read. The other rows are skipped. */
const TYPES = [
  ['Int8', ['-128', '7'], 'integer', [-128, 7]],
  ['Nullable(Int64)', ['-9007199254740991', '0', 'NULL'], 'integer', [1 - 2 ** 53, 0]],
  ['UInt64', ['1', '18446744073709551615'], 'integer', [1, 2 ** 64]],
  ['Nullable(Float64)', [...DOUBLES, 'nan', 'inf', '-inf', 'NULL'], 'number', DOUBLES],
  ['Float32', ['0.1', 'nan'], 'number', [Math.fround(0.1)]],
  ['Nullable(Decimal(9, 2))', ["'0.07'", "'1.15'", 'NULL'], 'number', [0.07, 1.15]],
  ['Nullable(Date)', ["'2001-03-01'", 'NULL'], 'date', [MARCH]],
  // The servers' zone is New York.
  ['DateTime', ["'2001-02-28 19:00:00'", '4000000000'], 'timestamp', [MARCH, 4e12]],
  ["Nullable(DateTime('Asia/Tokyo'))", [MARCH / 1000, 'NULL'], 'timestamp', [MARCH]],
];

const server = {};
const open = (table, columns = ['x'], more = {}) =>
  withTable(server.url, { table, columns, ...more }, () => {});
const asUser = (username) => Object.assign(new URL(server.url), { username }).href;

beforeAll(async () => {
  Object.assign(server, await startClickHouse());
  const half = (shard) => `FORMAT TSV\n${asTsv(TRIPS.filter((_, i) => i % 2 === shard))}`;
  await server.distribute('trips', 'a Int32, b Nullable(Float64)', half);
  for (const statement of [
    "CREATE TABLE plain ENGINE = Memory AS SELECT 1 AS x, '2' AS label",
    'CREATE DATABASE `My.Data`',
    'CREATE TABLE `My.Data`.`a.b` ENGINE = Memory AS SELECT 2 AS x',
    'CREATE TABLE `v1.2` ENGINE = Memory AS SELECT 3 AS x',
    'CREATE TABLE `it\'s "odd"; \\\\` ENGINE = Memory AS SELECT 4 AS `\\`"y"; --\\\\`',
  ]) {
    await server.run(statement);
  }
  return server.stop;
}, 120_000);

describeServer(server, { user: 'CLICKHOUSE_USER', password: 'CLICKHOUSE_PASSWORD' });

describe('types, over two shards', () => {
  it.each(TYPES)('%s', async (type, inserted, kind, values) => {
    const table = type.replace(/\W/g, '_');
    const rows = (shard) => inserted.filter((_, i) => i % 2 === shard);
    // As expressions, because VALUES parses floats inexactly.
    const select = (value) => `SELECT CAST(${value} AS ${type}) AS x`;
    await server.distribute(table, `x ${type}`, (at) => rows(at).map(select).join(' UNION ALL '));
    const skippedRows = inserted.length - values.length;
    await expectColumn(server.url, table, 'x', { kind, values, skippedRows });
  });
});

it('sends doubles of every size to the shards and back, unchanged', async () => {
  const doubles = Array.from({ length: 700 }, (_, i) => Math.sin(i + 1) * 2 ** (3 * i - 1074));
  const engine = await connectClickHouse(server.url, { table: 'trips', columns: ['a'] });
  const columns = await engine
    .query((bind) => `SELECT ${doubles.map((x) => `max(${bind(x)})`).join()} FROM ${engine.from}`)
    .finally(() => engine.close());
  expect(columns.map(([value]) => value)).toEqual(doubles);
});

describe('names', () => {
  it.each([
    ['default.plain', 'X', 1],
    ['My.Data.a.b', 1, 2],
    ['v1.2', 'x', 3],
    [`it's "odd"; \\`, '`"y"; --\\', 4],
  ])('finds %s', (table, column, value) =>
    expectColumn(server.url, table, column, { kind: 'integer', values: [value] }),
  );
});

describe('refusals', () => {
  it.each([
    ['an unknown table', 'plain\\"; DROP TABLE plain', 'x', 'SOURCE_UNREADABLE', /no table/],
    ['an unknown column', 'plain', 'y', 'UNKNOWN_COLUMN', /"y".*"x", "label"/],
    ['a text column', 'plain', 'label', 'INVALID_VALUE', /"label" has the type String/],
  ])('explains %s', (_, table, column, code, message) =>
    expectRefusal(open(table, [column]), code, message),
  );

  it('cannot write', async () => {
    const engine = await connectClickHouse(server.url, { table: 'plain', columns: ['x'] });
    const work = engine.query(() => 'DROP TABLE plain').finally(() => engine.close());
    await expectRefusal(work, 'SOURCE_UNREADABLE', /readonly/);
  });

  it('has the server end a query that takes too long', async () => {
    await server.run('CREATE VIEW endless AS SELECT number AS x FROM system.numbers');
    await expectRefusal(open('endless', ['x'], { timeout: 900 }), 'SOURCE_UNREADABLE', /timed out/);
    const running = () => server.run('SELECT count() - 1 FROM system.processes');
    await expect.poll(running, { timeout: 30_000 }).toBe('0');
  });
});

describe("a user's profile", () => {
  const options = { table: 'trips', columns: ['a'], timeout: 60_000 };

  it('may forbid any change of settings', () =>
    withTable(asUser('reader'), options, async (table) => {
      const { weights } = await table.reduce();
      expect(weights.reduce((sum, weight) => sum + weight)).toBe(TRIPS.length);
    }));

  it('is refused if it allows partial results and cannot be overruled', () => {
    const work = withTable(asUser('hasty'), options, () => {});
    return expectRefusal(work, 'SOURCE_UNREADABLE', /timeout_overflow_mode = throw/);
  });

  // This stops a shard, so it comes last.
  it('may skip a lost shard, and still half a table is not taken for the whole', () =>
    withTable(asUser('lenient'), options, async (table) => {
      await server.shards[1].stop();
      await expectRefusal(table.count(everything(1)), 'SOURCE_UNREADABLE', /connection/);
    }));
});
