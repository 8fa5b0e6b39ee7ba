import { readTableColumns } from '@rangecast/core/internal';
import * as arrow from 'apache-arrow';
import { expect, test } from 'vitest';
import { readTable } from '../src/node.js';
import { copy, query } from './duckdb.js';

const WORDS = `['NA', '?', 'null', '00501', 'a, "b"', 'x' || chr(10) || ' "y"', ' é😀 ', 'NaN,', 'a;b|c']`;

/** Each column's kind, its SQL given a hash `h`, and DuckDB's value in the form that we give. */
const GENERATED = {
  word: ['text', `${WORDS}[1 + (h % 9)::INT]`, 'word'],
  mail: ['text', `'user' || h || '@example.com'`, 'mail'],
  zip: ['text', `lpad((h % 20000)::VARCHAR, 5, '0')`, 'zip'],
  count: ['integer', '(h % 2001)::INT - 1000', 'count::DOUBLE'],
  price: ['number', '((h % 99999) / 1000)::DECIMAL(9, 3)', 'price::DOUBLE'],
  share: ['number', 'h / 2e19 - 0.5', 'share'],
  paid: ['boolean', 'h % 2 = 0', 'paid::DOUBLE'],
  day: ['date', `DATE '1950-01-01' + (h % 40000)::INT`, 'epoch_ms(day)::DOUBLE'],
  time: [
    'timestamp',
    'make_timestamp((h % 4e15::UBIGINT)::BIGINT - 1e15::BIGINT)',
    'epoch_us(time) / 1000',
  ],
};

test.each([
  ['FORMAT csv', 'read_csv'],
  [
    `FORMAT csv, DELIMITER '\t', FORCE_QUOTE *, COMPRESSION gzip`,
    'read_csv',
    `, compression = 'gzip'`,
  ],
  ['FORMAT json', 'read_json'],
  ['FORMAT json, ARRAY true', 'read_json'],
  ['FORMAT parquet, ROW_GROUP_SIZE 2048', 'read_parquet'],
])('reads what DuckDB reads: %s', async (settings, reader, more = '') => {
  const columns = Object.entries(GENERATED);
  const made = columns.map(
    ([name, [, sql]]) =>
      `CASE WHEN hash(i, '${name}', 0) % 7 > 0 AND i % 999 > 0 THEN ${sql.replaceAll(/\bh\b/g, `hash(i, '${name}')`)} END AS ${name}`,
  );
  const path = await copy(`SELECT ${made} FROM range(5000) AS t(i)`, settings);
  const values = columns.map(([name, [, , sql]]) =>
    name === 'time' ? sql.replace('time', 'time::TIMESTAMP') : sql,
  );
  const theirs = await query(`SELECT ${values} FROM ${reader}('${path}'${more})`);

  const { data, options } = await readTable(path);
  const kinds = Object.fromEntries(columns.map(([name, [kind]]) => [name, kind]));
  expect(options).toEqual({ kinds, rounded: [] });
  const ours = [...data.values()].map((all) =>
    Array.from(all, (cell) => (Number.isNaN(cell) ? null : cell)),
  );
  expect(ours).toEqual(theirs.getColumns());
});

test.each([
  ['4.2::FLOAT', 'number', 4.2, false, '4.2'],
  ['1e20::FLOAT', 'number', 1e20, false, '100000000000000000000'],
  [`'-inf'::DOUBLE`, 'number', -Infinity, false, '-Infinity'],
  ['4.81::DECIMAL(38, 18)', 'number', 4.81, false, '4.810000000000000000'],
  ['-0.100000000000000001::DECIMAL(38, 18)', 'number', -0.1, true, '-0.100000000000000001'],
  ['1800000000000000002', 'integer', 1.8e18, true, '1800000000000000002'],
  ['18446744073709551615::UBIGINT', 'integer', 2 ** 64, true, '18446744073709551615'],
  [`DATE 'infinity'`, 'date', Infinity, false, 'Infinity'],
  [`TIMESTAMP '-infinity'`, 'timestamp', -Infinity, false, '-Infinity'],
  [`TIMESTAMP '1969-12-31 23:59:59.9999'`, 'timestamp', -0.1, false, '1969-12-31T23:59:59.999900Z'],
  [`TIMESTAMP '9999-12-31'`, 'timestamp', Date.UTC(9999, 11, 31), false, '9999-12-31'],
  [
    `TIMESTAMP_NS '2024-01-31 00:00:00.000000001'`,
    'timestamp',
    Date.UTC(2024, 0, 31),
    true,
    '2024-01-31T00:00:00.000000001Z',
  ],
  ['true', 'boolean', 1, false, 'true'],
  [`'12'`, 'text', '12', false, '12'],
  [`''`, 'text', '', false, ''],
  [`'é'::VARCHAR::ENUM('é')`, 'text', 'é', false, 'é'],
  [`encode('é')`, 'text', 'é', false, 'é'],
])('reads Parquet: %s', async (sql, kind, value, isRounded, text) => {
  const path = await copy(`SELECT unnest([NULL, ${sql}]) AS x`, 'FORMAT parquet');
  const { data, options } = await readTable(path);
  expect([...data.get('x')]).toEqual([kind === 'text' ? null : NaN, value]);
  const float32 = sql.endsWith('::FLOAT') ? ['x'] : undefined;
  expect(options).toEqual({ kinds: { x: kind }, rounded: isRounded ? ['x'] : [], float32 });
  expect((await readTable(path, { kinds: { x: 'text' } })).data.get('x')).toEqual([null, text]);
});

