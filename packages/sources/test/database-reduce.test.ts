import { describe, expect, it } from 'vitest';
import { connectDuckDb } from '../src/database/duckdb/connect.js';
import { measureTable } from '../src/database/engine-table.js';
import { isInside, open, readAll } from './database-fixtures.js';
import { copy, duckDbFile, parquet } from './duckdb.js';

const ROWS = 20_000;
const CELLS = 2048;
const noise = (salt) => `(hash(range, ${salt}) % 1000003 / 1000003)`;
const [u, v] = [noise(1), noise(2)];
const sum = (values) => values.reduce((a, b) => a + b, 0);

const generate = (columns, path?) =>
  parquet(`SELECT ${columns.map((sql, d) => `${sql} AS c${d}`).join()} FROM range(${ROWS})`, path);
const tableOf = async (columns) =>
  open(
    await generate(columns),
    columns.map((_, d) => d + 1),
  );
const weightIn = ({ columns, weights }, box) =>
  sum(
    weights.filter((_, i) =>
      isInside(
        columns.map((column) => column[i]),
        box,
      ),
    ),
  );

const SHAPES = {
  'one column': [`pow(${u}, 4)`],
  'skewed columns': [`pow(${u}, 3)`, `exp(8 * ${v})`],
  'a line': [u, `3 * ${u}`],
  'a constant column': ['7', u],
  'far outliers': [`if(range = 0, 1e300, ${u})`, `if(range = 1, -1e15, ${v})`],
  'the whole range of doubles': [`(2 * ${u} - 1) * 1.79e308`, `1.79e308 - ${v} * 1e307`],
  'subnormal numbers': [`${u} * 1e-318`, v],
  'whole numbers past 2^53': [`CAST(${u} * 9e18 AS BIGINT)`, `CAST(${v} * 5 AS INTEGER)`],
  'days and times': [
    `DATE '1960-01-01' + CAST(${u} * 9000 AS INTEGER)`,
    `make_timestamp(1700000000000000 + CAST(${v} * 1e10 AS BIGINT))`,
  ],
  'missing values': [
    `if(range % 7 = 0, NULL, ${u})`,
    `if(range % 5 = 0, 'nan', if(range = 1, 'inf', ${v}))`,
  ],
  'sixteen columns': Array.from({ length: 16 }, (_, d) => `pow(${noise(d)}, 2)`),
};

