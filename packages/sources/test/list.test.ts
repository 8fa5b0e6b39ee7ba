import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { tableFromArrays, vectorFromArray } from 'apache-arrow';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { listColumns, readColumns } from '../src/node.js';
import { parquet } from './duckdb.js';
import { pathFor, write } from './files.js';

const sourceOf = (data) => (typeof data === 'string' ? Buffer.from(data) : data);

/** A listing in short: `name`, or `name@2` if it is chosen by position, in brackets if not numeric. */
function short(listed) {
  return listed
    .map(({ name, choice, isNumeric }) => {
      const text = choice === name ? name : `${name}@${choice}`;
      return isNumeric ? text : `(${text})`;
    })
    .join(' ');
}

/** Reads each numeric column alone and beside each other one, and returns their values. */
async function readListed(source, listed, options) {
  const numeric = listed.filter(({ isNumeric }) => isNumeric);
  const values = [];
  for (const column of numeric) {
    const alone = await readColumns(source, { ...options, columns: [column.choice] });
    expect(alone.names).toEqual([column.name]);
    for (const other of numeric) {
      const pair = await readColumns(source, {
        ...options,
        columns: [other.choice, column.choice],
      });
      expect(pair.names).toEqual([other.name, column.name]);
      expect(pair.columns[1]).toEqual(alone.columns[0]);
    }
    values.push([...alone.columns[0]]);
  }
  return values;
}

const point = (coordinates, properties) => ({
  type: 'Feature',
  geometry: { type: 'Point', coordinates },
  properties,
});
const collection = (...features) => JSON.stringify({ type: 'FeatureCollection', features });

// prettier-ignore
test.each([
  ['a header', 'city, pop ,day\nOslo,7,1970-01-01', '(city) pop day', [[7], [0]]],
  ['no header', 'Oslo\t1\t2\nRome\t3\t4', '(column1@1) column2@2 column3@3', [[1, 3], [2, 4]]],
  ['titles', 'Towns\nby size, 2024\n\na,b,c\n1,2,3', 'a b c', [[1], [2], [3]]],
  ['a padded title with a year', 'Towns,2024,\n,,\nn,a,b\nx,1,2\ny,3,4', '(n) a b', [[1, 3], [2, 4]]],
  ['a title with a comma', 'Towns, by size\nn,a\nx,1\ny,2', '(n) a', [[1, 2]]],
  ['a title that is also a name', 'a,,\na,b,c\n1,2,3', 'a@1 b c', [[1], [2], [3]]],
  ['a title and no header', 'Towns\n1.5,2.5\n3.5,4.5', 'column1@1 column2@2', [[1.5, 3.5], [2.5, 4.5]]],
  ['an unnamed index', ',a\n0,5\n1,6', 'column1@1 a', [[0, 1], [5, 6]]],
  ['repeated names', 'a,a,A\n1,2,3', 'a@1 a@2 A', [[1], [2], [3]]],
  ['years as names', 'land,2019,2020\nx,1,2\ny,3,4', '(land) 2019 2020', [[1, 3], [2, 4]]],
  ['dates as names', 'n,1/22/20,1/23/20\nx,1,2', '(n) 1/22/20 1/23/20', [[1], [2]]],
  ['small numerals as names', 'n,2,1\nx,5,6', '(n) 2@2 1@3', [[5], [6]], { header: 1 }],
  ['a first row with no value', 'n,a\nx,NA\ny,1\nz,2', '(n) a', [[NaN, 1, 2]]],
  ['an empty column', 'a,b\n1,\n2,', 'a (b)', [[1, 2]]],
  ['a delimiter that ends each line', 'a,b,\n1,2,', 'a b', [[1], [2]]],
  ['a delimiter that ends each row', 'a,b\n1,2,\n3,4,', 'a b', [[1, 3], [2, 4]]],
  ['one column of decimal commas', 'a\n1,5\n2,5', 'a', [[1.5, 2.5]]],
  ['only text', 'a,b\nx,y', '(a) (b)', []],
  ['only a header', 'a,b', '(a) (b)', []],
  ['header: false', 'x,1\ny,2', '(column1@1) column2@2', [[1, 2]], { header: false }],
  ['a delimiter', 'a:b\n1:2', 'a b', [[1], [2]], { delimiter: ':' }],
  ['quotes: false', '"a,b\n1,2', '"a b', [[1], [2]], { quotes: false }],
  ['a format', '[1,b\nx,2', '([1) b', [[2]], { format: 'csv' }],
  ['an encoding', Buffer.from([0xff, 10, 49]), 'я', [[1]], { encoding: 'windows-1251' }],
  ['gzip', gzipSync('a;b\n1;2'), 'a b', [[1], [2]]],
  ['JSON', '[{"n":"x","a":"1","ok":true},{"a":2,"7":3}]', '(n) a (ok) 7', [[1, 2], [NaN, 3]]],
  ['wrapped JSON', '{"links":[{"u":1}],"rows":[{"a":1},{"a":2}]}', 'a', [[1, 2]]],
  ['JSON with no rows', '[]', '', []],
  ['JSON Lines in two spellings', '{"a":1}\n{"A":2}', 'a', [[1, 2]]],
  ['keys that no choice reaches', '[{"":1,"a":2," a":3,"b":4,"B":5}]', 'b B', [[4], [5]]],
  ['GeoJSON', collection(point([1, 2], { n: 'x', a: 3 })), 'lon lat (n) a', [[1], [2], [3]]],
  ['a third coordinate', collection(point([1, 2, 3])), 'lon lat z', [[1], [2], [3]]],
  ['a property named lon', collection(point([1, 2], { Lon: 3 })), 'longitude lat Lon', [[1], [2], [3]]],
  ['a late property named x', collection(point([1, 2]), point([3, 4], { x: 5 })), 'lon lat', [[1, 3], [2, 4]]],
  ['polygons', collection({ ...point([], { a: 1 }), geometry: { type: 'Polygon' } }), '(lon) (lat) a', [[1]]],
  ['objects', [{ a: 1n, at: new Date(5), tags: [] }], 'a at (tags)', [[1], [5]]],
  ['an Arrow table', tableFromArrays({ n: ['1'], 1: Int32Array.of(4), ' ': [5] }), '1 (n) @3', [[4], [5]]],
  ['an Arrow vector', vectorFromArray([new Date(5)]), 'column1', [[5]]],
])('lists %s', async (_, data, expected, values, options = {}) => {
  const listed = await listColumns(sourceOf(data), options);
  expect(short(listed)).toBe(expected);
  expect(await readListed(sourceOf(data), listed, options)).toEqual(values);
});

