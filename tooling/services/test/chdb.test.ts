import { beforeAll, describe, expect, it } from 'vitest';
import {
  decimals,
  expectComparisons,
  FAR_MICROSECONDS,
  IDS,
  LONG_PRICES,
  MICROSECONDS,
  nearestTo,
  summarise,
} from '../../../packages/sources/test/precision-checks.js';
import {
  everything,
  expectColumn,
  expectRefusal,
  withTable,
} from '../../../packages/sources/test/server-checks.js';
import { startChdb } from '../src/index.js';
import { asUser, create, describeClickHouse, total } from './clickhouse-suite.js';
import { TRIPS } from './server-suite.js';

const server = {
  /** The engine has no shards, so both halves go into one table. */
  async distribute(name, columns, rows) {
    await server.run(`CREATE TABLE ${name} (${columns}) ENGINE = MergeTree ORDER BY tuple()`);
    for (const half of [0, 1]) await server.run(`INSERT INTO ${name} ${rows(half)}`);
  },
};

beforeAll(async () => {
  Object.assign(server, await startChdb());
  return server.stop;
}, 120_000);

describe('a current ClickHouse', () => {
  describeClickHouse(server);

  it.each([
    ['Int128', [`-${IDS[0]}000`, ...IDS], true],
    ['Decimal(38, 18)', LONG_PRICES, true],
    ['Decimal(40, 2)', ['0.07', '99.99'], false],
    ['Date32', ['1900-01-01', '2024-01-01', '2299-12-31'], false],
    ["DateTime64(3, 'UTC')", ['1969-12-31 23:59:59.999', '2290-01-01 00:00:00.001'], false],
    ["DateTime64(6, 'UTC')", MICROSECONDS, false],
    ["DateTime64(6, 'UTC')", FAR_MICROSECONDS, true],
    ["DateTime64(9, 'UTC')", MICROSECONDS, false],
    ["DateTime64(9, 'UTC')", ['2024-01-01 00:00:00', '2024-01-01 00:00:00.000000001'], true],
  ])('compares %s %j, for its precision', async (type, cells, isRounded) =>
    expectComparisons(server.url, await create(server, type, cells), cells, isRounded),
  );

  it.each([
    ['Decimal(38, 18)', decimals(30, 19)],
    ['Decimal(76, 30)', decimals(40, 31)],
    ['Int256', decimals(18, 1).map((cell, i) => cell.replace('.', String(3n ** BigInt(i % 99))))],
  ])('reads a %s at full precision, whatever the profile', async (type, cells) => {
    const table = await create(server, type, cells);
    const { values } = await summarise(asUser(server, 'imprecise_reader'), table, ['x']);
    expect(values).toEqual(nearestTo(cells));
  });

  it.each([
    ['Bool', 'boolean'],
    ['LowCardinality(Nullable(Float32))', 'number'],
  ])('reads the type %s', async (type, kind) => {
    const table = type.replace(/\W/g, '');
    await server.run(
      `CREATE TABLE ${table} (x ${type}) ENGINE = Memory SETTINGS allow_suspicious_low_cardinality_types = 1`,
    );
    await server.run(`INSERT INTO ${table} VALUES (0), (1)`);
    await expectColumn(server.url, table, 'x', { kind, values: [0, 1] });
  });

  const options = { table: 'trips', columns: ['a'], timeout: 60_000 };

  it.each(['constrained', 'cached', 'cached_reader', 'cached_clipped', 'limited', 'paged'])(
    'lets in the user %s',
    (user) =>
      withTable(asUser(server, user), options, async (table) => {
        expect(total(await table.reduce())).toBe(TRIPS.length);
        expect((await table.select(everything(1)))[0]).toHaveLength(TRIPS.length);
      }),
  );

  it('refuses a user who must keep a limit on its results', () => {
    const work = withTable(asUser(server, 'paged_reader'), options, () => {});
    return expectRefusal(work, 'SOURCE_UNREADABLE', /partial results.*limit = 0/);
  });

  it.each(['cached', 'cached_reader'])(
    'samples a large table and sees new rows, as %s',
    async (user) => {
      const name = `large_${user}`;
      await server.distribute(
        name,
        'x Float64',
        (half) => `SELECT sqrt(number) FROM numbers(${half * 150_000}, 150000)`,
      );
      await withTable(asUser(server, user), { table: name, columns: ['x'] }, async (table) => {
        expect(total(await table.reduce({ cells: 1000 }))).toBe(300_000);
        expect(await table.count(everything(1))).toBe(300_000);
        await server.run(`INSERT INTO ${name} VALUES (1)`);
        expect(await table.count(everything(1))).toBe(300_001);
      });
    },
  );
});
