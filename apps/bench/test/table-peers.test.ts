import { conjunctiveWorkload, panelWorkload, tableTruth } from '@rangecast/evaluation';
import { readTable } from '@rangecast/sources/node';
import { sum } from 'simple-statistics';
import { expect, test } from 'vitest';
import { clicks } from '../src/data/panel-states.js';
import { TABLES } from '../src/data/tables.js';
import { withDuckDB } from '../src/peers/duckdb.js';
import { loadCrossfilter } from '../src/peers/crossfilter-facets.js';
import { PLANS, prepareFacets } from '../src/peers/duckdb-facets.js';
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

test('DuckDB and crossfilter2 give each facet the rows that the full scan does', async () => {
  const table = await TABLES['Bird strikes']();
  const names = [...table.data.keys()];
  const states = clicks(table, 8);
  const filters = states.flatMap((state) => names.map((name) => ({ ...state, [name]: undefined })));
  const { truths } = tableTruth(table.data, filters, table.options);

  const crossfilter = loadCrossfilter(table, () => []);
  const shown = states.flatMap((state) => {
    crossfilter.show(state);
    return Array.from(crossfilter.facets().values(), (counts) => sum([...counts.values()]));
  });
  expect(shown).toEqual(truths);

  await withDuckDB(async (duckdb) => {
    const [setup] = await loadSetups(duckdb, table);
    for (const plan of Object.values(PLANS)) {
      const run = await prepareFacets(duckdb, setup, (state) => plan(names, state), states);
      const counts = (await run()).map((result) => result.getColumns());
      expect(sum((await Promise.all(counts)).flatMap(([rows = []]) => rows))).toBe(
        sum([...truths]),
      );
    }
  });
});
