// Batches, put end to end, must be what `readTable` gives, or be refused as it is.
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTable, readTableBatches } from '../src/node.js';
import { copy } from './duckdb.js';
import { pathFor, write } from './files.js';

/** What some tables say together, in a form that is quick to compare. */
function summary(tables) {
  const total = (count) => tables.reduce((sum, table) => sum + count(table), 0);
  const names = [...tables[0].data.keys()];
  return {
    kinds: [...new Set(tables.map(({ options }) => JSON.stringify(options.kinds)))],
    cells: names.map((name) =>
      JSON.stringify(tables.flatMap(({ data }) => Array.from(data.get(name), String))),
    ),
    rounded: names.filter((name) => tables.some(({ options }) => options.rounded.includes(name))),
    emptied: names.map((name) =>
      total(({ emptied }) => emptied.find((each) => each.name === name)?.cells ?? 0),
    ),
    leftOut: tables.flatMap(({ leftOut }) => leftOut),
    madeText: tables.flatMap(({ madeText }) => madeText),
    counts: ['rows', 'blankRows', 'skippedRows', 'titleLines'].map((key) =>
      total((table) => table[key]),
    ),
  };
}

async function inBatches(source, options, batchRows) {
  const batches = await readTableBatches(source, { ...options, batchRows });
  const tables = [];
  for await (const batch of batches) tables.push(batch);
  expect(tables.map(({ rows }) => rows)).toEqual(
    Array.from({ length: Math.ceil(batches.rows / batchRows) || 1 }, (_, b) =>
      Math.min(batchRows, batches.rows - b * batchRows),
    ),
  );
  expect(batches.kinds).toEqual(tables[0].options.kinds);
  return summary(tables);
}

async function expectSame(source, options = {}, batchRows = 70) {
  const refusal = (error) => ({ code: error.code ?? error });
  const whole = await readTable(source, options).then((table) => summary([table]), refusal);
  expect(await inBatches(source, options, batchRows).catch(refusal)).toEqual(whole);
  return whole;
}

/** Cells that mostly suit one column, so that what settles its kind may come late. */
const FAMILIES = [
  [7, 0, 2.5, '1.50', '1.234', '2.000', '1,234', '1,5', '00501', '1800000000000000002'],
  ['10%', '0', '0.2', '$5', '€5', '1.234 €', 'inf'],
  [
    '2024-01-31',
    '2024-01-31 10:00:00.000001',
    '03/04/2020',
    '31/01/2020',
    '01/31/2020',
    'infinity',
  ],
  [true, false, 'TRUE', 'yes', 1],
  ['word', 7, { x: 1 }, { y: 'a' }, [1]],
].map((cells) => [...cells, null, 'NA', ' ']);

/** Three runs of rows. Each is longer than a piece of text, so that parts end within it. */
const RUN_ROWS = 100;
const FILLER = 'x'.repeat(700);
const column = fc
  .constantFrom(...FAMILIES)
  .chain((cells) => fc.array(fc.constantFrom(...cells), { minLength: 3, maxLength: 3 }));

const quoted = (cell) => (cell === null ? '' : `"${typeof cell === 'object' ? 'object' : cell}"`);
const WRITERS = {
  csv: (rows) =>
    `a,b,filler\n${rows.map(([a, b]) => `${quoted(a)},${quoted(b)},${FILLER}\n`).join('')}`,
  jsonl: (rows) =>
    rows.map(([a, b]) => `${JSON.stringify({ a, b: b ?? undefined, filler: FILLER })}\n`).join(''),
};

test.each(['csv', 'jsonl', 'folder'])(
  'agrees with readTable on random columns in %s',
  async (format) => {
    const kind = fc.constantFrom(
      undefined,
      undefined,
      undefined,
      'number',
      'date',
      'boolean',
      'text',
    );
    const property = fc.asyncProperty(
      column,
      column,
      kind,
      fc.boolean(),
      async (a, b, given, skipInvalid) => {
        const runs = a.map((cell, run) => Array(RUN_ROWS).fill([cell, b[run]]));
        const path = format === 'folder' ? pathFor() : write(WRITERS[format](runs.flat()));
        for (const [run, rows] of format === 'folder' ? runs.entries() : []) {
          mkdirSync(join(path, `run=${run}`), { recursive: true });
          writeFileSync(
            join(path, `run=${run}`, 'part'),
            WRITERS[run === 1 ? 'jsonl' : 'csv'](rows.slice(-9)),
          );
        }
        await expectSame(path, { exclude: ['filler'], kinds: { a: given }, skipInvalid });
      },
    );
    await fc.assert(property, { seed: 18, numRuns: 20 });
  },
);

