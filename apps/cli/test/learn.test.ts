import { createBQHist, createScheduler, createSTHoles, loadSTHoles } from '@rangecast/adaptive';
import { beforeAll, expect, test } from 'vitest';
import { rangecast } from './in-process.js';
import { csv, points, read, write } from './workspace.js';

const json = async (args) => JSON.parse((await rangecast(`${args} --json`)).stdout);
const writeQueries = (name, boxes) => write(name, boxes.map((b) => JSON.stringify(b)).join('\n'));

const queries = points.slice(0, 200).map((point, i) => ({
  min: point.map((value) => value - 1 - ((i * 7) % 13)),
  max: point.map((value) => value + 1 + ((i * 5) % 17)),
}));
const domain = { min: [0, 0], max: [0, 1].map((d) => Math.max(...points.map((p) => p[d]))) };
const labels = { names: ['x', 'y'], kinds: ['number', 'integer'] };
const uniform = { ...labels, domain, rows: 2000 };

function scan({ min, max }) {
  const found = points.filter((point) => point.every((v, d) => min[d] <= v && v <= max[d]));
  return [0, 1].map((d) => found.map((point) => point[d]));
}

function taught(histogram, boxes) {
  for (const box of boxes) histogram.learn(box, scan(box));
  return Buffer.from(histogram.toBytes());
}

const LEARN = 'learn --queries all.jsonl --source points.csv --columns x,y';

beforeAll(async () => {
  write('points.csv', csv);
  writeQueries('all.jsonl', queries);
  writeQueries('early.jsonl', queries.slice(0, 120));
  writeQueries('late.jsonl', queries.slice(120));
  write('none.jsonl', '');
  await rangecast(`${LEARN} --method stholes --buckets 50 --limit 120 -o early.rc`);
});

test('stholes takes the queries in file order, up to --limit', () => {
  const expected = taught(createSTHoles({ ...uniform, buckets: 50 }), queries.slice(0, 120));
  expect(read('early.rc')).toEqual(expected);
});

test("bqhist takes them in the scheduler's order, with the options given", async () => {
  const scheduler = createScheduler({
    domain: createBQHist(uniform).buckets()[0],
    shortlist: 2,
    discount: 0,
  });
  for (const box of queries) scheduler.submit(box, box);
  const order = Array.from({ length: 40 }, () => {
    const query = scheduler.next();
    scheduler.complete(query, scan(query.box)[0].length);
    return query.item;
  });
  expect(order).not.toEqual(queries.slice(0, 40));

  const flags = '--kernel polynomial --degree 3 --merge gap --cover-threshold 0.8 --buckets 30';
  await rangecast(
    `${LEARN} --method bqhist ${flags} --density blended --shortlist 2 --discount 0 --limit 40 -o b.rc`,
  );
  const options = {
    density: 'blended',
    kernel: 'polynomial',
    degree: 3,
    merge: 'gap',
    coverThreshold: 0.8,
  };
  expect(read('b.rc')).toEqual(
    taught(createBQHist({ ...uniform, ...options, buckets: 30 }), order),
  );
});

test('a buffer of 1 leaves the scheduler no choice', async () => {
  await rangecast(`${LEARN} --method bqhist --capacity 1 --limit 30 -o one.rc`);
  expect(read('one.rc')).toEqual(taught(createBQHist(uniform), queries.slice(0, 30)));
});

test('the same input gives the same bytes, within --bytes', async () => {
  const run = () =>
    json(`${LEARN} --method bqhist --capacity 25 --bytes 400 --limit 50 -o same.rc`);
  expect(await run()).toMatchObject({ queries: 200, executed: 50, bytes: read('same.rc').length });
  const first = read('same.rc');
  expect(first.length).toBeLessThanOrEqual(400);
  await run();
  expect(read('same.rc')).toEqual(first);
});

test('the errors are of estimates made before each query ran, and they fall', async () => {
  const { errors } = await json(`${LEARN} --method stholes --buckets 40 -o e.rc`);
  const [learning, fixed] = [0, 1].map(() => createSTHoles({ ...uniform, buckets: 40 }));
  const expected = { relativeError: 0, absoluteError: 0, absoluteErrorAtStart: 0 };
  taught(learning, queries.slice(0, 180));
  for (const box of queries.slice(180)) {
    const truth = scan(box)[0].length;
    expected.relativeError += Math.abs(learning.count(box) / truth - 1) / 20;
    expected.absoluteError += Math.abs(learning.count(box) - truth) / 20;
    expected.absoluteErrorAtStart += Math.abs(fixed.count(box) - truth) / 20;
    learning.learn(box, scan(box));
  }
  expect(errors).toHaveLength(10);
  expect(errors[9]).toMatchObject({ first: 181, last: 200 });
  for (const [name, value] of Object.entries(expected)) expect(errors[9][name]).toBeCloseTo(value);
  expect(errors[9].absoluteError).toBeLessThan(errors[0].absoluteError / 3);
});

