import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as arrow from 'apache-arrow';
import { expect, test } from 'vitest';
import { readColumns, readTable } from '../src/index.js';

/** Three stored values, of which the second is null. */
const stored = (type, data) =>
  arrow.makeVector(arrow.makeData({ type, length: 3, data, nullBitmap: Uint8Array.of(0b101) }));
const int64s = (type, value) => stored(type, BigInt64Array.of(0n, 9n, value));
const from = (type, value, zero = 0) => arrow.vectorFromArray([zero, null, value], type);
const decimals = new Uint32Array(BigInt64Array.of(0n, 0n, 9n, 0n, -1234n, -1n).buffer);
const days = stored(new arrow.DateDay(), Int32Array.of(0, 9, -2));
const dictionaryOfDays = arrow.makeData({
  type: new arrow.Dictionary(days.type, new arrow.Int8()),
  data: Int8Array.of(0, 1, 2),
  dictionary: days,
});

test.each([
  ['Int8', from(new arrow.Int8(), -7), -7, 'integer'],
  ['Int64', int64s(new arrow.Int64(), 2n ** 53n - 1n), 2 ** 53 - 1, 'integer'],
  ['Uint64', from(new arrow.Uint64(), 2n ** 63n, 0n), 2 ** 63, 'number'],
  ['Float16', from(new arrow.Float16(), 1.5), 1.5, 'number'],
  ['Float64', from(new arrow.Float64(), 0.1), 0.1, 'number'],
  ['Decimal', stored(new arrow.Decimal(2, 20, 128), decimals), -12.34, 'number'],
  ['DateDay', days, -172_800_000, 'date'],
  ['DateMillisecond', int64s(new arrow.DateMillisecond(), 86_400_000n), 86_400_000, 'date'],
  ['seconds', int64s(new arrow.TimestampSecond(), -5n), -5000, 'timestamp'],
  ['milliseconds', int64s(new arrow.TimestampMillisecond('Asia/Tokyo'), 5n), 5, 'timestamp'],
  ['microseconds', int64s(new arrow.TimestampMicrosecond(), -1001n), -1.001, 'timestamp'],
  [
    'nanoseconds',
    int64s(new arrow.TimestampNanosecond(), 1_700_000_000_123_999_000n),
    1_700_000_000_123.999,
    'timestamp',
  ],
  ['Utf8', from(new arrow.Utf8(), '1,5', '0'), 1.5, 'number'],
  ['a dictionary of strings', arrow.vectorFromArray(['0', null, '12']), 12, 'integer'],
  ['a dictionary of dates', arrow.makeVector(dictionaryOfDays), -172_800_000, 'date'],
])('reads %s: whole, sliced and in chunks', async (_, vector, value, kind) => {
  expect(await readColumns(vector, { columns: [1] })).toMatchObject({
    columns: [Float64Array.of(0, NaN, value)],
    kinds: [kind],
    skippedRows: 1,
    firstSkippedRow: 2,
  });
  const a = vector.slice(1).concat(vector.slice(2), vector);
  const { columns } = await readColumns({ a }, { columns: ['a'] });
  expect([...columns[0]]).toEqual([NaN, value, value, 0, NaN, value]);
});

test('reads a table of several batches, and one batch', async () => {
  const part = arrow.tableFromArrays({ ok: [true, false], X: Int32Array.of(1, 2), s: ['3', '4'] });
  const table = arrow.tableFromIPC(arrow.tableToIPC(part.concat(part)));
  expect(await readColumns(table, { columns: ['s', 'x'] })).toMatchObject({
    columns: [Float64Array.of(3, 4, 3, 4), Float64Array.of(1, 2, 1, 2)],
    names: ['s', 'X'],
  });
  expect((await readColumns(table.batches[1], { columns: [2] })).rows).toBe(2);
  expect(await readColumns(table, { columns: ['ok'] })).toMatchObject({
    columns: [Float64Array.of(1, 0, 1, 0)],
    kinds: ['boolean'],
  });
  await expect(readColumns(table, { columns: ['y'] })).rejects.toThrow(/no column "y"/);
});

test('refuses vectors of unequal length', async () => {
  const vectors = { a: days, b: days.slice(1) };
  await expect(readColumns(vectors, { columns: ['a', 'b'] })).rejects.toThrow(/3 and 2 rows/);
});

test.each(['file', 'stream'])('reads the %s format, unless it is cut short', async (format) => {
  const part = arrow.tableFromArrays({ r: Float32Array.of(4.2), id: BigInt64Array.of(2n ** 60n) });
  const bytes = arrow.tableToIPC(part.concat(part), format);
  const columns = [Float64Array.of(4.2, 4.2), Float64Array.of(2 ** 60, 2 ** 60)];
  const table = await readColumns(bytes, { columns: ['r', 'id'] });
  expect(table).toMatchObject({ columns, rounded: [false, true] });
  const { data, options } = await readTable(bytes);
  expect([[...data.values()], options.rounded]).toEqual([columns, ['id']]);
  await expect(readTable(bytes.subarray(0, -20))).rejects.toThrow(/as Arrow.*cut short/);
});

// Written by pyarrow, whose Feather files have LZ4 by default.
test.each(['lz4', 'zstd'])('reads a file compressed with %s', async (codec) => {
  const { data } = await readTable(readFileSync(join(import.meta.dirname, `${codec}.arrow`)));
  const numbers = Array.from({ length: 100 }, (_, n) => n);
  expect([...data.values()]).toEqual([Float64Array.from(numbers), numbers.map((n) => 'ab'[n % 2])]);
});

test('reads a struct with no rows', async () => {
  const { schema } = arrow.tableFromJSON([{ box: { x: 1.5 } }]);
  const { data } = await readTable(arrow.tableToIPC(new arrow.Table(schema), 'file'));
  expect([...data]).toEqual([['box.x', new Float64Array(0)]]);
});
