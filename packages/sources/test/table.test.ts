import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { readTableColumns } from '@rangecast/core/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTable } from '../src/node.js';
import { folder } from './files.js';

const read = (text, options?) => readTable(new Blob([text]), options);
const cellsOf = ({ data }) => Object.fromEntries([...data].map(([name, all]) => [name, [...all]]));
const cells = async (text, options?) => cellsOf(await read(text, options));

/** Reads cells as the column `x`, beside one that keeps an empty cell from being an empty line. */
async function column(written, options?) {
  const table = await read(`n\tx\n${written.map((cell) => `0\t${cell}\n`).join('')}`, options);
  const { kinds, rounded } = table.options;
  return {
    ...table,
    kind: kinds.x,
    values: [...table.data.get('x')],
    isRounded: rounded.length > 0,
  };
}

const DAY = Date.UTC(2024, 0, 31);

describe('a column', () => {
  test.each([
    [['1', '', '-20', ' 3 ', ' '], 'integer', [1, NaN, -20, 3, NaN]],
    [['0', '0.50', '1e3', '-inf'], 'number', [0, 0.5, 1000, -Infinity]],
    [['1.234', '2.500', '3.750'], 'number', [1.234, 2.5, 3.75]],
    [['1.234', '-2.500', '7', '3,5', '4.000'], 'number', [1234, -2500, 7, 3.5, 4000]],
    [['10%', '0', '12.5 %'], 'number', [10, 0, 12.5]],
    [['$5', '6', '$1,200.50'], 'number', [5, 6, 1200.5]],
    [['true', 'FALSE', '', 'True', 'NA'], 'boolean', [1, 0, NaN, 1, NaN]],
    [['2024-01-31', '31 Jan 2024', 'infinity'], 'date', [DAY, DAY, Infinity]],
    [['01/02/2024', '31/01/2024'], 'date', [DAY + 86_400_000, DAY]],
    [
      ['2024-01-31', '2024-01-31 05:30:00+05:30', '2024-01-30T23:00:00.5-01'],
      'timestamp',
      [DAY, DAY, DAY + 500],
    ],
    [
      ['2024-01-31 00:00:00.0001', '2024-01-31T00:00:00.000900Z'],
      'timestamp',
      [1706659200000.1, 1706659200000.9],
    ],
    [['', '""'], 'text', [null, null]],
  ])('of %j is %s', async (written, kind, values) => {
    expect(await column(written)).toMatchObject({ kind, values, isRounded: false });
  });

  test.each([
    [['NA', '?', 'null', 'x']],
    [['NA', 'None']],
    [['10001', '94110', '00501']],
    [['+15551234567', '+442071234567']],
    [['1.50', '1e3', ' 2', 'soon']],
    [['1', 'true']],
    [['true', 'inf']],
    [['2024-01-31', '5']],
    [['2024-01-31', '2024-02-31']],
    [['10%', '0.2']],
    [['$5', '€5']],
    [['1,5', '1.5', '1.2.10', 'x']],
    [['yes', 'no']],
    [['a ', ' b', 'é😀', '\ufffd', '語'.repeat(30_000)]],
  ])('is text, as written: %#', async (written) => {
    expect(await column(written)).toMatchObject({ kind: 'text', values: written, emptied: [] });
  });

  test('says which cells it read as empty, and which made it text', async () => {
    expect((await column(['1', 'NA', '', '?', 'NA'])).emptied).toEqual([
      { name: 'x', cells: 3, example: 'NA' },
    ]);
    expect((await column(['1', '2', 'about 3'])).madeText).toEqual([
      { name: 'x', cell: 'about 3', place: 'Line 4' },
    ]);
    expect((await column(['a', 'b', '3'])).madeText).toEqual([]);
  });

  test('keeps every spelling when its last cell is text, from a gzipped stream', async () => {
    const written = [...Array.from({ length: 100_000 }, (_, row) => `${row}.50`), 'none yet'];
    const { data } = await readTable(Readable.from([gzipSync(`x\n${written.join('\n')}`)]));
    expect(data.get('x').join()).toBe(written.join());
  });

  test.each([
    ['9007199254740991', false],
    ['0.30000000000000004', false],
    ['4.810000000000000000', false],
    ['1800000000000000002', true],
    ['0.10000000000000000001', true],
    ['1e-400', true],
  ])('with %s is rounded: %s, in CSV and JSON', async (numeral, isRounded) => {
    const rows = [`{"x":0.5}`, `{"x":${numeral}}`];
    const isJson = !numeral.includes('e');
    const files = [
      `x\n0.5\n${numeral}`,
      `x\n${numeral}`,
      ...(isJson ? [`[${rows}]`, rows.join('\n')] : []),
    ];
    for (const file of files) {
      const { data, options } = await read(file);
      expect(data.get('x').at(-1)).toBe(Number(numeral));
      expect(options.rounded).toEqual(isRounded ? ['x'] : []);
    }
  });

  test('of nanoseconds is rounded', async () => {
    const time = '2024-01-31 00:00:00.000000500';
    for (const written of [[time], ['2024-01-31', time]]) {
      const { values, isRounded } = await column(written);
      expect([values.at(-1), isRounded]).toEqual([Number('1706659200000.0005'), true]);
    }
  });

  test.each([
    [['1.50', '007'], 'text', ['1.50', '007']],
    [['007', '08'], 'integer', [7, 8]],
    [['1', '2'], 'number', [1, 2]],
    [['Y', 'no', '1', 'f'], 'boolean', [1, 0, 1, 0]],
    [['2024-01-31 00:00:00'], 'date', [DAY]],
    [['', 'NA'], 'timestamp', [NaN, NaN]],
  ])('of %j can be asked for as %s', async (written, kind, values) => {
    expect(await column(written, { kinds: { X: kind } })).toMatchObject({ kind, values });
  });

  test.each([
    [['1.234 €', '999 €'], undefined, /Line 2: "1.234 €".*decimal.*kinds: \{ "x": "text"/],
    [['03/04/2020'], undefined, /Line 2.*dateOrder/],
    [['1.5', '1,5'], undefined, /Line 3: "1,5".*needs a decimal comma/],
    [['1', 'x'], 'number', /Line 3: "x" in column "x" is not a number.*skipInvalid/],
    [['1', '1.5'], 'integer', /Line 3: 1.5 in column "x" is not a whole number/],
    [['2024-01-31 10:00'], 'date', /Line 2.*kind timestamp/],
  ])('of %j is refused as %s', async (written, kind, message) => {
    await expect(column(written, { kinds: { x: kind } })).rejects.toThrow(message);
  });
});

describe('CSV', () => {
  test.each([
    ['a header alone', 'day,n\n', { day: [], n: [] }],
    ['all text', 'a,b\nc,d\n', { a: ['c'], b: ['d'] }],
    ['all text under a blank name', ',b\nc,d\n', { column1: ['c'], b: ['d'] }],
    ['an index', ',b\n0,c\n1,d\n', { column1: [0, 1], b: ['c', 'd'] }],
    ['text above numbers', 'a\nb\n1\n2\n3\n', { a: ['b', '1', '2', '3'] }],
    ['no header', '1,a\n2,b\n', { column1: [1, 2], column2: ['a', 'b'] }],
    ['no header, with booleans', 'true,a\nfalse,b\n', { column1: [1, 0], column2: ['a', 'b'] }],
    ['a title', 'Sales,\n\na,b\nc,d\ne,f\n', { a: ['c', 'e'], b: ['d', 'f'] }],
    ['repeated names', 'a,a,a_2,A\n1,2,3,4\n', { a: [1], a_3: [2], a_2: [3], A: [4] }],
    ['trailing delimiters', 'a,b,\n1,x,\n', { a: [1], b: ['x'] }],
    [
      'spaces after delimiters',
      'a, b\n1, x\n2, "y, z"\n3, \n',
      { a: [1, 2, 3], b: ['x', 'y, z', null] },
    ],
    [
      'quotes in text',
      'a,b\n1,"x, ""y"""\n2,"p\n ""q"""\n',
      { a: [1, 2], b: ['x, "y"', 'p\n "q"'] },
    ],
    ['rows of empty cells', 'a,b\n,\n1,x\n\n,\n', { a: [NaN, 1, NaN], b: [null, 'x', null] }],
    ['empty lines of one column', 'a\n\n1\n\n2\n', { a: [NaN, 1, NaN, 2] }],
  ])('with %s', async (_, text, expected) => {
    expect(await cells(text)).toEqual(expected);
  });

  test('any text survives being written, beside any numbers', async () => {
    const pieces = ['a', '1', 'NA', ' ', ',', ';', '|', '\t', '"', '\n', 'é', '😀', '2024-01-31'];
    const text = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 4 });
    const row = fc.tuple(...[text, text, fc.integer()].map((cell) => fc.option(cell, { freq: 3 })));
    const quoted = (cell) => (/[",\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
    const survives = async (some, width) => {
      const rows = [...some, ['x', 'y', 0]].map((all) => all.slice(0, width));
      const names = ['a', 'b', 'c'].slice(0, width);
      const lines = [names, ...rows].map((all) => `${all.map(quoted).join()}\n`);
      const expected = names.map((name, c) => [
        name,
        rows.map((all) => all[c] ?? (c < 2 ? null : NaN)),
      ]);
      expect(await cells(lines.join(''))).toEqual(Object.fromEntries(expected));
    };
    await fc.assert(fc.asyncProperty(fc.array(row), fc.integer({ min: 2, max: 3 }), survives), {
      seed: 16,
      numRuns: 300,
    });
  });

  test('gives what a builder takes, whatever the names', async () => {
    const { data, options } = await read('__proto__,constructor,id\ntrue,a,9007199254740993\n');
    expect(readTableColumns(data, options)).toEqual([
      { name: '__proto__', kind: 'boolean', values: Float64Array.of(1) },
      { name: 'constructor', kind: 'text', values: ['a'] },
      { name: 'id', kind: 'integer', values: Float64Array.of(2 ** 53), isRounded: true },
    ]);
  });

  test('chooses columns', async () => {
    const names = async (options) => Object.keys(await cells('a,B,c\n1,2,x\n', options));
    expect(await names({ columns: ['c', 'b', 1] })).toEqual(['c', 'B', 'a']);
    expect(await names({ exclude: ['b'] })).toEqual(['a', 'c']);
    for (const options of [{ columns: ['d'] }, { exclude: ['d'] }, { kinds: { d: 'text' } }]) {
      await expect(names(options)).rejects.toThrow('no column "d"; the table has "a", "B", "c"');
    }
    await expect(names({ columns: ['a', 1] })).rejects.toThrow(/"a" is chosen twice/);
    await expect(names({ exclude: 'a' })).rejects.toThrow(/exclude is "a"/);
  });

  test('skips a row only when told to, and never all of them', async () => {
    const text = 'a,b\n1,x\n2,y,z\nq,w\n,\n';
    await expect(read(text)).rejects.toThrow(/Line 3 has 3 fields/);
    const table = await read(text, { skipInvalid: true, kinds: { a: 'integer' } });
    expect(cellsOf(table)).toEqual({ a: [1, NaN, NaN], b: ['x', 'w', null] });
    expect(table).toMatchObject({ skippedRows: 1, blankRows: 1, emptied: [{ example: 'q' }] });
    await expect(read('a,b\n1,2,3\n')).rejects.toThrow(/Line 2 has 3 fields/);
    await expect(read('a,b\n1,2,3\n', { skipInvalid: true })).rejects.toThrow(/Every row/);
  });
});

describe.each([
  ['JSON', (rows) => `{"links": [{"rel": "self"}], "rows": [${rows.join()}]}`],
  ['JSON Lines', (rows) => rows.join('\n')],
])('%s', (_, write) => {
  test('keeps its types, and finds dates', async () => {
    const rows = [
      '{"zip": "10001", "note": "", "n": 1, "day": "2024-01-31", "mixed": 1800000000000000002}',
      '{"__proto__": true, "note": "NaN, \\" 12345678901234567890]", "n": "NA", "mixed": "a"}',
      '{"n": -Infinity, "day": null, "mixed": NaN, "tags": ["a"]}',
    ];
    const table = await read(write(rows));
    expect([...table.data].map(([name, all]) => [name, table.options.kinds[name], ...all])).toEqual(
      [
        ['zip', 'text', '10001', null, null],
        ['note', 'text', '', 'NaN, " 12345678901234567890]', null],
        ['n', 'integer', 1, NaN, -Infinity],
        ['day', 'date', DAY, NaN, NaN],
        ['mixed', 'text', '1800000000000000002', 'a', null],
        ['__proto__', 'boolean', NaN, 1, NaN],
      ],
    );
    expect(table.leftOut).toContainEqual({ name: 'tags', type: 'array' });
    await expect(read(write(rows), { columns: ['tags'] })).rejects.toThrow(/"tags" has the type/);
    const options = { columns: ['ZIP'], kinds: { zip: 'integer' } };
    expect(await cells(write(rows), options)).toEqual({ zip: [10001, NaN, NaN] });
  });

  test("gives features' properties, and the coordinates of points", async () => {
    const feature = (type, name) =>
      JSON.stringify({
        type: 'Feature',
        geometry: { type, coordinates: [1, 2] },
        properties: { name },
      });
    const points = write([feature('Point', 'a'), feature('Point', 'b')]);
    expect(await cells(points)).toEqual({ lon: [1, 1], lat: [2, 2], name: ['a', 'b'] });
    expect(await cells(points, { columns: ['y'] })).toEqual({ y: [2, 2] });
    const shapes = await read(write([feature('Point', 'a'), feature('Polygon', 'b')]));
    expect(cellsOf(shapes)).toEqual({ name: ['a', 'b'] });
    expect(shapes.leftOut[0].name).toBe('geometry');
  });
});

test('reads objects, and no rows', async () => {
  const table = await readTable([{ id: 2n ** 60n, day: new Date(DAY) }, { day: new Date(NaN) }]);
  expect(cellsOf(table)).toEqual({ id: [2 ** 60, NaN], day: [DAY, NaN] });
  expect(table.options).toEqual({ kinds: { id: 'integer', day: 'date' }, rounded: ['id'] });
  expect(await cells('[]')).toEqual({});
  expect(await cells('[]', { columns: ['a'] })).toEqual({ a: [] });
});

describe('a glob', () => {
  writeFileSync(join(folder, '1'), 'n,code,gap\n1,1.50,NA\n');
  writeFileSync(join(folder, '2'), '{"gap": 3, "N": 2.5, "code": "x", "late": true}\n');
  const glob = join(folder, '*');

  test('is one table, whatever its files lack or disagree on', async () => {
    const table = await readTable(glob);
    expect(cellsOf(table)).toEqual({
      n: [1, 2.5],
      code: ['1.50', 'x'],
      gap: [NaN, 3],
      late: [NaN, 1],
    });
    expect(Object.values(table.options.kinds)).toEqual(['number', 'text', 'integer', 'boolean']);
    expect(table.emptied).toEqual([{ name: 'gap', cells: 1, example: 'NA' }]);
  });

  test('takes a name that any file has, and a position that all agree on', async () => {
    const { data } = await readTable(glob, { columns: ['late', 'n'] });
    expect([...data.keys()]).toEqual(['late', 'n']);
    await expect(readTable(glob, { exclude: ['z'] })).rejects.toThrow(/no column "z"/);
    await expect(readTable(glob, { columns: [1] })).rejects.toThrow(/One position is "n"/);
    await expect(readTable(glob, { kinds: { code: 'number' } })).rejects.toThrow(/2: Line 1: "x"/);
  });
});
