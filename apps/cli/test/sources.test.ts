import { gzipSync } from 'node:zlib';
import { DuckDBInstance } from '@duckdb/node-api';
import { beforeAll, expect, test, vi } from 'vitest';
import { withoutPasswords } from '../src/source/location.js';
import { rangecast } from './in-process.js';
import { csv, points, read, spawned, write } from './workspace.js';

const json = async (args) => JSON.parse((await rangecast(args.concat('--json'))).stdout);
const objects = points.map(([x, y]) => ({ x, y }));

beforeAll(async () => {
  write('points.csv', csv);
  write('points.csv.gz', gzipSync(csv));
  write('points.json', JSON.stringify(objects));
  write('points.jsonl', objects.map((row) => JSON.stringify(row)).join('\n'));
  write('part-1.csv', `x,y\n${points.slice(0, 700).join('\n')}`);
  write(
    'part-2.csv',
    `y,x\n${points
      .slice(700)
      .map(([x, y]) => [y, x])
      .join('\n')}`,
  );
  write('boxes.jsonl', '{"min":[0,0],"max":[20,30]}\n{"min":[10,null],"max":[null,5]}');
  await rangecast('build points.csv --columns x,y -o clean.rc');

  // many.parquet has just more points than a reduction has cells.
  const instance = await DuckDBInstance.create('shop.duckdb');
  const connection = await instance.connect();
  await connection.run(`
    CREATE TABLE "my; points" AS FROM 'points.csv';
    COPY "my; points" TO 'points.parquet';
    COPY (SELECT (i * 0.618034) % 1 AS x, (i * 0.414214) % 1 + i / 1e9 AS y, i * 0.1 AS z FROM range(270000) AS t(i)) TO 'many.parquet';
    COPY (SELECT DATE '2001-02-27' + i::INT AS date, TIMESTAMP '2001-02-28 22:30' + to_hours(i) AS time FROM range(5) AS t(i)
      UNION ALL SELECT NULL, NULL) TO 'days.parquet';`);
  connection.closeSync();
  instance.closeSync();
});

test.each([
  'points.csv.gz',
  'points.json',
  'points.jsonl',
  'part-*.csv',
  'points.parquet --engine memory',
  '-',
])('%s gives the same histogram as the clean file', async (source) => {
  const { stderr } = await rangecast(`build ${source} --columns x,y -o same.rc`, csv);
  expect(stderr).toBe('');
  expect(read('same.rc')).toEqual(read('clean.rc'));
});

test.each([
  [['points.parquet']],
  [['points.csv', '--engine', 'duckdb']],
  [['shop.duckdb', '--table', 'my; points']],
])('%j is read in DuckDB, and a small table keeps its bounds', async (source) => {
  await rangecast(['build', ...source, '--columns', 'x,y', '-o', 'duck.rc']);
  const { low, high, count } = await json([
    'estimate',
    'duck.rc',
    '--where',
    'x <= 20 and y <= 30',
  ]);
  const truth = points.filter(([x, y]) => x <= 20 && y <= 30).length;
  expect(low).toBeLessThanOrEqual(truth);
  expect(high).toBeGreaterThanOrEqual(truth);
  expect(count / truth).toBeCloseTo(1, 1);
});

test.each([
  ['compact', 'x,y', 'x < 0.25', 67_500],
  ['hotspot', 'x,y', 'x < 0.25', 67_500],
  ['spline', 'z', 'z < 15000', 150_000],
])(
  'a %s of a table that is reduced to cells says that it has no bounds',
  async (method, columns, where, truth) => {
    const { stderr } = await rangecast(
      `build many.parquet --columns ${columns} --method ${method} --bytes 256 -o many.rc`,
    );
    expect(stderr).toMatch(/no bounds\. For bounds, give --engine memory/);
    const answer = await json(['estimate', 'many.rc', '--where', where]);
    expect(answer).toMatchObject({ low: null, high: null });
    expect(answer.count / truth).toBeCloseTo(1, 1);
  },
);

