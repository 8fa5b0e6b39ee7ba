import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openTable } from '../src/database.js';
import { loadDriver } from '../src/database/driver.js';
import { everything, isInside, open, readAll, rowsOf } from './database-fixtures.js';
import { copy, duckDbFile, parquet } from './duckdb.js';
import { pathFor, write } from './files.js';

const refusal = (code, words = '') => ({ code, message: expect.stringContaining(words) });

describe('types', () => {
  it.each([
    ['BIGINT', '-9007199254740993', 'integer', -(2 ** 53)],
    ['UBIGINT', '18446744073709551615', 'integer', 2 ** 64],
    ['DECIMAL(9,0)', '12', 'integer', 12],
    ['DECIMAL(38,20)', '12.34', 'number', 12.34],
    ['FLOAT', '0.1', 'number', 0.1],
    ['DECIMAL(38,18)', '4.81', 'number', 4.81],
    ['BOOLEAN', 'true', 'boolean', 1],
    ['DATE', '1969-12-31', 'date', -86_400_000],
    ['TIMESTAMP', '1969-12-31 23:59:59.9994', 'timestamp', -0.6],
    ['TIMESTAMP_NS', '1970-01-01 00:00:00.0019999', 'timestamp', 1.9999],
    ['TIMESTAMP_S', '2001-03-01 00:00:01', 'timestamp', Date.UTC(2001, 2, 1, 0, 0, 1)],
    ['TIMESTAMPTZ', '2001-03-01 00:00:00-04', 'timestamp', Date.UTC(2001, 2, 1, 4)],
  ])('reads %s, and skips what is not finite', async (type, text, kind, value) => {
    const path = await duckDbFile(
      `CREATE TABLE t AS SELECT TRY_CAST(unnest(['${text}', NULL, 'nan', 'infinity', '-infinity']) AS ${type}) AS x`,
    );
    const table = await open(path, ['X'], { table: 't' });
    expect(table).toMatchObject({ names: ['x'], kinds: [kind], rows: 1, skippedRows: 4 });
    expect(await readAll(table)).toEqual([[value]]);
    expect(await table.count({ min: [value], max: [value] })).toBe(1);
  });

  it('widens a type that differs between files, and refuses a file without the column', async () => {
    await parquet('SELECT 1 AS x, 2 AS y', pathFor('a1.parquet'));
    await parquet('SELECT 0.5e0 AS x', pathFor('a2.parquet'));
    expect(await readAll(await open(pathFor('a?.parquet'), ['x']))).toEqual([[0.5], [1]]);
    await expect(open(pathFor('a?.parquet'), ['y'])).rejects.toMatchObject(
      refusal('UNKNOWN_COLUMN', 'a2'),
    );
  });

  it('keeps the digits and the rounding of each file of a glob', async () => {
    await parquet('SELECT 4.2::FLOAT AS x', pathFor('m1.parquet'));
    await parquet('SELECT 0.1::DOUBLE AS x', pathFor('m2.parquet'));
    await parquet('SELECT 9007199254740993 AS x', pathFor('m3.parquet'));
    const table = await open(pathFor('m?.parquet'), ['x']);
    expect(await readAll(table)).toEqual([[0.1], [4.2], [2 ** 53]]);
    expect(await table.reduce()).toMatchObject({ rounded: [true], float32: [true] });
  });

  it('compares a box with the shortest decimal of each 32-bit float', async () => {
    const table = await open(await parquet('SELECT unnest([4.2, 4.3, 4.4])::FLOAT AS x'), ['x']);
    expect(table.domain).toEqual({ min: [4.2], max: [4.4] });
    expect(await table.count({ min: [4.2], max: [4.3] })).toBe(2);
    expect(await table.count({ min: [4.20000001], max: [4.39999999] })).toBe(1);
    expect(await table.count({ min: [-1e300], max: [1e300] })).toBe(3);
  });

  it.each(['parquet', 'csv'])('reads the keys of a Hive folder of %s', async (format) => {
    const rows = 'FROM (VALUES (1, 2023), (2, 2024), (3, 2024), (4, NULL)) t(x, year)';
    const folder = await copy(rows, `FORMAT ${format}, PARTITION_BY year`);
    writeFileSync(`${folder}/_SUCCESS`, '');
    const table = await open(folder, ['YEAR', 'x']);
    expect(table).toMatchObject({
      names: ['year', 'x'],
      kinds: ['integer', 'integer'],
      skippedRows: 1,
    });
    expect(await table.count({ min: [2024, 0], max: [2024, 2] })).toBe(1);
    expect(await readAll(table)).toEqual([
      [2023, 1],
      [2024, 2],
      [2024, 3],
    ]);
  });

  it('reads nested fields, in a file and in a table', async () => {
    const rows = 'SELECT {xmin: 1.5, deep: {n: 7}} AS bbox, 3 AS file_row_number';
    const columns = ['bbox.xmin', 'BBOX.deep.n', 2];
    const database = await duckDbFile(`CREATE TABLE t AS ${rows}`);
    for (const [path, options] of [[await parquet(rows)], [database, { table: 't' }]]) {
      expect(await readAll(await open(path, columns, options))).toEqual([[1.5, 7, 3]]);
      await expect(open(path, ['bbox'], options)).rejects.toThrow('choose among "bbox.xmin"');
    }
  });
});

