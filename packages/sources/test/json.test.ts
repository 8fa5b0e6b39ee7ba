import { describe, expect, test } from 'vitest';
import { listColumns, readColumns } from '../src/index.js';

const read = (file, options = {}) =>
  readColumns(typeof file === 'string' ? Buffer.from(file) : file, {
    columns: ['a', 'b'],
    ...options,
  });
const values = async (file, options) => (await read(file, options)).columns.map((c) => [...c]);
const lines = (rows) => rows.map((row) => JSON.stringify(row)).join('\n');

const rows = [
  { name: 'É, "NaN]"', a: 1.5, b: 1234 },
  { b: 5678.25, a: -2, tags: [{ a: 9, b: 9 }] },
];

test.each([
  ['an array', JSON.stringify(rows)],
  ['an indented array', `\n ${JSON.stringify(rows, null, 2).replaceAll('\n', '\r\n')}\n`],
  ['UTF-16', Buffer.from(`\ufeff${JSON.stringify(rows)}`, 'utf16le')],
  ['a wrapped array', JSON.stringify({ a: 0, box: [1], meta: { x: {} }, links: [{}], rows })],
  ['JSON Lines', `\ufeff\n${lines(rows).replace('\n', '\r\n\r\n')}\n`],
  ['strings', '[{"a": " 1,5 ", "b": "1,234"}, {"a": "−2", "b": "5,678.25"}]'],
  ['keys in other cases', '[{" A": 1.5, "b": 1234}, {"a": -2, "B": 5678.25}]'],
  ['objects in memory', [{ a: 1.5, b: 1234n }, rows[1]]],
  ['CSV that starts with a bracket', '[id],a,b\n1,1.5,1234\n2,-2,5678.25'],
])('reads %s', async (_, file) => {
  expect(await values(file)).toEqual([
    [1.5, -2],
    [1234, 5678.25],
  ]);
});

test.each([
  ['an array', (texts) => `[${texts.join(',\n')}]`],
  ['JSON Lines', (texts) => texts.join('\n')],
])('%s longer than the sample agrees with its rows, wherever chunks end', async (_, join) => {
  const expected = Array.from({ length: 30_000 }, (_, i) => (i % 3 === 0 ? NaN : i / 7));
  const bytes = Buffer.from(join(expected.map((a) => `{"note": "é, 😀", "a": ${a}}`)));
  const chunks = Array.from({ length: bytes.length / 997 + 1 }, (_, i) =>
    bytes.subarray(i * 997, (i + 1) * 997),
  );
  expect((await read(chunks, { columns: ['a'] })).columns[0].join()).toBe(expected.join());
});

test('counts skipped rows, by line or by row', async () => {
  const texts = [
    '{"a":1,"b":2}',
    '{"a":null,"b":2}',
    '{"b":2}',
    '{"a":"NA","b":-Infinity}',
    'null',
  ];
  const counts = { rows: 1, skippedRows: 4, firstSkippedRow: 2 };
  expect(await read(texts.join('\n\n'))).toMatchObject({ ...counts, firstSkippedLine: 3 });
  expect(await read(`[${texts}]`)).toMatchObject({ ...counts, firstSkippedLine: undefined });
  expect(await read(`{"x": [null, ${texts[0]}]}`)).toMatchObject({ rows: 1, skippedRows: 1 });
  expect(await read(`${texts[0]}\n{"a":\n[]\n{"a":true}`, { skipInvalid: true })).toMatchObject({
    rows: 1,
    skippedRows: 3,
  });
});

test('a key that stands beside the chosen one never stands in for it', async () => {
  expect(await values([{ a: 1, A: 2 }, { A: 3 }], { columns: ['a'] })).toEqual([[1, NaN]]);
});

test.each(['[]', '{"type": "FeatureCollection", "features": []}', []])(
  '%j has no rows',
  async (file) => {
    expect(await read(file)).toMatchObject({ names: ['a', 'b'], rows: 0, skippedRows: 0 });
  },
);

test('one object is one row', async () => {
  expect(await values('{"a": 1, "b": 2}')).toEqual([[1], [2]]);
  expect(await values(lines([rows[1]]), { format: 'jsonl' })).toEqual([[-2], [5678.25]]);
});

test('reads dates from strings and from Date objects', async () => {
  const table = await read([
    { a: '31/01/2020', b: new Date(5) },
    { a: '01/02/2020', b: new Date(NaN) },
  ]);
  expect(table.kinds).toEqual(['date', 'timestamp']);
  expect(table.columns.map((column) => [...column])).toEqual([
    [Date.UTC(2020, 0, 31), Date.UTC(2020, 1, 1)],
    [5, NaN],
  ]);
});

