// What must hold on any PostgreSQL: the embedded one here, and Debian's in `npm run test:services`.
import { beforeAll, describe, expect, it } from 'vitest';
import { openTable } from '../src/database.js';
import {
  decimals,
  expectCasedTable,
  expectComparisons,
  FAR_MICROSECONDS,
  IDS,
  LONG_PRICES,
  MICROSECONDS,
  nearestTo,
  PRICES,
  RATINGS,
  summarise,
} from './precision-checks.js';
import { expectColumn, expectRefusal, withTable } from './server-checks.js';

const MARCH = Date.UTC(2001, 2, 1);
const DOUBLES = [-1e308, -0.1, 5e-324, 0.1 + 0.2, 1 / 3, Number.MAX_VALUE];

/** A type, what is inserted, the kind, and the values read. The other rows are skipped. */
const TYPES = [
  ['smallint', ['-32768', '7', null], 'integer', [-32768, 7]],
  ['integer', ['-2147483648', '2147483647'], 'integer', [-(2 ** 31), 2 ** 31 - 1]],
  ['bigint', ['9007199254740991', '9223372036854775807'], 'integer', [2 ** 53 - 1, 2 ** 63]],
  ['float8', [...DOUBLES, NaN, Infinity, -Infinity, null], 'number', DOUBLES],
  ['real', ['0.1', 'NaN', '-Infinity'], 'number', [0.1]],
  ['boolean', ['false', 'true', null], 'boolean', [0, 1]],
  ['numeric(8, 2)', ['0.07', '1.15', 'NaN'], 'number', [0.07, 1.15]],
  ['numeric', ['1e-400', '2.5', '1e400', '-Infinity', null], 'number', [0, 2.5]],
  ['price', ['19.99', null], 'number', [19.99]],
  ['date', ['1969-12-31', '2001-03-01', 'infinity', null], 'date', [-86_400_000, MARCH]],
  [
    'timestamp',
    ['1969-12-31 23:59:59.9995', '2001-03-01 00:00:01.001999', '-infinity'],
    'timestamp',
    [-0.5, (MARCH * 1000 + 1_001_999) / 1000],
  ],
  [
    'timestamptz',
    // The last two show the same time in New York, either side of the end of summer time.
    ['2001-03-01 09:00+09', '2001-10-28 01:30-04', '2001-10-28 01:30-05', 'infinity'],
    'timestamp',
    [MARCH, Date.UTC(2001, 9, 28, 5, 30), Date.UTC(2001, 9, 28, 6, 30)],
  ],
];

