import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { run, told } from '../../../apps/cli/test/in-process.js';
import { loadShapes } from '../../../packages/compact/src/index.js';
import { openShapes } from '../../../packages/sources/src/database.js';
import { readCorners } from '../../../packages/sources/src/index.js';
import { startPostgres } from '../src/index.js';

const server = {};

// PostGIS is kept off the search path. The roads take more than one fetch.
beforeAll(async () => {
  Object.assign(server, await startPostgres());
  await server.run(`CREATE SCHEMA "G is"; CREATE EXTENSION postgis SCHEMA "G is";
    SET search_path = public, "G is";
    CREATE TABLE roads AS SELECT i, ST_MakeLine(ST_Point(x, y), ST_Point(x + sin(i), y + cos(i))) AS "the ""way"
      FROM generate_series(1, 21000) AS i, LATERAL (SELECT 50 * sin(7 * i) AS x, 30 * cos(i / 9.0) AS y) AS start;
    INSERT INTO roads VALUES (0, NULL), (0, 'POLYGON EMPTY');
    CREATE DOMAIN outline AS geometry;
    CREATE TABLE lands (shape outline, place geography);
    INSERT INTO lands VALUES
      ('MULTIPOLYGON(((177 -19,180 -19,180 -16,177 -19)),((-180 -17,-178 -17,-178 -15,-180 -17)))', 'POINT(0.1 2)'),
      ('GEOMETRYCOLLECTION(POINT EMPTY,LINESTRING(170 0,-170 1))', 'MULTIPOINT(179 1,-179 2)'),
      ('CIRCULARSTRING(-1 0,0 1,1 0)', 'LINESTRING EMPTY');
    CREATE VIEW routes AS SELECT 'LINESTRING(0 60,90 60)'::geography AS route;`);
  return server.stop;
}, 120_000);

const ask = (sql) => server.run(`SET search_path = public, "G is"; ${sql}`);
const rowsOf = ({ columns }) => Array.from(columns[0], (_, row) => columns.map((c) => c[row]));
const WAY = '"the ""way"';

async function boxesIn(options) {
  const table = await openShapes(server.url, options);
  return rowsOf(await table.readCorners().finally(() => table.close()));
}

it('gives the boxes that the coordinates have, to the last bit', async () => {
  const ends = ['Start', 'End'].map((end) => `ST_${end}Point(${WAY})`);
  const line = ends.map((end) => `json_build_array(ST_X(${end}), ST_Y(${end}))`);
  const lines = await ask(
    `SELECT json_build_object('type', 'LineString', 'coordinates', json_build_array(${line})) FROM roads`,
  );
  const boxes = await boxesIn({ table: 'roads' });
  expect(boxes).toHaveLength(21_002);
  expect(boxes.join('\n')).toBe(rowsOf(await readCorners(new Blob([lines]))).join('\n'));
});

it('wraps only if told to, and holds the bulge of an arc', async () => {
  const others = [
    [-170, 0, 170, 1],
    [-1, 0, 1, 1],
  ];
  const options = { table: 'lands', columns: ['shape'] };
  expect(await boxesIn(options)).toEqual([[-180, -19, 180, -15], ...others]);
  expect(await boxesIn({ ...options, wrap: true })).toEqual([[177, -19, -178, -15], ...others]);
});

it("reads geography's points, and refuses its lines", async () => {
  expect(await boxesIn({ table: 'lands', columns: ['place'], wrap: true })).toEqual([
    [0.1, 2, 0.1, 2],
    [179, 1, -179, 2],
    [NaN, NaN, NaN, NaN],
  ]);
  await expect(boxesIn({ table: 'routes' })).rejects.toThrow(/"route" .* ST_Segmentize/);
});

it('refuses to guess a column', async () => {
  await expect(boxesIn({ table: 'lands' })).rejects.toThrow(/several .*shape.*place/);
  await expect(boxesIn({ table: 'roads', columns: ['i'] })).rejects.toThrow(
    /no geometry named "i"/,
  );
});

it('builds shapes of a column that is named, with bounds that hold', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'rangecast-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'roads.rc');
  const build = (column) =>
    run('build', server.url, '--table', 'roads', '--columns', column, '--bytes', '600', '-o', file);
  expect(await build('i')).toMatch(/spline/);
  expect(await build('2')).toMatch(/21,000 shapes/);
  expect(told).toMatch(/Skipped 2 rows with an empty or null geometry\./);

  const shapes = loadShapes(readFileSync(file));
  const truth = Number(
    await ask(`SELECT count(*) FROM roads WHERE ST_XMax(${WAY}) >= 10 AND ST_YMin(${WAY}) <= 5`),
  );
  const { low, high } = shapes.bounds({ min: [10, -Infinity], max: [Infinity, 5] });
  expect([0 < low, low <= truth, truth <= high, high < 21_000]).not.toContain(false);
});
