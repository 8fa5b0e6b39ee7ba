// What must hold on any ClickHouse: Debian's old servers, and the current engine.
import { beforeAll, describe, expect, it } from 'vitest';
import { connectClickHouse } from '../../../packages/sources/src/database/clickhouse.js';
import {
  decimals,
  expectCasedTable,
  expectComparisons,
  IDS,
  nearestTo,
  PRICES,
  RATINGS,
  summarise,
} from '../../../packages/sources/test/precision-checks.js';
import {
  expectColumn,
  expectRefusal,
  withTable,
} from '../../../packages/sources/test/server-checks.js';
import { describeCancelling } from './cancel-suite.js';
import { asTsv, describeServer, TRIPS } from './server-suite.js';

const MARCH = Date.UTC(2001, 2, 1);
const DOUBLES = [-1e308, -0.1, 2 ** -1022, 0.1 + 0.2, 1 / 3, Number.MAX_VALUE];

/** A type, what is inserted, the kind, and the values read. The other rows are skipped. */
const TYPES = [
  ['Int8', ['-128', '7'], 'integer', [-128, 7]],
  ['Nullable(Int64)', ['-9007199254740991', '0', 'NULL'], 'integer', [1 - 2 ** 53, 0]],
  ['UInt64', ['1', '18446744073709551615'], 'integer', [1, 2 ** 64]],
  ['Nullable(Float64)', [...DOUBLES, 'nan', 'inf', '-inf', 'NULL'], 'number', DOUBLES],
  ['Float32', ['0.1', 'nan'], 'number', [0.1]],
  ['Nullable(Decimal(9, 2))', ["'0.07'", "'1.15'", 'NULL'], 'number', [0.07, 1.15]],
  ['Nullable(Date)', ["'2001-03-01'", 'NULL'], 'date', [MARCH]],
  // The servers' zone is New York.
  ['DateTime', ["'2001-02-28 19:00:00'", '4000000000'], 'timestamp', [MARCH, 4e12]],
  ["Nullable(DateTime('Asia/Tokyo'))", [MARCH / 1000, 'NULL'], 'timestamp', [MARCH]],
];

export const asUser = ({ url }, username) => Object.assign(new URL(url), { username }).href;
export const total = ({ weights }) => weights.reduce((sum, weight) => sum + weight);

let tables = 0;

/** Makes a table whose column `x` has these cells and a null, and gives its name. */
export async function create(server, type, cells) {
  const name = `t${++tables}`;
  const rows = (half) => ['\\N', ...cells].filter((_, i) => i % 2 === half);
  await server.distribute(
    name,
    `x Nullable(${type})`,
    (half) => `FORMAT TSV\n${rows(half).join('\n')}\n`,
  );
  return name;
}

