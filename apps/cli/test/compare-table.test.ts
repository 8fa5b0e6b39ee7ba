import { parseHTML } from 'linkedom';
import { beforeAll, expect, test } from 'vitest';
import { rangecast } from './in-process.js';
import { points, read, write } from './workspace.js';

const NAME = '</p><script>a()</script>|b';
const rows = points.map(([x, y], i) => [x, y, `kind ${Math.floor(y / 10)}`, i % 7 ? x > 20 : '']);
const shop = `price,stock,${NAME},sold\n${rows.join('\n')}\n`;
const FILTERS = [
  [{ where: 'price < 30 or sold is null' }, ([x, , , sold]) => x < 30 || sold === ''],
  [
    { where: { [NAME]: { in: ['kind 1', 'kind 4'] }, stock: { gt: 14 } } },
    ([, y]) => (y > 14 && y < 20) || (y >= 40 && y < 50),
  ],
  [
    { where: { sold: { not: true }, price: { gt: 10 } } },
    ([x, , , sold]) => sold === false && x > 10,
  ],
];

beforeAll(() => {
  write('shop.csv', shop);
  write('filters.jsonl', FILTERS.map(([query]) => JSON.stringify(query)).join('\n'));
  write('misspelt.jsonl', '{"where":"price > 1"}\n{"where":{"prise":1}}\n');
  write('none.jsonl', '');
  write('header.csv', 'a,b\n');
});

const compare = async (args) => JSON.parse((await rangecast(`compare ${args} --json`)).stdout);
const methodsOf = ({ ranking }) => ranking.map(({ method }) => method).sort();

test('a whole table is ranked by q95 beside two baselines, within the budget', async () => {
  const comparison = await compare('shop.csv --bytes 1024');
  const { ranking, columns } = comparison;
  expect(comparison).toMatchObject({
    rows: 2000,
    queries: { count: 2000, file: null },
    training: null,
  });
  expect(columns.map(({ kind }) => kind)).toEqual(['number', 'integer', 'text', 'boolean']);
  expect(methodsOf(comparison)).toEqual(['independent', 'sample', 'table']);
  expect(ranking[0]).toMatchObject({ method: 'table', family: 'static', failedBounds: 0 });
  expect(ranking[1].qError.p95).toBeLessThanOrEqual(ranking[2].qError.p95);
  for (const { storedBytes } of ranking) expect(storedBytes).toBeLessThanOrEqual(1024);
});

test('the summary scores as the file that build writes', async () => {
  await rangecast('build shop.csv --bytes 1024 -o shop.rc');
  const answers = (await rangecast('estimate shop.rc --queries filters.jsonl --json')).stdout
    .trim()
    .split('\n');
  const misses = FILTERS.map(([, passes], i) =>
    Math.abs(JSON.parse(answers[i]).count - rows.filter(passes).length),
  );
  const { ranking } = await compare('shop.csv --bytes 1024 --queries filters.jsonl');
  expect(ranking.find(({ method }) => method === 'table')).toMatchObject({
    absoluteError: expect.closeTo(misses.reduce((sum, miss) => sum + miss) / 3, 9),
    storedBytes: read('shop.rc').length,
  });
});

test('a boolean among --columns, or over 16 of them, makes a whole table', async () => {
  const names = [...'abcdefghijklmnopq'];
  write('wide.csv', [names, ...points.slice(0, 20).map(([, y]) => names.map(() => y))].join('\n'));
  for (const args of [
    'shop.csv --columns price,sold --queries price.jsonl',
    `wide.csv --columns ${names}`,
  ]) {
    write('price.jsonl', '{"where":"price < 5"}');
    const comparison = await compare(args);
    expect([comparison.bytes, ...methodsOf(comparison)]).toEqual([
      16_384,
      'independent',
      'sample',
      'table',
    ]);
  }
});

test('the report has the q-errors, and names stay text', async () => {
  const { stdout } = await rangecast(
    'compare shop.csv --exclude stock --bytes 1024 --report shop.html',
  );
  expect(stdout).toMatch(/^\| # +\| Method +\| Family +\| +q50 \| +q95 \| +q99 \| +Worst \|/m);
  const html = read('shop.html').toString();
  const { document } = parseHTML(html);
  expect(document.querySelector('p').textContent).toContain(`rows of price, ${NAME}, sold,`);
  expect(document.querySelectorAll('tbody tr')).toHaveLength(3);
  expect(html).not.toMatch(/<script|NaN/);
});

test.each([
  ['header.csv', 1, 'header.csv has no rows'],
  ['shop.csv --queries none.jsonl', 1, 'none.jsonl has no queries'],
  ['shop.csv --queries misspelt.jsonl', 1, /Line 2: .*the nearest is "price"/],
  ['shop.csv --train filters.jsonl', 2, 'No estimator of a whole table learns from --train'],
])('compare %s is refused', async (args, code, message) => {
  const { status, stdout, stderr } = await rangecast(`compare ${args}`);
  expect([status, stdout]).toEqual([code, '']);
  expect(stderr).toMatch(message);
});
