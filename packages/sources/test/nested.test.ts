// Folders with keys, fields inside structs, and points: each read as columns and as a whole table.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as arrow from 'apache-arrow';
import { describe, expect, test } from 'vitest';
import { listColumns, readColumns, readTable } from '../src/node.js';
import { copy } from './duckdb.js';
import { pathFor } from './files.js';

function folderOf(files) {
  const root = pathFor();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return root;
}

const plain = ({ data }) =>
  Object.fromEntries([...data].map(([name, cells]) => [name, [...cells]]));

async function expectBothWays(source, expected) {
  const columns = Object.keys(expected);
  const table = await readColumns(source, { columns });
  expect(table.columns.map((values) => [...values])).toEqual(Object.values(expected));
  expect(plain(await readTable(source, { columns }))).toEqual(expected);
}

describe('a Hive folder', () => {
  test.each(['parquet', 'csv'])('of %s has its keys as columns', async (format) => {
    const rows = `FROM (VALUES (1.5, 2023, 'a/b c'), (2.5, 2024, 'x'), (3.5, NULL, 'x')) t(price, year, shop)`;
    const path = await copy(rows, `FORMAT ${format}, PARTITION_BY (year, shop)`);
    writeFileSync(join(path, '_SUCCESS'), '');
    writeFileSync(join(path, '.part.crc'), 'crc');
    for (const source of [path, `${path}/**/*`]) {
      await expectBothWays(source, { year: [2023, 2024, NaN], price: [1.5, 2.5, 3.5] });
    }
    await expectBothWays(path, { year: [2023, 2024, NaN] });
    expect(plain(await readTable(path)).shop).toEqual(['a/b c', 'x', 'x']);
    expect((await listColumns(path)).map(({ name }) => name)).toEqual(['price', 'year', 'shop']);
    await expect(readColumns(path, { columns: ['y'] })).rejects.toThrow(/"price".*"year", "shop"/);
  });

  test("gives way to a file's own column, and reads a padded month as a number", async () => {
    const path = folderOf({ 'a=9/month=01/0.csv': 'a\n1\n', 'a=9/month=12/0.csv': 'a\n2\n' });
    await expectBothWays(path, { a: [1, 2], month: [1, 12] });
  });

  test.each([
    [{ '0.csv': 'a\n1\n', 'README.md': 'a\n2\n' }, /several types, such as .*0\.csv and .*README/],
    [{ _SUCCESS: '' }, /no file that is not hidden or empty/],
    [{ '_delta_log/0.json': '{}', '0.csv': 'a\n1\n' }, /Delta Lake.*deleted rows/],
    [{ 'a=1/0.csv': 'b\n1\n', 'a=x/0.csv': 'b\n1\n' }, /path .*a=x.0\.csv: "x" in column "a"/],
  ])('of %j is refused', async (files, message) => {
    await expect(readColumns(folderOf(files), { columns: ['a'] })).rejects.toThrow(message);
  });
});

describe('a nested field', () => {
  const rows = [
    { id: 1, box: { x: 1.5, size: { w: 2 } } },
    { id: 2, box: null },
    { id: 3, box: { x: null, size: { w: 4 } } },
  ];
  const select = `FROM (VALUES (1, {x: 1.5, size: {w: 2}}), (2, NULL), (3, {x: NULL, size: {w: 4}})) t(id, box)`;

  test.each([
    ['objects', () => rows],
    ['JSON', () => copy(select, 'FORMAT json, ARRAY true')],
    ['JSON Lines', () => copy(select, 'FORMAT json')],
    ['Parquet', () => copy(select, 'FORMAT parquet')],
    ['Arrow', () => arrow.tableToIPC(arrow.tableFromJSON(rows))],
  ])('is a column in %s', async (_, open) => {
    const source = await open();
    const nested = { 'box.x': [1.5, NaN, NaN], 'box.size.w': [2, NaN, 4] };
    await expectBothWays(source, nested);
    expect(plain(await readTable(source))).toEqual({ id: [1, 2, 3], ...nested });
    expect(plain(await readTable(source, { exclude: ['box'] }))).toEqual({ id: [1, 2, 3] });
    await expect(readColumns(source, { columns: ['box.y'] })).rejects.toThrow(/"box\.x"/);
  });
});

describe('GeoJSON', () => {
  const feature = (type, coordinates, n) => ({
    type: 'Feature',
    properties: { n },
    geometry: { type, coordinates },
  });
  const one = feature('MultiPoint', [[1, 2]], 7);

  test('has a row for each point of a MultiPoint, if a coordinate is chosen', async () => {
    expect(plain(await readTable([one]))).toEqual({ lon: [1], lat: [2], n: [7] });
    const features = [
      one,
      feature(
        'MultiPoint',
        [
          [3, 4],
          [5, 6],
        ],
        8,
      ),
    ];
    await expectBothWays(features, { lon: [1, 3, 5], lat: [2, 4, 6], n: [7, 8, 8] });
    await expectBothWays(features, { n: [7, 8] });
    expect(await readTable(features)).toMatchObject({ rows: 2, leftOut: [{ name: 'geometry' }] });
  });

  test.each([readColumns, readTable])('has no coordinates for a line', async (read) => {
    const features = [
      one,
      feature(
        'LineString',
        [
          [3, 4],
          [5, 6],
        ],
        8,
      ),
    ];
    await expect(read(features, { columns: ['lon'] })).rejects.toThrow(
      /Row 2 .*"LineString", and only points/,
    );
  });
});

describe('GeoParquet', () => {
  function wkb(type, ...doubles) {
    const head = Buffer.from(type === 1 ? '0101000000' : '010200000002000000', 'hex');
    return `from_hex('${Buffer.concat([head, Buffer.from(Float64Array.from(doubles).buffer)]).toString('hex')}')`;
  }
  function geoParquet(cells, encoding, types) {
    const geo = {
      version: '1.1.0',
      primary_column: 'g',
      columns: { g: { encoding, geometry_types: types } },
    };
    return copy(
      `SELECT unnest([${cells}]) AS g`,
      `FORMAT parquet, KV_METADATA {geo: '${JSON.stringify(geo)}'}`,
    );
  }

  test.each([
    ['WKB', `${wkb(1, 1.5, -2)}, NULL`],
    ['point', '{x: 1.5::DOUBLE, y: -2::DOUBLE}, NULL'],
  ])('has the coordinates of points encoded as %s', async (encoding, cells) => {
    const path = await geoParquet(cells, encoding, ['Point']);
    await expectBothWays(path, { longitude: [1.5, NaN], lat: [-2, NaN] });
    expect([...(await readTable(path)).data.keys()]).toEqual(['lon', 'lat']);
  });

  test.each([readColumns, readTable])('has no coordinates for a line', async (read) => {
    const path = await geoParquet(wkb(2, 0, 0, 1, 1), 'WKB', ['LineString']);
    await expect(read(path, { columns: ['lon'] })).rejects.toThrow(
      /Row 1 .*"LineString", and only points/,
    );
  });
});
