import { spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { DuckDBInstance } from '@duckdb/node-api';
import { buildTable, loadTable } from '@rangecast/table';
import { beforeAll, describe, expect, test } from 'vitest';
import { rangecast } from './in-process.js';
import { BIN, csv, read, write } from './workspace.js';

const rows = Array.from({ length: 60 }, (_, i) => ({
  colour: [null, 'red', 'red', 'blue', "o'range"][i % 5],
  price: (i % 12) + 0.5,
  sale: i % 3 === 0,
  day: `2024-03-0${1 + (i % 4)}`,
  zip: 10_000 + (i % 2),
}));
const shop = `${Object.keys(rows[0])}\n${rows.map((row) => Object.values(row)).join('\n')}\n`;

const parsed = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const built = async (args, input?) =>
  parsed(await rangecast(`build ${args} -o out.rc --json`, input))[0];
const columnsOf = ({ columns }) => columns.map(({ name, kind }) => `${name} ${kind}`);

async function answers(file, ...lines) {
  const input = lines.map((line) => (typeof line === 'string' ? line : JSON.stringify(line)));
  return parsed(await rangecast(`estimate ${file} --queries - --json`, input.join('\n')));
}

function exactly(passes) {
  const count = rows.filter(passes).length;
  return {
    count: expect.closeTo(count),
    selectivity: expect.closeTo(count / 60),
    low: count,
    high: count,
  };
}

let first;
beforeAll(async () => {
  write('shop.csv', shop);
  write('shop.json', JSON.stringify(rows));
  first = await rangecast('build shop.csv -o shop.rc');
  const duckdb = await (await DuckDBInstance.create()).connect();
  await duckdb.run(`COPY (SELECT *, [1, 2] AS tags FROM 'shop.csv') TO 'shop.parquet'`);
  duckdb.closeSync();
});

describe('build', () => {
  test('takes every column, and writes what the library opens', () => {
    const stdout = `Wrote shop.rc: a table summary of 60 rows and 5 columns, ${read('shop.rc').length} bytes.\n`;
    expect(first).toEqual({ status: 0, stdout, stderr: '' });
    expect(columnsOf(loadTable(read('shop.rc')))).toEqual([
      'colour text',
      'price number',
      'sale boolean',
      'day date',
      'zip integer',
    ]);
  });

  test.each([
    ['shop.csv --columns price', 'spline'],
    ['shop.csv --columns price,day', 'compact'],
    ['shop.csv --columns sale --skip-invalid', 'spline'],
    ['shop.csv --columns price --method table', 'table'],
    ['shop.csv --columns COLOUR', 'table'],
    ['shop.csv --columns 2,3', 'table'],
    ['shop.json --columns price,sale', 'table'],
    ['shop.parquet --columns price,colour', 'table'],
    ['shop.parquet --columns price,sale --engine memory', 'table'],
  ])('%s makes a %s', async (args, method) => {
    expect((await built(args)).method).toBe(method);
  });

  test('makes a table summary of more than 16 columns', async () => {
    const names = [...'abcdefghijklmnopq'];
    write('wide.csv', `${names}\n${names.map((_, i) => i)}\n`);
    expect((await built(`wide.csv --columns ${names}`)).columns).toHaveLength(17);
  });

  test('chooses the method for standard input, which can be read once', async () => {
    // More than the megabyte that a format is told from, so that the first read stops part of the way through.
    const long = `x,name\n${Array.from({ length: 12_000 }, (_, i) => `${i % 9},${'n'.repeat(100)}${i % 7}\n`).join('')}`;
    expect(await built('- --columns x,name', long)).toMatchObject({
      method: 'table',
      rows: 12_000,
    });
    expect(await built('- --columns x', long)).toMatchObject({ method: 'spline', rows: 12_000 });
    expect(await built('- --columns colour', gzipSync(shop))).toMatchObject({
      method: 'table',
      rows: 60,
    });
    expect((await built('-', shop)).columns).toHaveLength(5);
    const dirty = await rangecast('build - --columns x,y -o out.rc', `${csv}oops,1\n`);
    expect(dirty.stderr).toMatch(/^error: Standard input: Line 2002: "oops"/);
  });

  test('chooses the method for a pipe that has a path', () => {
    const script = 'cat shop.csv | "$0" "$1" build /dev/stdin --columns colour -o out.rc --json';
    const result = spawnSync('sh', ['-c', script, process.execPath, BIN]);
    expect(JSON.parse(result.stdout)).toMatchObject({ method: 'table', rows: 60 });
  });

  test('leaves out, overrules and renames columns, and repeated flags add up', async () => {
    const flags = '--exclude colour --exclude 3 --kinds zip=text --kinds day=timestamp';
    expect(columnsOf(await built(`shop.csv ${flags} --names a,b,c`))).toEqual([
      'a number',
      'b timestamp',
      'c text',
    ]);
  });

  test('keeps within --bytes', async () => {
    write('points.csv', csv);
    expect((await built('points.csv --bytes 1024')).bytes).toBe(read('out.rc').length);
    expect(read('out.rc').length).toBeLessThanOrEqual(1024);
  });

  test('says what it left out, or read as empty', async () => {
    const nested = await rangecast('build shop.parquet -o out.rc --json');
    expect(nested.stderr).toMatch(/^warning: Left out column "tags", which has the type .+\n$/);
    expect(parsed(nested)[0].leftOut).toMatchObject([{ name: 'tags' }]);
    const { stderr } = await rangecast('build - -o out.rc', 'x,y\n1,a\nNA,b\n3,c\n');
    expect(stderr).toBe('warning: Read 1 cell such as "NA" in column "x" as empty.\n');
  });

  test('says when a stray word makes a column text, unless text was asked for', async () => {
    const prices = 'price\n1\n2\n3\nfree\n5\n6\n7\n8\n9\n10\n';
    expect((await rangecast('build - -o out.rc', prices)).stderr).toMatch(
      /^warning: Line 5 has "free" in column "price", so the column is read as text, .+\n$/,
    );
    expect((await rangecast('build - -o out.rc --kinds price=text', prices)).stderr).toBe('');
  });
});

describe('estimate', () => {
  test('answers --where', async () => {
    const { stdout } = await rangecast(['estimate', 'shop.rc', '--where', 'Colour is null']);
    expect(stdout).toBe('exactly 12 rows (20%)\n');
  });

  test('answers SQL, objects and boxes as a scan does', async () => {
    expect(
      await answers(
        'shop.rc',
        { where: "colour <> 'red' or (sale = true and day >= '3 Mar 2024')" },
        { where: "colour like 'o''%' and price not between 2 and 9" },
        { where: { colour: { in: ['red', 'blue'] }, day: { lt: '2024-03-02' } }, note: 1 },
        { where: {} },
        { min: [null, 3, null, '2 Mar 2024', null], max: [null, 7.5, null, null, null] },
      ),
    ).toEqual([
      exactly((r) => (r.colour && r.colour !== 'red') || (r.sale && r.day >= '2024-03-03')),
      exactly((r) => r.colour === "o'range" && (r.price < 2 || r.price > 9)),
      exactly((r) => ['red', 'blue'].includes(r.colour) && r.day < '2024-03-02'),
      exactly(() => true),
      exactly((r) => r.price >= 3 && r.price <= 7.5 && r.day >= '2024-03-02'),
    ]);
  });

  test('does not round a big integer to its neighbour', async () => {
    write('ids.csv', `id,note\n${2n ** 60n},9007199254740993\n5,x\n`);
    await rangecast('build ids.csv -o ids.rc');
    const bounds = await answers(
      'ids.rc',
      `{"where":{"id":${2n ** 60n}}}`,
      `{"where":{"id":{"in":[${2n ** 60n + 1n}]}}}`,
      `{"where":{"id":{"lt":${2n ** 60n + 1n}.0}}}`,
      `{"min":[${2n ** 60n + 1n},null],"max":[null,null]}`,
      '{"where":{"note":"9007199254740993"}}',
    );
    [1, 0, 2, 0, 1].forEach((truth, at) => {
      expect(bounds[at].low).toBeLessThanOrEqual(truth);
      expect(bounds[at].high).toBeGreaterThanOrEqual(truth);
    });
  });
});

describe('inspect', () => {
  test('describes each column', async () => {
    const { stdout } = await rangecast('inspect shop.rc');
    expect(stdout).toMatch(/^method +table\nsize +\d+ bytes\nclusters +\d+\nrows +60\n/);
    expect(stdout).toMatch(/^colour +text +20% +3 +\d+ {2}"red" \(24\), /m);
    expect(stdout).toMatch(/^sale +boolean +0% +2 +\d+ {2}false \(40\), true \(20\)$/m);
    expect(stdout).toMatch(/^day +date .* 2024-03-0\d \(15\)/m);
    expect(parsed(await rangecast('inspect shop.rc --json'))[0].columns[0]).toEqual({
      name: 'colour',
      kind: 'text',
      emptyRows: 12,
      emptyShare: 0.2,
      uncertainRows: 0,
      distinct: 3,
      commonest: expect.arrayContaining([{ value: 'red', count: 24 }]),
      bytes: expect.any(Number),
    });
  });

  test('shows no control character raw', async () => {
    const text = 'a\x1b[2J\x9b\x7f\u202e\nb';
    await rangecast('build - -o odd.rc', JSON.stringify([{ [text]: text }]));
    const plain = await rangecast('inspect odd.rc');
    const json = await rangecast('inspect odd.rc --json');
    expect((plain.stdout + json.stdout).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(plain.stdout).toContain('"a\\u001b[2J\\u009b\\u007f\\u202e\\nb" (1)');
    expect(parsed(json)[0].columns[0]).toMatchObject({ name: text, commonest: [{ value: text }] });
  });
});

describe('sums and groups', () => {
  const group = (value, count) => ({ value, count, low: count, high: count });

  test('are asked for by flags, with or without a filter', async () => {
    expect((await rangecast('estimate shop.rc --sum PRICE --group-by colour')).stdout).toBe(
      `exactly 60 rows (100%); sum about 360, average about 6
  "red"      exactly 24
  (empty)    exactly 12
  "blue"     exactly 12
  "o'range"  exactly 12
`,
    );
    expect(
      (await rangecast('estimate shop.rc --where price<1 --sum day --group-by day')).stdout,
    ).toBe('exactly 5 rows (8.33%); average about 2024-03-01\n  2024-03-01  exactly 5\n');
  });

  test('are asked for by query lines', async () => {
    const lines = [
      { where: 'price < 1', sum: 'price', groupBy: 'colour' },
      { where: { price: 99 }, sum: 'sale', groupBy: null },
    ];
    const groups = [group('red', 2), group(null, 1), group('blue', 1), group("o'range", 1)];
    expect(await answers('shop.rc', ...lines)).toEqual([
      { ...exactly(({ price }) => price < 1), sum: 2.5, average: 0.5, groups },
      { ...exactly(() => false), sum: 0, average: null },
    ]);
  });

  test('mark the values that are not listed', async () => {
    write('ids.rc', buildTable({ id: [2n ** 60n, null, 2n ** 61n] }).toBytes());
    const run = await rangecast('estimate ids.rc --queries - --group-by id --json', '{"where":{}}');
    const unlisted = { unlisted: true, count: 2, low: 2, high: 2 };
    expect(parsed(run)[0].groups).toStrictEqual([unlisted, group(null, 1)]);
  });
});
