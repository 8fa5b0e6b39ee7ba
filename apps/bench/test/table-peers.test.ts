import { conjunctiveWorkload, panelWorkload, tableTruth } from '@rangecast/evaluation';
import { readTable } from '@rangecast/sources/node';
import { expect, test } from 'vitest';
import { TABLES } from '../src/data/tables.js';
import { withDuckDB } from '../src/duckdb.js';
import { loadSetups, prepareCounts } from '../src/peers/duckdb-table.js';

function awkward() {
  const texts = ["it's", "'); DROP TABLE plain; --", 'a\\', '"', '$1 ?', '東京', null];
  const rows = Array.from({ length: 500 }, (_, i) => ({
    'a "b"; --': texts[i % 7],
    OR: i % 11 === 0 ? null : Math.sin(i),
    select: i % 5 === 0 ? null : i % 3 === 0,
    at: new Date(i * 123_456_789).toISOString(),
    big: (i % 13) * 2 ** 33,
  }));
  return readTable(new Blob([JSON.stringify(rows)]));
}

test.each([
  ['awkward names and values', awkward],
  ['the bird strikes', TABLES['Bird strikes']],
])('DuckDB counts what the full scan does, on %s', async (_, read) => {
  const table = await read();
  const { data, options } = table;
  const filters = [conjunctiveWorkload, panelWorkload].flatMap((draw) =>
    draw(data, { ...options, size: 60 }),
  );
  const { truths } = tableTruth(data, filters, options);
  await withDuckDB(async (duckdb) => {
    for (const setup of (await loadSetups(duckdb, table)).filter(({ threads }) => threads === 1)) {
      const countAll = await prepareCounts(duckdb, setup, filters);
      expect(await countAll()).toEqual(truths);
    }
  });
});