/** By the time that the tests start, `server` has a `url`, `run` and `distribute`. */
export function describeClickHouse(server) {
  const open = (table, columns) => withTable(server.url, { table, columns }, () => {});

  beforeAll(async () => {
    const half = (shard) => `FORMAT TSV\n${asTsv(TRIPS.filter((_, i) => i % 2 === shard))}`;
    await server.distribute('trips', 'a Int32, b Nullable(Float64)', half);
    for (const statement of [
      "CREATE TABLE plain ENGINE = Memory AS SELECT 1 AS x, '2' AS label",
      'CREATE TABLE thousand ENGINE = Memory AS SELECT number FROM numbers(1000)',
      'CREATE TABLE brake (x UInt8) ENGINE = Memory',
      "CREATE VIEW slow AS SELECT number AS x FROM system.numbers WHERE toString(x) = '0' OR (SELECT count() FROM brake) = 0 LIMIT 2",
      'CREATE DATABASE `My.Data`',
      'CREATE TABLE `My.Data`.`a.b` ENGINE = Memory AS SELECT 2 AS x',
      'CREATE TABLE `v1.2` ENGINE = Memory AS SELECT 3 AS x',
      'CREATE TABLE `it\'s "odd"; \\\\` ENGINE = Memory AS SELECT 4 AS `\\`"y"; --\\\\`',
    ]) {
      await server.run(statement);
    }
  });

  describeServer(server, { user: 'CLICKHOUSE_USER', password: 'CLICKHOUSE_PASSWORD' });

  describe('types', () => {
    it.each(TYPES)('%s', async (type, inserted, kind, values) => {
      const table = type.replace(/\W/g, '_');
      const rows = (shard) => inserted.filter((_, i) => i % 2 === shard);
      // As expressions, because VALUES parses floats inexactly.
      const select = (value) => `SELECT CAST(${value} AS ${type}) AS x`;
      await server.distribute(table, `x ${type}`, (at) => rows(at).map(select).join(' UNION ALL '));
      const skippedRows = inserted.length - values.length;
      await expectColumn(server.url, table, 'x', { kind, values, skippedRows });
    });
  });

  it('sends doubles of every size there and back, unchanged', async () => {
    const doubles = Array.from({ length: 700 }, (_, i) => Math.sin(i + 1) * 2 ** (3 * i - 1074));
    const engine = await connectClickHouse(server.url, { table: 'trips', columns: ['a'] });
    const columns = await engine
      .query((bind) => `SELECT ${doubles.map((x) => `max(${bind(x)})`).join()} FROM ${engine.from}`)
      .finally(() => engine.close());
    expect(columns.map(([value]) => value)).toEqual(doubles);
  });

  it.each([1, 44, 45, 2500])(
    'looks up each element of a list of %i distinct numbers',
    async (n) => {
      const list = Array.from({ length: 3000 }, (_, i) => 1 + ((i * 7) % n) ** 2);
      const engine = await connectClickHouse(server.url, { table: 'thousand', columns: [1] });
      const elements = [1, 1001, 2001].map((first) => engine.lookup(list, `number + ${first}`));
      const columns = await engine
        .query(() => `SELECT ${elements.join()} FROM thousand ORDER BY number`)
        .finally(() => engine.close());
      expect(columns.flatMap((column) => [...column])).toEqual(list);
    },
  );

  describe('precision', () => {
    it.each([
      ['UInt64', IDS, true],
      ['Int64', ['-5', '9007199254740991'], false],
      ['Decimal(38, 18)', PRICES, false],
      ['Decimal(18, 4)', [...PRICES, '9999999999999.99'], false],
      ['Decimal(38, 0)', IDS, true],
      ['Decimal(38, 30)', ['0.0000000000000000000007', '0.00000000000000000015', '4.81'], false],
      ['Float32', RATINGS, false],
      ['Float64', ['-infinity', '0.5', 'infinity'], false],
    ])('compares %s %j', async (type, cells, isRounded) =>
      expectComparisons(server.url, await create(server, type, cells), cells, isRounded),
    );

    it.each([
      ['Decimal(38, 18)', 19],
      ['Decimal(38, 8)', 9],
    ])('reads 15 digits of a %s exactly', async (type, places) => {
      const cells = decimals(15, places);
      const { values } = await summarise(server.url, await create(server, type, cells), ['x']);
      expect(values).toEqual(nearestTo(cells));
    });

    it('gives the shortest decimal of a Float32 in SQL too', async () => {
      const table = await create(server, 'Float32', [...RATINGS, '1.5e-7', '3e10']);
      const engine = await connectClickHouse(server.url, { table, columns: ['x'] });
      const [{ value, isPresent }] = engine.columns;
      const [values] = await engine
        .query(() => `SELECT ${value} FROM ${table} WHERE ${isPresent}`)
        .finally(() => engine.close());
      expect([...values.sort()]).toEqual(nearestTo([...RATINGS, '1.5e-7', '3e10']));
    });

    it('tells columns apart by case, and counts a row with an empty cell', async () => {
      const halves = ['(1, 100, 4), (2, 200, NULL)', '(3, 300, 5)'];
      const columns = 'a Int32, A Int32, rating Nullable(Float64)';
      await server.distribute('cased', columns, (half) => `VALUES ${halves[half]}`);
      await expectCasedTable(server.url);
    });
  });

  describe('names', () => {
    it.each([
      ['default.plain', 'X', 1],
      ['My.Data.a.b', 1, 2],
      ['v1.2', 'x', 3],
      [`it's "odd"; \\`, '`"y"; --\\', 4],
    ])('finds %s', (table, column, value) =>
      expectColumn(server.url, table, column, { kind: 'integer', values: [value] }),
    );
  });

  describe('refusals', () => {
    it.each([
      ['an unknown table', 'plain\\"; DROP TABLE plain', 'x', 'SOURCE_UNREADABLE', /no table/],
      ['an unknown column', 'plain', 'y', 'UNKNOWN_COLUMN', /"y".*"x", "label"/],
      ['a text column', 'plain', 'label', 'INVALID_VALUE', /"label" has the type String/],
    ])('explains %s', (_, table, column, code, message) =>
      expectRefusal(open(table, [column]), code, message),
    );

    it('cannot write', async () => {
      const engine = await connectClickHouse(server.url, { table: 'plain', columns: ['x'] });
      const work = engine.query(() => 'DROP TABLE plain').finally(() => engine.close());
      await expectRefusal(work, 'SOURCE_UNREADABLE', /readonly/);
    });
  });

  describe("a user's profile", () => {
    const options = { table: 'trips', columns: ['a'], timeout: 60_000 };

    it('may forbid any change of settings', () =>
      withTable(asUser(server, 'reader'), options, async (table) => {
        expect(total(await table.reduce())).toBe(TRIPS.length);
      }));

    it('is refused if it allows partial results and cannot be overruled', () => {
      const work = withTable(asUser(server, 'hasty'), options, () => {});
      return expectRefusal(work, 'SOURCE_UNREADABLE', /timeout_overflow_mode = throw/);
    });

    it.each([
      ['DISTINCT', 'SELECT DISTINCT number AS x FROM thousand'],
      ['IN', 'SELECT number AS x FROM thousand WHERE x IN (SELECT number FROM thousand)'],
      [
        'JOIN',
        'SELECT number AS x FROM (SELECT number FROM thousand) AS one ALL INNER JOIN (SELECT number FROM thousand) AS other USING number',
      ],
    ])('may cut %s short, and still a part is not taken for the whole', async (name, select) => {
      await server.run(`CREATE VIEW with_${name} AS ${select}`);
      const work = withTable(
        asUser(server, 'clipped'),
        { table: `with_${name}`, columns: ['x'] },
        (table) => table.rows,
      );
      await expectRefusal(work, 'SOURCE_UNREADABLE', /stopped at one of its limits/);
    });

    it.each([
      ['Float64', 'default'],
      ['Decimal(38, 18)', 'reader'],
    ])(
      'may limit the size of a query, and still 16 columns of %s are reduced, as %s',
      async (type, user) => {
        const columns = Array.from({ length: 16 }, (_, d) => `a_rather_long_column_name_${d}`);
        // Rows crowd at many scales, which calls for the most grids, and so the longest query.
        const values = columns.map(
          (name, d) =>
            `CAST(substring(toString(CAST(intHash32(number * 16 + ${d}) / pow(30, number % 12) AS Decimal(38, 18))), 1, 15) AS ${type}) AS ${name}`,
        );
        const table = `wide_${type.replace(/\W/g, '')}`;
        await server.distribute(
          table,
          columns.map((name) => `${name} Nullable(${type})`).join(),
          (shard) => `SELECT ${values.join()} FROM numbers(${shard * 20_000}, 20000)`,
        );
        await withTable(asUser(server, user), { table, columns }, async (opened) => {
          const { weights } = await opened.reduce({ cells: 2 ** 15 });
          expect(total({ weights })).toBe(40_000);
          expect(weights.length).toBeGreaterThan(1000);
          expect(weights.length).toBeLessThanOrEqual(2 ** 15);
        });
      },
    );
  });

  describe.each(['default', 'reader'])('as the user %s', (user) =>
    describeCancelling({
      url: () => asUser(server, user),
      running: () =>
        server.run(
          `SELECT count() FROM system.processes WHERE query LIKE 'SELECT%"slow"%' AND query NOT LIKE '%processes%'`,
        ),
      slowDown: (isSlow) =>
        server.run(isSlow ? 'INSERT INTO brake VALUES (1)' : 'TRUNCATE TABLE brake'),
    }),
  );
}