test.each([
  ['n,a\nx,1\ny,oops\nz,3', /"oops" in column "a"/],
  ['n,a\nx,oops\ny,2\nz,3', /"oops" in column "a"/],
  ['n,a\nx,1\ny,2\nz,oops', /"oops" in column "a"/],
  ['n,a\nx,"1,234"', /decimal comma/],
  ['n,a\nx,03/04/2020', /month first/],
  ['[{"n":"x","a":1},{"a":"oops"},{"a":3}]', /"oops" in column "a"/],
])('leaves a doubtful cell for readColumns to explain: %j', async (text, message) => {
  expect(short(await listColumns(sourceOf(text)))).toBe('(n) a');
  await expect(readColumns(sourceOf(text), { columns: ['a'] })).rejects.toThrow(message);
});

test('lists Parquet by its schema, from a path, bytes or gzip', async () => {
  const select = `1 AS a, '2' AS s, 2.5 AS "2", DATE '1970-01-01' AS d, INTERVAL 1 DAY AS i, [1] AS l, true AS b`;
  const path = await parquet(`SELECT ${select}`);
  for (const source of [path, readFileSync(path), gzipSync(readFileSync(path))]) {
    const listed = await listColumns(source);
    expect(short(listed)).toBe('a (s) 2 d (i) (l) (b)');
    expect(await readListed(source, listed)).toEqual([[1], [2.5], [0]]);
  }
});

test("lists a URL and a glob's first file, and names that file if it is refused", async () => {
  write('a,b\n1,2', '1.csv');
  write('b,a\n3,4', '2.csv');
  expect(short(await listColumns(pathToFileURL(pathFor('2.csv'))))).toBe('b a');
  expect(short(await listColumns(pathFor('*.csv')))).toBe('a b');
  write('', '0.csv');
  await expect(listColumns(pathFor('*.csv'))).rejects.toThrow(/0\.csv: The file is empty/);
});

describe.each([
  ['CSV', 'a\n', '1\n'],
  ['JSON', '[', '{"a":1},'],
  ['GeoJSON', '{"features":[', `${JSON.stringify(point([1, 2], { a: 1 }))},`],
  ['JSON Lines', '', '{"a":1}\n'],
])('%s that never ends', (_, head, row) => {
  test.each([
    ['plain', Buffer.from],
    ['gzipped', gzipSync],
  ])('is listed and closed, %s', async (_, encode) => {
    const cancel = vi.fn();
    const stream = new ReadableStream({
      start: (controller) => controller.enqueue(encode(head + row)),
      pull: (controller) => controller.enqueue(encode(row.repeat(10_000))),
      cancel,
    });
    expect((await listColumns(stream)).at(-1)).toEqual({ name: 'a', choice: 'a', isNumeric: true });
    await vi.waitFor(() => expect(cancel).toHaveBeenCalledOnce());
  });
});