/** `server` has a `url` and a `run` by the time that the tests start. */
export function describePostgres(server) {
  const open = (table, columns = ['x']) => openTable(server.url, { table, columns });

  beforeAll(() =>
    server.run(String.raw`
      ALTER ROLE postgres SET TimeZone = 'America/New_York'; SET TimeZone = 'America/New_York';
      ALTER ROLE postgres SET extra_float_digits = -3; SET extra_float_digits = -3;
      CREATE DOMAIN amount AS numeric(8, 2); CREATE DOMAIN price AS amount;
      CREATE TABLE plain AS SELECT 1 AS x, '2'::text AS label;
      CREATE SCHEMA "My.Data";
      CREATE TABLE "My.Data"."a.b" AS SELECT 2 AS x;
      CREATE TABLE "v1.2" AS SELECT 3 AS x;
      CREATE TABLE "it's ""odd""; \" AS SELECT 4 AS "$1 ""y""; --\";
      CREATE TABLE "Plain" AS SELECT 5 AS x;
      CREATE TABLE visits (x int);
      CREATE FUNCTION visit() RETURNS int AS 'INSERT INTO visits VALUES (1) RETURNING x' LANGUAGE sql;
      CREATE VIEW writing AS SELECT visit() AS x;`),
  );

  describe('types', () => {
    it.each(TYPES)('%s', async (type, inserted, kind, values) => {
      const rows = inserted.map((value) => (value === null ? '(NULL)' : `('${value}')`));
      await server.run(`CREATE TABLE "of ${type}" (x ${type});
        INSERT INTO "of ${type}" VALUES ${rows.join(', ')};`);
      const skippedRows = inserted.length - values.length;
      await expectColumn(server.url, `of ${type}`, 'x', { kind, values, skippedRows });
    });
  });

  describe('precision', () => {
    let tables = 0;
    async function create(type, cells) {
      const rows = cells.map((cell) => `('${cell}')`);
      await server.run(`SET TimeZone = 'UTC'; CREATE TABLE t${++tables} (x ${type});
        INSERT INTO t${tables} VALUES (NULL), ${rows.join()}; SET TimeZone = 'America/New_York'`);
      return `t${tables}`;
    }

    it.each([
      ['bigint', IDS, true],
      ['bigint', ['-5', '9007199254740991'], false],
      ['numeric(38, 18)', PRICES, false],
      ['numeric(40, 2)', ['0.07', '99.99'], false],
      ['numeric', LONG_PRICES, true],
      ['numeric', ['-Infinity', '0', '2.5', 'Infinity'], false],
      ['real', ['-Infinity', ...RATINGS], false],
      ['float8', ['-Infinity', '0.1', 'Infinity'], false],
      ['date', ['-infinity', '2024-01-01', '9999-12-31', 'infinity'], false],
      ['timestamp', ['-infinity', ...MICROSECONDS, '9999-12-31 23:59:59.999', 'infinity'], false],
      ['timestamptz', MICROSECONDS, false],
      ['timestamp', [...FAR_MICROSECONDS, '9999-12-31 23:59:59.999999'], true],
    ])('compares %s %j', async (type, cells, isRounded) =>
      expectComparisons(server.url, await create(type, cells), cells, isRounded),
    );

    it('counts a numeric that is beyond a double, on its side of 0', async () => {
      const table = await create('numeric', ['-1e400', '1e-400', '1e400']);
      const { bounds } = await summarise(server.url, table, ['x']);
      expect(bounds('x > 1')).toEqual({ low: 1, high: 1 });
      expect(bounds('x > 0')).toEqual({ low: 1, high: 2 });
    });

    it('reads a wide decimal as the nearest double', async () => {
      const cells = decimals(30, 19);
      const { values } = await summarise(server.url, await create('numeric', cells), ['x']);
      expect(values).toEqual(nearestTo(cells));
    });

    it('tells columns apart by case, and counts a row with an empty cell', async () => {
      await server.run(`CREATE TABLE cased (a int, "A" int, rating float8);
        INSERT INTO cased VALUES (1, 100, 4), (2, 200, NULL), (3, 300, 5)`);
      await expectCasedTable(server.url);
    });
  });

  describe('names', () => {
    it.each([
      ['plain', 'X', 1],
      ['PUBLIC.PLAIN', 1, 1],
      ['My.Data.a.b', 'x', 2],
      ['v1.2', 'x', 3],
      [`it's "odd"; \\`, '$1 "y"; --\\', 4],
      ['Plain', 'x', 5],
    ])('finds %s', (table, column, value) =>
      expectColumn(server.url, table, column, { kind: 'integer', values: [value] }),
    );
  });

  describe('refusals', () => {
    it('names an unknown table, and runs no SQL that is in its name', async () => {
      await expectRefusal(open('plain"; DROP TABLE plain; --'), 'SOURCE_UNREADABLE', /no table/);
      await expectColumn(server.url, 'plain', 'x', { kind: 'integer', values: [1] });
    });

    it('lists the columns when one is unknown', () =>
      expectRefusal(open('plain', ['y']), 'UNKNOWN_COLUMN', /"y".*"x", "label"/));

    it('names the type of a text column', () =>
      expectRefusal(open('plain', ['label']), 'INVALID_VALUE', /"label" has the type text/));

    it('lets no view write', async () => {
      await expectRefusal(open('writing'), 'SOURCE_UNREADABLE', /read-only transaction/);
      await expectColumn(server.url, 'visits', 'x', { kind: 'integer', values: [] });
    });
  });

  it('answers queries that are sent at once', () =>
    withTable(server.url, { table: 'plain', columns: ['x'] }, async (table) => {
      const counts = [0, 1, 2].map((x) => table.count({ min: [x], max: [x] }));
      expect(await Promise.all(counts)).toEqual([0, 1, 0]);
    }));
}