test.each([
  ['Pacific/Kiritimati', 'duckdb'],
  ['America/St_Johns', 'memory'],
])('dates and timestamps are in UTC on a machine in %s, with the engine %s', async (TZ, engine) => {
  // DuckDB takes its zone from the environment when it is first loaded.
  const { stderr } = spawned(`build days.parquet --columns date,time --engine ${engine} -o d.rc`, {
    TZ,
  });
  expect(stderr).toContain('Skipped 1 row');
  vi.stubEnv('TZ', TZ);
  const count = async (where) => (await json(['estimate', 'd.rc', '--where', where])).count;
  expect(await count("date >= '2001-03-01' and time is not null")).toBe(3);
  expect(await count("time >= '2001-03-01' and date is not null")).toBe(3);
});

test.each(['stholes', 'maxent'])(
  '%s learns the same from DuckDB as from memory',
  async (method) => {
    const learn = `learn --method ${method} --columns x,y --queries boxes.jsonl`;
    await rangecast(`${learn} --source points.csv -o memory.rc`);
    await rangecast(`${learn} --source points.parquet -o engine.rc`);
    expect(read('engine.rc')).toEqual(read('memory.rc'));
  },
);

test("compare fetches a database's rows", async () => {
  write('asked.jsonl', '{"min":[0],"max":[20]}\n{"min":[10],"max":[null]}');
  write('taught.jsonl', '{"min":[5],"max":[30]}');
  const flags = '--columns x --bytes 256 --queries asked.jsonl --train taught.jsonl'.split(' ');
  const errorsOf = ({ ranking }) =>
    ranking.map(({ method, relativeError }) => [method, relativeError]);
  expect(
    errorsOf(await json(['compare', 'shop.duckdb', '--table', 'my; points', ...flags])),
  ).toEqual(errorsOf(await json(['compare', 'points.csv', ...flags])));
});

test.each([
  ['build part-*.csv --columns x,y -o part-2.csv', /is the source/],
  [
    'build points.csv --engine duckdb --delimiter ; --columns x -o no.rc',
    /--delimiter is for files/,
  ],
  ['build - --columns x,y --queries - -o no.rc', /Only one input/],
  ['build points.parquet --timeout 30s --columns x -o no.rc', /seconds with no unit/],
])('%s is bad usage', async (args, message) => {
  const { status, stderr } = await rangecast(args);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

test.each([
  ['postgres://ann:s3cret@host/db', 'postgres://ann:***@host/db'],
  ['--sorce=postgres://ann:s3c@r/e t@host', '--sorce=postgres://ann:***@host'],
  ['clickhouse://host:8123/db?password=s3cret&x=1', 'clickhouse://host:8123/db?password=***&x=1'],
  ['postgres://ann@host:5432/db', 'postgres://ann@host:5432/db'],
])('%s is shown as %s', (text, shown) => {
  expect(withoutPasswords(text)).toBe(shown);
});

test('--timeout says when it has no effect', async () => {
  const { status, stderr } = await rangecast('build points.csv --timeout 5 --columns x -o late.rc');
  expect(stderr).toContain('--timeout has no effect');
  expect(status).toBe(0);
});

test('a password in a mistyped flag does not reach the output', async () => {
  const { stderr } = await rangecast(
    'build a.csv --columns x -o no.rc --sorce=postgres://ann:s3cret@host/db',
  );
  expect(stderr).toContain('postgres://ann:***@host');
});

test('the advice on a malformed URL is not hidden along with the password', async () => {
  const { stderr } = await rangecast(
    'build postgres://ann:s3#cret@ --table t --columns x -o no.rc',
  );
  expect(stderr).toContain('percent-encode');
  expect(stderr).toContain('@host:port/database');
});

test.each([
  ['build - --engine duckdb --columns x -o no.rc', 2, /^error: DuckDB cannot read standard input/],
  ['estimate clean.rc --queries -', 1, /^error: Standard input: Line 1/],
])('%s is refused in words about standard input', async (args, status, message) => {
  expect(await rangecast(args, csv)).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
});

test('a delimiter of - is not a second reader of standard input', async () => {
  const { stdout } = await rangecast('build - --delimiter - --columns y -o dash.rc', 'x-y\n1-2\n');
  expect(stdout).toContain('1 row');
});
