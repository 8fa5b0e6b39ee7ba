import { beforeAll, describe, expect, it } from 'vitest';
import {
  everything,
  expectRefusal,
  withTable,
} from '../../../packages/sources/test/server-checks.js';
import { startChdb } from '../src/index.js';
import { asUser, describeClickHouse, total } from './clickhouse-suite.js';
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

  const options = { table: 'trips', columns: ['a'], timeout: 60_000 };

  it.each(['constrained', 'cached', 'cached_reader', 'limited', 'paged'])(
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
