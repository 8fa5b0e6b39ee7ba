import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { openShapes } from '../src/database.js';
import * as portable from '../src/index.js';
import { hasShapes, readCorners } from '../src/node.js';
import { copy, parquet } from './duckdb.js';
import { pathFor } from './files.js';

const NONE = [NaN, NaN, NaN, NaN];
const rowsOf = ({ columns }) => Array.from(columns[0], (_, row) => columns.map((c) => c[row]));
const boxesIn = async (source, options) => rowsOf(await readCorners(source, options));
const text = (contents) => new Blob([contents]);
const feature = (geometry, properties = {}) => ({ type: 'Feature', properties, geometry });
const collection = (geometries) => ({
  type: 'FeatureCollection',
  links: [{ href: 'next' }],
  features: geometries.map((geometry) => feature(geometry)),
});
const lines = (rows) => text(rows.map((row) => JSON.stringify(row)).join('\n'));
// prettier-ignore
const ring = (w, s, e, n) => [[w, s], [e, s], [e, n], [w, s]];

const point = { type: 'Point', coordinates: [0.1 + 0.2, -2, 99] };
const road = { type: 'LineString', coordinates: ring(1, 2, 3, 4).slice(0, 3) };
const fiji = {
  type: 'MultiPolygon',
  coordinates: [[ring(177, -19, 180, -16)], [ring(-180, -17, -178, -15)]],
};
// prettier-ignore
const CASES = [
  [point, [0.1 + 0.2, -2, 0.1 + 0.2, -2]],
  [{ type: 'MultiPoint', coordinates: [[5, 1], [-1, 7]] }, [-1, 1, 5, 7]],
  [road, [1, 2, 3, 4]],
  [{ type: 'MultiLineString', coordinates: [[], [[0, 9, 50], [2, 8, 60]], [[7, 7], [6, 6]]] }, [0, 6, 7, 9]],
  [{ type: 'Polygon', coordinates: [ring(0, 0, 9, 8), ring(1, 1, 2, 2)] }, [0, 0, 9, 8]],
  [fiji, [-180, -19, 180, -15]],
  [{ type: 'GeometryCollection', geometries: [road, { type: 'GeometryCollection', geometries: [point] }] }, [0.1 + 0.2, -2, 3, 4]],
  [{ type: 'Polygon', coordinates: [] }, NONE],
  [{ type: 'GeometryCollection', geometries: [] }, NONE],
  [null, NONE],
];
const GEOMETRIES = CASES.map(([geometry]) => geometry);
const BOXES = CASES.map(([, box]) => box);