test.each([
  ['7', '2.5', 'number', 7],
  ['1.234', '1,5', 'number', 1234],
  ['1,234', '2.5', 'number', 1234],
  ['0', '10%', 'integer', 0],
  ['7', '10%', 'text', '7'],
  ['7', '007', 'text', '7'],
  ['NA', 'true', 'boolean', NaN],
  ['2024-01-31', '2024-01-31 10:00:00', 'timestamp', Date.UTC(2024, 0, 31)],
  ['03/04/2020', '01/31/2020', 'date', Date.UTC(2020, 2, 4)],
])('the first batch of %s knows of %s in the last row', async (early, late, kind, value) => {
  const path = write(WRITERS.csv([...Array(3 * RUN_ROWS).fill([early, null]), [late, null]]));
  const batches = await readTableBatches(path, { columns: ['a'], batchRows: 9 });
  const firsts = [];
  for await (const { data, options } of batches) firsts.push([options.kinds.a, data.get('a')[0]]);
  expect(firsts).toEqual(Array(34).fill([kind, value]));
});

test('a word in the last row makes every batch text, as it was written', async () => {
  const path = write(`Sizes\n\nsize,n\n${'1.50,1\n'.repeat(30_000)},\nbad\nXL,2\n`);
  const { kinds, cells, madeText, counts } = await expectSame(path, { skipInvalid: true }, 9000);
  expect(kinds).toEqual(['{"size":"text","n":"integer"}']);
  expect(cells[0]).toMatch(/^\["1\.50",/);
  expect([madeText[0].cell, counts]).toEqual(['XL', [30_002, 1, 1, 1]]);
});

test('reads the features of a GeoJSON document', async () => {
  const point = (n) => ({
    type: 'Feature',
    properties: { n },
    geometry: {
      type: 'MultiPoint',
      coordinates:
        n < 1999
          ? [[n, 1]]
          : [
              [1, 2],
              [3, 4.5],
            ],
    },
  });
  const path = write(
    JSON.stringify({
      links: [{ n: 1 }],
      features: Array.from({ length: 2000 }, (_, n) => point(n)),
    }),
  );
  expect((await expectSame(path, { columns: ['lat', 'n'] }, 500)).counts[0]).toBe(2001);
  expect((await expectSame(path, {}, 500)).leftOut).toHaveLength(2);
});

test('reads the row groups of Parquet, alone and in a folder', async () => {
  const path = pathFor();
  mkdirSync(path);
  const part = (name, select) =>
    copy(
      `SELECT ${select} FROM range(5000) t(i)`,
      'FORMAT parquet, ROW_GROUP_SIZE 2048',
      join(path, name),
    );
  await part(
    'a',
    `i, i / 2 AS half, {x: i} AS box, CASE WHEN i > 4990 THEN i END AS late, NULL::INT AS day,
    CASE WHEN i < 4999 THEN 'a'::BLOB ELSE '\\xFF'::BLOB END AS bytes, CASE WHEN i < 4999 THEN '1.234' ELSE '1,5' END AS price`,
  );
  await part('b', `i / 4 AS i, 'word' AS late, DATE '2024-01-01' AS day`);
  const kinds = { price: 'number' };
  const { cells, leftOut } = await expectSame(join(path, 'a'), { kinds }, 1500);
  expect([cells.at(-1).slice(0, 7), leftOut[0].name]).toEqual(['["1234"', 'bytes']);
  expect((await expectSame(path, { kinds }, 1500)).kinds[0]).toMatch(
    /"i":"number".*"late":"text","day":"date"/,
  );
  await expect(inBatches(join(path, 'a'), { kinds: { price: 'date' } }, 9)).rejects.toThrow(
    /^Row 1: /,
  );
  await expect(inBatches(join(path, 'a'), { kinds: { late: 'boolean' } }, 9)).rejects.toThrow(
    /at index 4991/,
  );
});

test('a table with no rows has one batch', async () => {
  expect((await expectSame(write('a,b\n'))).counts[0]).toBe(0);
});

test('reads only as far as the loop has gone, and can be read again', async () => {
  const shares = [];
  const path = write(`a,b\n${`1,${FILLER}\n`.repeat(8000)}`);
  const batches = await readTableBatches(path, {
    batchRows: 100,
    onProgress: (share) => shares.push(share),
  });
  shares.length = 0;
  for await (const { rows } of batches) if (rows > 0) break;
  expect(Math.max(0, ...shares)).toBeLessThan(0.5);
  let rows = 0;
  for await (const batch of batches) rows += batch.rows;
  expect([rows, shares.at(-1)]).toEqual([8000, 1]);
});

test('refuses a file that changes, a pipe, and a batch of no rows', async () => {
  const path = write('a\n1\n');
  const batches = await readTableBatches(path);
  appendFileSync(path, '2\n');
  await expect(batches[Symbol.asyncIterator]().next()).rejects.toThrow(/has changed/);
  await expect(readTableBatches('-')).rejects.toThrow(/save it as a file/);
  await expect(readTableBatches(path, { batchRows: 0 })).rejects.toThrow(/batchRows/);
});
