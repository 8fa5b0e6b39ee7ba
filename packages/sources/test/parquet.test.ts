import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readColumns, readTable } from '../src/node.js';
import { copy } from './duckdb.js';

const parquet = (select, settings = '') => copy(select, `FORMAT parquet${settings}`);

const LATE_1969 = '1969-12-31 23:59:58.999999';

test.each([
  ['TINYINT', '-7', -7, 'integer'],
  ['UINTEGER', '4294967295', 4294967295, 'integer'],
  ['BIGINT', '-9007199254740991', -9007199254740991, 'integer'],
  ['UBIGINT', '18446744073709551615', 2 ** 64, 'number'],
  ['BOOLEAN', 'true', 1, 'boolean'],
  ['FLOAT', '4.2', 4.2, 'number'],
  ['DECIMAL(38, 18)', '4.81', 4.81, 'number'],
  ['DOUBLE', 'inf', Infinity, 'integer'],
  ['DECIMAL(4, 1)', '-0.3', -0.3, 'number'],
  ['DECIMAL(18, 3)', '1.005', 1.005, 'number'],
  ['DECIMAL(38, 30)', '-12.34', -12.34, 'number'],
  ['DATE', '1900-03-01', Date.UTC(1900, 2, 1), 'date'],
  ['DATE', 'infinity', Infinity, 'date'],
  ['TIMESTAMP_S', '2001-03-01 10:00:05', Date.UTC(2001, 2, 1, 10, 0, 5), 'timestamp'],
  ['TIMESTAMP_MS', '1969-12-31 23:59:58.999', -1001, 'timestamp'],
  ['TIMESTAMP', LATE_1969, -1000.001, 'timestamp'],
  ['TIMESTAMP_NS', LATE_1969, -1000.001, 'timestamp'],
  ['TIMESTAMP_NS', 'infinity', Infinity, 'timestamp'],
  ['TIMESTAMPTZ', '1970-01-01 02:00:00+01', 3_600_000, 'timestamp'],
  ['VARCHAR', '31/01/2020', Date.UTC(2020, 0, 31), 'date'],
])('reads the %s %s, and a null', async (type, text, value, kind) => {
  const path = await parquet(`SELECT unnest([NULL, '${text}'::${type}]) AS "A "`);
  expect(await readColumns(path, { columns: ['a'] })).toMatchObject({
    columns: [Float64Array.of(NaN, value)],
    names: ['A'],
    kinds: [kind],
    firstSkippedRow: 1,
    firstSkippedLine: undefined,
  });
});

test('reads INT96 timestamps', async () => {
  // Written by pyarrow with use_deprecated_int96_timestamps, as Spark and Hive write them.
  const path = join(import.meta.dirname, 'int96.parquet');
  expect(await readColumns(path, { columns: ['at'] })).toMatchObject({
    columns: [Float64Array.of(Date.UTC(2001, 2, 1, 10, 30), NaN, -1000.001)],
    kinds: ['timestamp'],
  });
});

// pyarrow wrote these two as well. DuckDB writes neither type.
test.each([
  ['int96-far', ['9999-12-31T23:59:59Z', '0001-01-01', '1500-06-01T12:00Z'].map(Date.parse)],
  ['decimal-40', [4.81, -0.07, 99.99]],
])('reads %s exactly, in both ways', async (name, values) => {
  const path = join(import.meta.dirname, `${name}.parquet`);
  const { columns, rounded } = await readColumns(path, { columns: [1] });
  expect([[...columns[0]], rounded]).toEqual([values, undefined]);
  expect([...(await readTable(path)).data.values()]).toEqual(columns);
});

test('reads an INT96 that counts back from the start of its day', async () => {
  const bytes = readFileSync(join(import.meta.dirname, 'int96-far.parquet'));
  const noon = bytes.indexOf(Buffer.from(BigInt64Array.of(43_200n * 10n ** 9n).buffer));
  bytes.writeBigInt64LE(-(10n ** 9n), noon);
  const { columns } = await readColumns(bytes, { columns: [1] });
  expect(columns[0][2]).toBe(Date.parse('1500-05-31T23:59:59Z'));
});