test("leaves out Parquet's lists and binary columns, and reads its text as asked", async () => {
  const select = `SELECT [1] AS list, {'a': 1} AS struct, '\\xff'::BLOB AS bytes, '1970-01-02' AS day`;
  const path = await copy(select, 'FORMAT parquet');
  const { data, leftOut } = await readTable(path, { kinds: { day: 'date' } });
  expect([...data]).toEqual([
    ['struct.a', Float64Array.of(1)],
    ['day', Float64Array.of(86_400_000)],
  ]);
  expect(leftOut.map(({ name }) => name)).toEqual(['list', 'bytes']);
  await expect(readTable(path, { columns: ['bytes'] })).rejects.toThrow(/"bytes" has the type/);
});

/** Three stored values, of which the second is null. */
const stored = (type, data) =>
  arrow.makeVector(arrow.makeData({ type, length: 3, data, nullBitmap: Uint8Array.of(0b101) }));
const int64s = (type, value) => stored(type, BigInt64Array.of(0n, 9n, value));
const from = (type, first, last) => arrow.vectorFromArray([first, null, last], type);
const decimals = (last) => new Uint32Array(BigInt64Array.of(0n, 0n, 9n, 0n, last, 0n).buffer);

test.each([
  ['Bool', from(new arrow.Bool(), false, true), 'boolean', 1],
  ['Int64', int64s(new arrow.Int64(), 2n ** 60n + 1n), 'integer', 2 ** 60, true],
  ['Float32', from(new arrow.Float32(), 0, 4.2), 'number', 4.2],
  ['Decimal', stored(new arrow.Decimal(2, 20), decimals(1234n)), 'number', 12.34],
  [
    'a wide Decimal',
    stored(new arrow.Decimal(18, 38), decimals(10n ** 18n + 1n)),
    'number',
    1,
    true,
  ],
  ['DateDay', stored(new arrow.DateDay(), Int32Array.of(0, 9, 2 ** 31 - 1)), 'date', Infinity],
  ['seconds', int64s(new arrow.TimestampSecond(), -5n), 'timestamp', -5000],
  ['microseconds', int64s(new arrow.TimestampMicrosecond(), -1001n), 'timestamp', -1.001],
  [
    'nanoseconds',
    int64s(new arrow.TimestampNanosecond(), 10n ** 18n + 1n),
    'timestamp',
    1e12,
    true,
  ],
  ['Utf8', from(new arrow.Utf8(), '', '007'), 'text', '007'],
  ['a dictionary', from(undefined, '', 'NA'), 'text', 'NA'],
])(
  'reads Arrow, sliced and in chunks, as core does: %s',
  async (type, vector, kind, value, isRounded?) => {
    const isFloat32 = type === 'Float32' || undefined;
    const table = new arrow.Table({ x: vector.slice(1).concat(vector) });
    const values =
      kind === 'text' ? [null, value, '', null, value] : Float64Array.of(NaN, value, 0, NaN, value);
    const { data, options } = await readTable(table);
    for (const columns of [readTableColumns(table, {}), readTableColumns(data, options)]) {
      expect(columns).toEqual([{ name: 'x', kind, values, isRounded, isFloat32 }]);
    }
  },
);

test("leaves out Arrow's nested columns, which core refuses", async () => {
  const table = new arrow.Table({ x: arrow.vectorFromArray([[1]]), y: arrow.vectorFromArray([1]) });
  expect(await readTable(table)).toMatchObject({ rows: 1, leftOut: [{ name: 'x' }] });
  expect(() => readTableColumns(table, {})).toThrow(/"x" has the type List.*exclude/);
});