test.each([
  ['[{"a": 1, "b": 2}, {"a": 1', 'SOURCE_UNREADABLE', /cut short after row 1/],
  ['[{"a": 1, "b": 2},]', 'SOURCE_UNREADABLE', /trailing comma after row 1/],
  ['[{"a": 1, "b": 2}] [{"a": 1, "b": 2}]', 'SOURCE_UNREADABLE', /one valid JSON value/],
  ['{"a": 1, "b": 2}\n\n{"a": 1,', 'SOURCE_UNREADABLE', /Line 3: .* not valid JSON/],
  ['{\n"a": [1], "b": [2]}', 'SOURCE_UNREADABLE', /no array of objects/],
  ['{"a": [1, 2], "b": [2, 3]}', 'INVALID_VALUE', /an array in column "a"/],
  ['// Saved\n[{"a": 1, "b": 2}]', 'SOURCE_UNREADABLE', /valid JSON .* starts "\/\/ Saved/],
  ['[[1, 2]]', 'INVALID_VALUE', /Row 1 is an array, not an object/],
  ['[{"a": 1, "b": 2}, {"a": true}]', 'INVALID_VALUE', /Row 2: true in column "a"/],
  ['[{"a": "2020-01-01", "b": 2}, {"a": 5}]', 'INVALID_VALUE', /Row 2: 5 .* is not a date/],
  ['[{"a": "1,234", "b": 2}]', 'SOURCE_AMBIGUOUS', /Row 1: "1,234".*decimal/],
  ['[{"A": 1, "A ": 1, "b": 2}]', 'SOURCE_AMBIGUOUS', /keys "A" and "A "/],
  [JSON.stringify({ p: rows, q: rows }), 'SOURCE_AMBIGUOUS', /"p" and "q"/],
  ['[{"a": 1, "c": 2}]', 'UNKNOWN_COLUMN', /"b" in any row; the first has "a", "c"/],
])('%s is refused', async (file, code, message) => {
  await expect(read(file)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});

describe('GeoJSON', () => {
  const point = (...coordinates) => ({ type: 'Point', coordinates });
  const feature = (geometry, properties) => ({ type: 'Feature', geometry, properties });
  const collection = (features) => JSON.stringify({ features, type: 'FeatureCollection' });
  const features = [
    feature(point(10, 50, 3), { mag: 4 }),
    feature(point(-20, 60), null),
    feature(null, { mag: 5 }),
  ];

  test.each([
    ['a collection', collection(features)],
    ['one feature to a line', lines(features)],
    ['a text sequence', lines(features).replace(/^/gm, '\x1e')],
    ['types in lower case', collection(features).toLowerCase()],
    ['features in memory', features],
  ])('reads %s', async (_, file) => {
    expect(await values(file, { columns: ['Latitude', 'lon', 'z', 'mag'] })).toEqual([
      [50, 60, NaN],
      [10, -20, NaN],
      [3, NaN, NaN],
      [4, NaN, 5],
    ]);
  });

  test("a property with a coordinate's name is never mixed with the coordinate", async () => {
    const file = collection([feature(point(1, 2), { x: 7 }), feature(point(3, 4), { y: 8 })]);
    expect(await values(file, { columns: ['x', 'y'] })).toEqual([
      [7, NaN],
      [2, 4],
    ]);
  });

  test('another geometry has properties, but no coordinates', async () => {
    const line = { type: 'LineString', coordinates: [point(0, 0).coordinates, [1, 1]] };
    const file = collection([features[0], feature(line, { mag: 6 })]);
    expect(await values(file, { columns: ['mag'] })).toEqual([[4, 6]]);
    await expect(read(file, { columns: ['x'] })).rejects.toThrow(/Row 2 .*"LineString"/);
    expect(await values(file, { columns: ['x'], skipInvalid: true })).toEqual([[10, NaN]]);
  });
});

test.each([
  '[{"a": 1800000000000000002, "b": 0.30000000000000004, "c": -Infinity}]',
  '{"a": 0.12345678901234567891, "b": 9007199254740991, "c": -Infinity}',
])(
  'marks the numbers that a double cannot hold, and keeps an infinite one, in %s',
  async (text) => {
    const { rounded, columns } = await readColumns(new Blob([text]), { columns: ['a', 'b', 'c'] });
    expect([rounded, columns[2][0]]).toEqual([[true, false, false], -Infinity]);
    expect((await listColumns(new Blob([text])))[0].isNumeric).toBe(true);
  },
);