test.each([
  ['an empty file', ''],
  ['binary data', Uint8Array.from({ length: 600 }, (_, i) => i % 9)],
  ['an image', Buffer.from('\x89PNG\r\n', 'latin1')],
  ['a PDF', '%PDF-1.7'],
  ['a spreadsheet', 'PK\x03\x04'],
  ['cut gzip', gzipSync('a\n1').subarray(0, 14)],
  ['cut Parquet', 'PAR1\x15 and no more'],
  ['cut JSON', '[{"a":1},{"a"'],
  ['JSON with no table', '{\n"a":1}'],
  ['rows that are not objects', '[[1,2]]'],
  ['a bad JSON line', '{"a":1}\n{a}'],
  ['an open quote', 'a,b\n1,2\n"3,4'],
  ['a quote in a title', '"Towns" by size\na,b\n1,2'],
  ['a line that may be the header', 'a,1\n5,6\n7,8', {}, 2],
  ['a header past the end', 'a\n1', { header: 9 }],
  ['a bad option', 'a\n1', { delimiter: '' }],
  ['a missing path', pathToFileURL(pathFor('none'))],
])('refuses %s as readColumns does', async (_, data, given = {}, choice = 'a') => {
  const options = { ...given, spellOption: (name, value) => `--${name}=${value}` };
  const refusal = await readColumns(sourceOf(data), { ...options, columns: [choice] }).catch(
    (e) => e,
  );
  expect(refusal.code).toMatch(/^(SOURCE|INVALID)_/);
  const { code, message } = refusal;
  await expect(listColumns(sourceOf(data), options)).rejects.toMatchObject({ code, message });
});

describe('each listed choice reads its own column', () => {
  const name = fc.constantFrom(
    'a',
    'A',
    ' a',
    'b',
    'é',
    'lon',
    'x y',
    '',
    '1',
    '2',
    '2020',
    'column1',
  );
  const column = fc.record({ name, isNumeric: fc.boolean() });
  /** Each value gives its column away. */
  const cell = ({ isNumeric }, c, row) => (isNumeric ? 100 * (c + 1) + row + 0.5 : `t${row}`);
  const valuesOf = (columns, rows) =>
    columns.flatMap((each, c) => (each.isNumeric ? [rows.map((row) => cell(each, c, row))] : []));
  const rows = fc.integer({ min: 3, max: 6 }).map((length) => [...Array(length).keys()]);

  test('in CSV', async () => {
    const shape = fc.record({
      // One column of values has a name in words, or nothing would show the header.
      columns: fc.array(column, { maxLength: 4 }).chain((others) =>
        fc.shuffledSubarray([...others, { name: 'v', isNumeric: true }], {
          minLength: others.length + 1,
        }),
      ),
      rows,
      delimiter: fc.constantFrom(',', ';', '\t', '|'),
      title: fc.constantFrom([], ['Towns', ''], ['Towns', 'As of today', '']),
      hasHeader: fc.boolean(),
    });
    const holds = async ({ columns, rows, delimiter, title, hasHeader }) => {
      const names = columns.map(({ name }) => name);
      const table = rows.map((row) => columns.map((each, c) => cell(each, c, row)));
      const lines = (hasHeader ? [names, ...table] : table).map((cells) => cells.join(delimiter));
      const source = sourceOf([...(hasHeader ? title : []), ...lines].join('\n'));
      let options = {};
      const listed = await listColumns(source).catch((error) => {
        expect(error.code).toBe('SOURCE_AMBIGUOUS');
        expect(columns.some(({ name, isNumeric }) => isNumeric && /^\d/.test(name))).toBe(true);
        return listColumns(source, (options = { header: title.length + 1 }));
      });
      expect(listed.map(({ name, isNumeric }) => ({ name, isNumeric }))).toEqual(
        columns.map(({ name, isNumeric }, c) => ({
          name: (hasHeader && name.trim()) || `column${c + 1}`,
          isNumeric,
        })),
      );
      expect(await readListed(source, listed, options)).toEqual(valuesOf(columns, rows));
    };
    await fc.assert(fc.asyncProperty(shape, holds), { seed: 1, numRuns: 300 });
  });

  test('in JSON, JSON Lines and objects', async () => {
    const keys = fc.uniqueArray(column, {
      selector: ({ name }) => name.trim(),
      minLength: 1,
      maxLength: 4,
    });
    const format = fc.constantFrom(
      (objects) => objects,
      (objects) => JSON.stringify({ objects }),
      (objects) => objects.map((each) => JSON.stringify(each)).join('\n'),
    );
    const holds = async (columns, rows, write) => {
      const objectAt = (row) =>
        Object.fromEntries(columns.map((each, c) => [each.name, cell(each, c, row)]));
      const source = sourceOf(write(rows.map(objectAt)));
      const listed = await listColumns(source);
      const named = Object.keys(objectAt(0)).filter((key) => key !== '');
      expect(listed.map(({ name }) => name)).toEqual(named.map((key) => key.trim()));
      const numeric = named.filter((key) => typeof objectAt(0)[key] === 'number');
      expect(await readListed(source, listed)).toEqual(
        numeric.map((key) => rows.map((row) => objectAt(row)[key])),
      );
    };
    await fc.assert(fc.asyncProperty(keys, rows, format, holds), { seed: 1, numRuns: 100 });
  });
});
