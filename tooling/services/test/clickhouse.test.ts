import { beforeAll, describe, expect, it } from 'vitest';
import { buildTableInEngine } from '@rangecast/table';
import { openWholeTable } from '../../../packages/sources/src/database.js';
import {
  everything,
  expectRefusal,
  withTable,
} from '../../../packages/sources/test/server-checks.js';
import { startClickHouse } from '../src/index.js';
import { asUser, create, describeClickHouse } from './clickhouse-suite.js';

const server = {};

beforeAll(async () => {
  Object.assign(server, await startClickHouse());
  return server.stop;
}, 120_000);

describe('ClickHouse 18.16, over two shards', () => {
  describeClickHouse(server);

  it('does not let a profile cut short what GLOBAL IN sends to the shards', async () => {
    await server.run(
      'CREATE VIEW sent AS SELECT a FROM trips WHERE a GLOBAL IN (SELECT a FROM trips)',
    );
    const work = withTable(asUser(server, 'clipped'), { table: 'sent', columns: ['a'] }, () => {});
    await expectRefusal(work, 'SOURCE_UNREADABLE', /stopped at one of its limits/);
  });

  it.each(['1.000000000000001234', '0.00000000000000000000000123'])(
    'promises nothing of the decimal %s, whose nearest double it cannot find',
    async (cell) => {
      const table = await create(server, 'Decimal(38, 30)', ['4.81', cell]);
      const cells = await withTable(server.url, { table, columns: ['x'] }, (opened) =>
        opened.reduce(),
      );
      expect(cells.approximate).toBe(true);
      const building = openWholeTable(server.url, { table }).then((whole) =>
        buildTableInEngine(whole).finally(() => whole.close()),
      );
      await expectRefusal(building, 'SOURCE_UNREADABLE', /over 15 digits.*in a view/);
    },
  );

  // This stops a shard, so it comes last.
  it('does not take half a table for the whole, though a profile may skip a lost shard', () =>
    withTable(asUser(server, 'lenient'), { table: 'trips', columns: ['a'] }, async (table) => {
      await server.shards[1].stop();
      await expectRefusal(table.count(everything(1)), 'SOURCE_UNREADABLE', /connection/);
    }));
});