it('counts and selects as a full scan does, with calls that overlap', async () => {
  const table = await open(
    await parquet(
      'SELECT range % 11 AS x, if(range % 9 = 0, NULL, range / 10) AS y FROM range(100)',
    ),
    ['x', 'y'],
  );
  const rows = Array.from({ length: 100 }, (_, i) => [i % 11, i / 10]).filter((_, i) => i % 9 > 0);
  const limit = fc.oneof(
    fc.nat(100).map((i) => i / 10),
    fc.constantFrom(-Infinity, Infinity),
  );
  const corner = fc.tuple(limit, limit);
  const boxes = fc.sample(fc.record({ min: corner, max: corner }), { seed: 1, numRuns: 200 });
  const check = async (box) => {
    const inside = rows.filter((row) => isInside(row, box)).sort((a, b) => a[0] - b[0]);
    expect(await table.count(box)).toBe(inside.length);
    expect(rowsOf(await table.select(box))).toEqual(inside);
  };
  await Promise.all(boxes.map(check));
  await expect(table.count({ min: [NaN, 0], max: [1, 1] })).rejects.toMatchObject(
    refusal('INVALID_QUERY'),
  );
  await expect(table.select({ min: [0], max: [1] })).rejects.toMatchObject(
    refusal('DIMENSION_MISMATCH'),
  );
});

it('takes any name for a table, a column or a file, and changes nothing', async () => {
  const name = `a.b"; DROP TABLE t; --'$1`;
  const quoted = `"${name.replaceAll('"', '""')}"`;
  const path = await duckDbFile(
    `CREATE SCHEMA s; CREATE TABLE s.${quoted} AS SELECT 5 AS ${quoted}`,
    pathFor("it's.duckdb"),
  );
  const before = readFileSync(path);
  const table = await open(path, [name], { table: `s.${name}` });
  expect([...(await table.reduce()).columns[0]]).toEqual([5]);
  await table.close();
  expect(readFileSync(path).equals(before)).toBe(true);
  await expect(table.count(everything(table))).rejects.toThrow('closed');

  await parquet('SELECT 1 AS x', pathFor("b'1.parquet"));
  const bracketed = await parquet('SELECT 2 AS x', pathFor("b'[1].parquet"));
  expect(await readAll(await open(bracketed, ['x']))).toEqual([[2]]);
});

it('names the cause of each refusal', async () => {
  const file = await parquet("SELECT 1 AS x, [true] AS flag, 'a' AS word");
  const database = await duckDbFile(
    'CREATE VIEW endless AS SELECT sin(range) AS x FROM range(1000000000000)',
  );
  const cut = write(readFileSync(file).subarray(0, -9));
  for (const [location, options, code, words] of [
    [pathFor('absent'), {}, 'SOURCE_UNREADABLE', 'absent'],
    [cut, {}, 'SOURCE_UNREADABLE', 'whole'],
    ['unknown://', {}, 'SOURCE_UNREADABLE', 'scheme'],
    [[], {}, 'INVALID_OPTION', 'location'],
    [file, { columns: ['y'] }, 'UNKNOWN_COLUMN', '"flag"'],
    [file, { columns: ['flag'] }, 'INVALID_VALUE', 'BOOLEAN[]'],
    [file, { columns: ['word'] }, 'SOURCE_UNREADABLE', 'text'],
    [file, { columns: Array(17).fill(1) }, 'LIMIT_EXCEEDED', '16'],
    [file, { table: 't' }, 'INVALID_OPTION', 'not a database'],
    [database, {}, 'INVALID_OPTION', '"endless"'],
    [database, { table: 'other' }, 'SOURCE_UNREADABLE', '"endless"'],
    [database, { table: 'endless', timeout: 100 }, 'SOURCE_UNREADABLE', 'timed out'],
  ]) {
    const opening = openTable(location, { columns: ['x'], ...options });
    await expect(opening).rejects.toMatchObject(refusal(code, words));
  }
  const signal = AbortSignal.timeout(100);
  const aborted = openTable(database, { table: 'endless', columns: ['x'], signal });
  expect(await aborted.catch((error) => error)).toBe(signal.reason);
  const name = 'absent-driver';
  await expect(loadDriver(name, () => import(name))).rejects.toThrow(`npm install ${name}`);
});