describe('GeoJSON', () => {
  const document = JSON.stringify(collection(GEOMETRIES));
  test.each([
    ['a collection', text(document)],
    ['gzip', gzipSync(document)],
    [
      'a collection on each line',
      lines([GEOMETRIES.slice(0, 4), GEOMETRIES.slice(4)].map(collection)),
    ],
    ['a feature on each line', lines(collection(GEOMETRIES).features)],
    ['a geometry on each line', lines(GEOMETRIES)],
    ['an array', text(JSON.stringify(GEOMETRIES))],
    ['objects', collection(GEOMETRIES).features],
  ])('has the box of every geometry in %s', async (_, source) => {
    const table = await readCorners(source);
    expect(rowsOf(table)).toEqual(BOXES);
    expect(table).toMatchObject({ rows: 7, skippedRows: 3, firstSkippedRow: 8 });
  });

  test.each(CASES.slice(0, -1))('reads %j alone, or in a lone feature', async (geometry, box) => {
    for (const lone of [geometry, feature(geometry, { type: 'x', list: [{ a: 1 }] })]) {
      for (const indent of [0, 2]) {
        expect(await boxesIn(text(JSON.stringify(lone, null, indent)))).toEqual([box]);
      }
    }
  });

  test('takes no damaged row for an empty one', async () => {
    expect(await boxesIn([{ geometry: road }])).toEqual([[1, 2, 3, 4]]);
    await expect(readCorners([road, { ...road, type: 'Line' }])).rejects.toThrow(/^Row 2 .*"line"/);
  });

  test('reads a named column', async () => {
    expect(await boxesIn(lines([{ Route: road }, {}]), { columns: ['route'] })).toEqual([
      [1, 2, 3, 4],
      NONE,
    ]);
    expect(await boxesIn([feature(road)], { columns: ['geometry'] })).toEqual([[1, 2, 3, 4]]);
  });

  // prettier-ignore
  test.each([
    ['a shape cut in two', fiji, [177, -19, -178, -15]],
    ["RFC 7946's points", { type: 'MultiPoint', coordinates: [[177, -20], [-178, -16], [179, -18]] }, [177, -20, -178, -16]],
    ['parts that are nearer the other way', { type: 'MultiPoint', coordinates: [[-80, 0], [80, 0]] }, [-80, 0, 80, 0]],
    ['a long straight line', { type: 'LineString', coordinates: [[170, 0], [-170, 1]] }, [-170, 0, 170, 1]],
    ['a gap that another part spans', { type: 'GeometryCollection', geometries: [fiji, { type: 'Polygon', coordinates: [ring(-179, 0, 178, 1)] }] }, [-180, -19, 180, 1]],
  ])('wraps %s', async (_, geometry, box) => {
    expect(await boxesIn([geometry], { wrap: true })).toEqual([box]);
  });

  // prettier-ignore
  test.each([
    [{ type: 'Circle', coordinates: [1, 2] }, /unknown type "circle"/],
    [{ type: 'Polygon', coordinates: [[1, 2]] }, /has 1 where its geometry needs a list/],
    [{ type: 'Point', coordinates: [[1, 2]] }, /needs a number/],
    [{ type: 'Point', coordinates: [1] }, /\[1, NaN\]/],
    [{ type: 'Point', coordinates: [500_000, 2] }, /x is longitude/],
    ['POINT (1 2)', /no GeoJSON geometry/],
  ])('refuses or skips %j', async (geometry, fault) => {
    const source = lines([feature(road), feature(geometry)]);
    await expect(readCorners(source, { wrap: true })).rejects.toThrow(new RegExp(`^Line 2 .*${fault.source}`));
    expect(await boxesIn(source, { wrap: true, skipInvalid: true })).toEqual([[1, 2, 3, 4], NONE]);
  });

  test.each(['a,b\n1,2\n', '[{"type":"point"}]', '{"type":"Topology",\n"arcs":[[[0,0]]]}'])(
    'finds no geometry in %j',
    async (contents) => {
      await expect(readCorners(text(contents))).rejects.toThrow(/There is no geometry/);
      expect(await hasShapes(text(contents))).toBe(false);
    },
  );

  test('tells lines from points without Node', async () => {
    const layers = [[point], [point, road]].map((each) => text(JSON.stringify(collection(each))));
    const found = await Promise.all(layers.map((layer) => portable.hasShapes(layer)));
    expect(found).toEqual([false, true]);
  });

  test('has shapes if a line comes after many points, or in a later file', async () => {
    const points = Array(500).fill(point);
    writeFileSync(pathFor('1.geojson'), JSON.stringify(collection(points)));
    expect(await hasShapes(pathFor('*.geojson'))).toBe(false);
    writeFileSync(pathFor('2.geojson'), JSON.stringify(collection([...points, null, road])));
    expect(await hasShapes(pathFor('*.geojson'))).toBe(true);
    expect(await readCorners(pathFor('*.geojson'))).toMatchObject({
      rows: 1001,
      firstSkippedRow: 501,
      firstSkippedFile: pathFor('2.geojson'),
    });
  });
});