describe('reduce', () => {
  it.each(Object.entries(SHAPES))('keeps the weight and the shape of %s', async (name, columns) => {
    const table = await tableOf(columns);
    const rows = await readAll(table);
    const cells = await table.reduce({ cells: CELLS });
    expect(cells.approximate).toBe(true);
    expect(cells.weights.length).toBeLessThanOrEqual(CELLS + 1);
    expect(sum(cells.weights)).toBe(ROWS);
    expect(weightIn(cells, table.domain)).toBe(rows.length);
    expect(await table.reduce({ cells: CELLS })).toEqual(cells);

    table.kinds.forEach((kind, d) => {
      const step = { integer: 1, date: 86_400_000 }[kind];
      if (step) expect(cells.columns[d].filter((value) => value % step !== 0)).toHaveLength(0);
    });
    for (const max of rows.filter((_, i) => i % 1999 === 0)) {
      const box = { min: table.domain.min, max: max.map((x, d) => (d < 2 ? x : Infinity)) };
      const truth = rows.filter((row) => isInside(row, box)).length;
      const allowed = name === 'sixteen columns' ? 0.15 : 0.02;
      expect(Math.abs(weightIn(cells, box) - truth)).toBeLessThan(allowed * ROWS);
    }
  });

  it('is exact if the distinct points just fit, and not if there is one more', async () => {
    const table = await tableOf(['range % 100 / 4', 'range % 2']);
    const cells = await table.reduce({ cells: 100 });
    expect(cells.approximate).toBe(false);
    expect([...cells.columns[0]]).toEqual(Array.from({ length: 100 }, (_, i) => i / 4));
    expect([...cells.columns[1]]).toEqual(Array.from({ length: 100 }, (_, i) => i % 2));
    expect(new Set(cells.weights)).toEqual(new Set([ROWS / 100]));
    expect((await table.reduce({ cells: 99 })).approximate).toBe(true);
  });

  it.each([2, 50])('finds a point that has one row in %i', async (every) => {
    const table = await tableOf([u, v].map((x) => `if(range % ${every} = 0, 0.3, ${x})`));
    const point = { min: [0.3, 0.3], max: [0.3, 0.3] };
    expect(weightIn(await table.reduce({ cells: CELLS }), point)).toBe(ROWS / every);
  });

  it('takes a table with no rows, or with only skipped ones', async () => {
    const empty = await open(await parquet('SELECT 1 AS x WHERE false'), ['x']);
    expect(empty).toMatchObject({ rows: 0, skippedRows: 0, domain: undefined });
    expect((await empty.reduce()).weights).toHaveLength(0);
    const { columns, weights } = await (await tableOf(['CAST(NULL AS DOUBLE)'])).reduce();
    expect([...columns[0], ...weights]).toEqual([NaN, ROWS]);
  });

  it.each([1, 2, 3])('counts each row once if the table changes after query %i', async (change) => {
    const path = await generate([u, v]);
    const wider = await generate([`if(range = 0, 1e300, 9 * ${u} - 4)`, `9 * ${v} - 4`]);
    const engine = await connectDuckDb([path], { columns: [1, 2] });
    const added = await connectDuckDb([wider], { columns: [1, 2] });
    await added.close();
    let queries = 0;
    const table = await measureTable({
      ...engine,
      query(write) {
        const isChanged = ++queries > change;
        const from = `(FROM ${engine.from} UNION ALL FROM ${added.from})`;
        return engine.query((bind) => write(bind).replace(engine.from, isChanged ? from : '$&'));
      },
    });
    const cells = await table.reduce({ cells: CELLS }).finally(() => table.close());
    expect(weightIn(cells, { min: [-4, -4], max: [1e300, 5] })).toBe(2 * ROWS);
  });

  it('reports progress, and checks its options', async () => {
    const table = await tableOf([u]);
    const shares = [];
    await table.reduce({ cells: CELLS, onProgress: (done) => shares.push(done) });
    expect(shares).toEqual(shares.toSorted());
    expect(shares.at(-1)).toBe(1);
    for (const options of [{ cells: 1 }, { cells: 100.5 }, { cell: 100 }]) {
      await expect(table.reduce(options)).rejects.toMatchObject({ code: 'INVALID_OPTION' });
    }
  });
});

describe('a table so large that only a sample is cut', () => {
  // Sampling starts above 2^18 rows.
  const rows = `SELECT if(range % 9 = 0, 0.25, round(pow(${u}, 3), 6)) AS x, if(range = 5, 1e9, ${v}) AS y FROM range(270000)`;
  const sources = {
    Parquet: async () => open(await parquet(rows), ['x', 'y']),
    'a view': async () =>
      open(await duckDbFile(`CREATE VIEW t AS ${rows}`), ['x', 'y'], { table: 't' }),
    CSV: async () => open(await copy(rows, 'FORMAT csv'), ['x', 'y']),
  };

  it.each(Object.keys(sources))('keeps its weight, heavy value and outlier: %s', async (name) => {
    const table = await sources[name]();
    const cells = await table.reduce({ cells: 16_384 });
    expect(cells.approximate).toBe(true);
    expect(sum(cells.weights)).toBe(270_000);
    expect(weightIn(cells, { min: [0, 2], max: [1, Infinity] })).toBe(1);
    for (const box of [
      { min: [0, 0], max: [0.01, 0.5] },
      { min: [0.2, 0.3], max: [0.3, 0.9] },
    ]) {
      expect(weightIn(cells, box) / (await table.count(box))).toBeCloseTo(1, 1);
    }
  });
});