test('marks the columns that a double cannot hold, in both ways', async () => {
  const path = await parquet(`SELECT 1800000000000000002 AS id, 9007199254740991 AS safe,
    '0.12345678901234567891'::DECIMAL(38, 20) AS wide, '2024-01-01 00:00:00.000001'::TIMESTAMP AS us,
    '2024-01-01 00:00:00.000000001'::TIMESTAMP_NS AS ns`);
  const { rounded, columns } = await readColumns(path, { columns: [1, 2, 3, 4, 5] });
  expect(rounded).toEqual([true, false, true, false, true]);
  expect(columns[3][0]).toBeGreaterThan(Date.UTC(2024, 0, 1));
  expect((await readTable(path)).options.rounded).toEqual(['id', 'wide', 'ns']);
});

const MANY =
  'SELECT i, md5((i % 9)::VARCHAR) AS hash, (i % 5 / 10)::DECIMAL(30, 2) AS d FROM range(5000) t(i)';
const indexes = Array.from({ length: 5000 }, (_, i) => i);
const expected = [indexes.map((i) => (i % 5) / 10).join(), indexes.join()];
const joined = async (source) =>
  (await readColumns(source, { columns: ['d', 1] })).columns.map((column) => column.join());

test.each(['uncompressed', 'snappy', 'gzip', 'zstd', 'brotli', 'lz4'])(
  'reads several row groups, %s',
  async (codec) => {
    const path = await parquet(MANY, `, COMPRESSION ${codec}, ROW_GROUP_SIZE 2048`);
    expect(await joined(path)).toEqual(expected);
  },
);

test('reads bytes, a Blob, a stream and gzip', async () => {
  const bytes = readFileSync(await parquet(MANY));
  const offset = Buffer.concat([Buffer.from('x'), bytes]).subarray(1);
  for (const source of [offset, new Blob([bytes]), Readable.from([bytes]), gzipSync(bytes)]) {
    expect(await joined(source)).toEqual(expected);
  }
});

test('leaves the other columns unread', async () => {
  const path = await parquet('SELECT i, sha256(i::VARCHAR) FROM range(50000) t(i)');
  let read = 0;
  class Metered extends Blob {
    slice(start, end) {
      read += end - start;
      return super.slice(start, end);
    }
  }
  const blob = new Metered([readFileSync(path)]);
  expect((await readColumns(blob, { columns: ['i'] })).rows).toBe(50_000);
  expect(read).toBeGreaterThan(0);
  expect(read).toBeLessThan(blob.size / 3);
});

test('a file with no rows keeps its kinds', async () => {
  const path = await parquet("SELECT DATE '2020-01-01' AS a WHERE false");
  expect(await readColumns(path, { columns: ['a'] })).toMatchObject({ rows: 0, kinds: ['date'] });
});

test.each([
  ["TIME '10:00' AS a", /"10:00:00" in column "a"/],
  ['INTERVAL 1 DAY AS a', /type INTERVAL/],
  ['[1] AS a', /type LIST/],
  ['{x: 1} AS a', /type STRUCT; choose among "a.x"/],
  ["'x' AS a", /Row 1: "x" in column "a"/],
  ['1 AS b', /no column "a"; the table has "b"/],
])('%s is refused', async (select, message) => {
  const path = await parquet(`SELECT ${select}`);
  await expect(readColumns(path, { columns: ['a'] })).rejects.toThrow(message);
});

test('a file that is cut short is refused', async () => {
  const bytes = readFileSync(await parquet(MANY)).subarray(0, -100);
  await expect(joined(bytes)).rejects.toMatchObject({ code: 'SOURCE_UNREADABLE' });
});