describe('GeoParquet', () => {
  function geoParquet(cells, column, others = '') {
    const geo = { version: '1.1.0', primary_column: 'g', columns: { g: column } };
    const settings = `FORMAT parquet, KV_METADATA {geo: '${JSON.stringify(geo)}'}`;
    return copy(`SELECT ${others} unnest([${cells}]) AS g`, settings);
  }
  const fromText = (wkt) => `ST_AsWKB('${wkt}'::GEOMETRY)`;
  const WKB = { encoding: 'WKB', geometry_types: [] };

  test("reads DuckDB's WKB, and passes over a covering", async () => {
    const cases = Object.entries({
      'POINT (1.5 2)': [1.5, 2, 1.5, 2],
      'LINESTRING Z (1 2 30, 3 0 40)': [1, 0, 3, 2],
      'POLYGON M ((0 0 50, 4 0 50, 4 5 50, 0 0 50))': [0, 0, 4, 5],
      'MULTIPOINT ZM (177 -20 1 2, -178 -16 3 4)': [177, -20, -178, -16],
      'MULTILINESTRING ((1 1, 2 2), (7 0, 8 1))': [1, 0, 8, 2],
      'GEOMETRYCOLLECTION (POINT EMPTY, MULTIPOLYGON (((0 0, 4 0, 4 5, 0 0))))': [0, 0, 4, 5],
      'POINT EMPTY': NONE,
      'POLYGON EMPTY': NONE,
    });
    const covering = { bbox: { xmin: ['bbox', 'xmin'] } };
    const cells = [...cases.map(([wkt]) => fromText(wkt)), 'NULL'];
    const path = await geoParquet(cells, { ...WKB, covering }, '{xmin: 0} AS bbox,');
    expect(await boxesIn(path, { wrap: true })).toEqual([...cases.map(([, box]) => box), NONE]);
    expect(await hasShapes(path)).toBe(true);
  });

  test('reads a named column, of the geometry type', async () => {
    const path = await parquet(
      `SELECT 'POINT (1 2)'::GEOMETRY AS a, 'LINESTRING (3 4, 5 6)'::GEOMETRY AS b, 7 AS c`,
    );
    expect(await boxesIn(path)).toEqual([[1, 2, 1, 2]]);
    expect(await boxesIn(path, { columns: ['B'] })).toEqual([[3, 4, 5, 6]]);
    const asked = [undefined, ['a'], ['c']].map((columns) => hasShapes(path, { columns }));
    expect(await Promise.all(asked)).toEqual([false, true, false]);
  });

  // A big-endian point (1 2) with PostGIS's flags for Z, M and an SRID.
  const EXTENDED = `00e0000001000010e63ff${'0'.repeat(13)}4${'0'.repeat(15)}${'4'.repeat(32)}`;
  test('reads extended WKB, with the byte orders mixed', async () => {
    const path = await geoParquet(`from_hex('010400000001000000${EXTENDED}')`, WKB);
    expect(await boxesIn(path)).toEqual([[1, 2, 1, 2]]);
  });

  test.each([
    [EXTENDED.slice(0, -2), /not valid WKB/],
    ['0102000000ffffffff', /not valid WKB/],
    ['010800000000000000', /WKB type 8/],
    ['010700000001000000'.repeat(200), /nested/],
  ])('refuses bad WKB, case %#', async (hex, fault) => {
    const path = await geoParquet(`NULL, from_hex('${hex}')`, WKB);
    await expect(readCorners(path)).rejects.toThrow(new RegExp(`^Row 2 .*${fault.source}`));
  });

  const [a, b] = [
    '{x: 170::DOUBLE, y: 1::DOUBLE, z: 9::DOUBLE}',
    '{x: -170::DOUBLE, y: 2::DOUBLE, z: 9::DOUBLE}',
  ];
  test.each([
    ['point', a, [170, 1, 170, 1]],
    ['multipoint', `[${a}, ${b}]`, [170, 1, -170, 2]],
    ['linestring', `[${a}, ${b}]`, [-170, 1, 170, 2]],
    ['multilinestring', `[[${a}, ${a}], [${b}, ${b}]]`, [170, 1, -170, 2]],
    ['polygon', `[[${a}, ${b}, ${a}]]`, [-170, 1, 170, 2]],
    ['multipolygon', `[[[${a}, ${a}]], [], [[${b}, ${b}]]]`, [170, 1, -170, 2]],
  ])('reads the native %s', async (encoding, cell, box) => {
    const empty =
      encoding === 'point'
        ? "{x: 'NaN', y: 'NaN', z: 'NaN'}::STRUCT(x DOUBLE, y DOUBLE, z DOUBLE)"
        : '[]';
    const path = await geoParquet([cell, 'NULL', empty, cell], { encoding }, '1 AS id,');
    expect(await boxesIn(path, { wrap: true })).toEqual([box, NONE, NONE, box]);
  });

  test('refuses spherical edges', async () => {
    const cells = ['POINT (1 2)', 'LINESTRING (0 60, 90 60)'].map(fromText);
    const path = await geoParquet(cells, { ...WKB, edges: 'spherical' });
    await expect(readCorners(path)).rejects.toThrow(/^Row 2 has spherical edges/);
  });
});

describe('four columns', () => {
  const columns = ['w', 's', 'e', 'n'];
  const csv = 'w,s,e,n\n1,2,3,4\n\n9,,1,1\n177,-19,-178,-16\n';
  const rows = [
    { w: 1, s: 2, e: 3, n: 4 },
    { w: 177, s: -19, e: -178, n: -16 },
  ];

  test.each([
    ['Line 5', text(csv)],
    ['Line 3', text(rows.map((row) => JSON.stringify(row)).join('\n\n'))],
    ['Row 2', text(JSON.stringify(rows))],
    ['Row 2', rows],
  ])('names %s if its corners are swapped, unless x wraps', async (place, source) => {
    await expect(readCorners(source, { columns })).rejects.toThrow(
      `${place} has "w" 177 and "e" -178`,
    );
    expect((await boxesIn(source, { columns, wrap: true })).at(-1)).toEqual([177, -19, -178, -16]);
    expect(await readCorners(source, { columns, skipInvalid: true })).toMatchObject({ rows: 1 });
  });

  test('never wraps y', async () => {
    const reading = readCorners(text(csv), { columns: ['w', 'n', 'e', 's'], wrap: true });
    await expect(reading).rejects.toThrow('Line 2 has "n" 4 and "s" 2, so its corners are swapped');
  });

  test('are read in a database', async () => {
    const path = pathFor('boxes.csv');
    writeFileSync(path, csv);
    const read = async (wrap) => {
      const table = await openShapes(path, { columns, wrap });
      return table.readCorners().finally(() => table.close());
    };
    expect(rowsOf(await read(true))).toEqual([...rows.map(Object.values), NONE]);
    await expect(read(false)).rejects.toThrow('A row has "w" 177');
  });
});