test('the table of errors goes to stderr, and covers every query once', async () => {
  const { stdout, stderr } = await rangecast(`${LEARN} --method stholes --limit 13 -o t.rc`);
  expect(stdout).toMatch(/^Wrote t.rc: [\d,]+ rows in \d+ stholes buckets, [\d,]+ bytes\.\n$/);
  const [header, ...rows] = stderr.trimEnd().split('\n');
  expect(header).toBe('Queries  Relative error  Absolute error  Without learning');
  const stretches = rows.map((row) => /^ *([\d-]+) +[\d.]+% +\d+ +\d+$/.exec(row)[1]);
  expect(stretches.join(' ')).toBe('1-2 3 4 5-6 7 8 9-10 11 12 13');
});

test('--from goes on learning, into the same file', async () => {
  write('again.rc', read('early.rc'));
  await rangecast('learn --from again.rc --queries late.jsonl --source points.csv -o again.rc');
  const expected = loadSTHoles(read('early.rc'));
  expected.addRows(2000 - expected.rows);
  expect(read('again.rc')).toEqual(taught(expected, queries.slice(120)));
});

test.each([
  ['adding', 4000, `${csv}${points.join('\n')}`],
  ['removing', 500, `x,y\n${points.slice(0, 500).join('\n')}`],
])('--from follows the source by %s rows', async (verb, rows, contents) => {
  write('now.csv', contents.replace('x,y', 'a,b'));
  const { stdout, stderr } = await rangecast(
    'learn --from early.rc --queries none.jsonl --source now.csv --columns a,b -o now.rc --json',
  );
  expect(stderr).toContain(`The source has ${rows.toLocaleString('en-US')} rows`);
  expect(stderr).toContain(verb);
  expect(JSON.parse(stdout)).toMatchObject({ rows, columns: [{ name: 'x' }, { name: 'y' }] });
});

test('--start empty knows only what queries returned, and goes on so with --from', async () => {
  const flags = '--source points.csv --start empty -o empty.rc';
  await rangecast(`learn --method stholes --columns x,y --queries early.jsonl --limit 3 ${flags}`);
  await rangecast(`learn --from empty.rc --queries late.jsonl --limit 2 ${flags}`);
  const seen = [...queries.slice(0, 3), ...queries.slice(120, 122)];
  expect(read('empty.rc')).toEqual(taught(createSTHoles(labels), seen));
});

test('a source with no rows gives a histogram that can take rows later', async () => {
  write('blank.csv', 'x,y\n');
  const flags = '--queries early.jsonl --limit 5 -o blank.rc';
  expect((await json(`learn --method bqhist --source blank.csv --columns x,y ${flags}`)).rows).toBe(
    0,
  );
  expect((await json(`learn --from blank.rc --source points.csv ${flags}`)).rows).toBe(2000);
});

test.each(['stholes', 'bqhist'])(
  '%s takes dates, gaps, and open and inverted boxes',
  async (method) => {
    write('days.csv', 'day;n\n13/03/2001;1\n13/03/2001;2\n20/03/2001;9\n21/03/2001;\n');
    writeQueries('days.jsonl', [
      { min: [null, 9], max: [null, 1] },
      { min: [null, null], max: [null, null] },
      { min: ['2001-03-13', null], max: ['2001-03-13', null] },
    ]);
    const flags = '--source days.csv --columns day,n --queries days.jsonl -o days.rc';
    expect((await rangecast(`learn --method ${method} ${flags}`)).status).toBe(0);
    expect(await json('inspect days.rc')).toMatchObject({
      method,
      rows: 3,
      skippedRows: 1,
      columns: [{ kind: 'date', min: Date.UTC(2001, 2, 13) }, { kind: 'integer' }],
    });
    const estimate = "estimate days.rc --where day='2001-03-13'&&n>0";
    expect(await json(estimate)).toEqual({ count: 2, selectivity: 0.5, low: null, high: null });
    expect((await rangecast(estimate)).stdout).toBe('about 2 rows (50%)\n');
  },
);
