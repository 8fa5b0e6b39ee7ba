// Small inputs on which an answer could be given as certain, and be wrong.
import { readFileSync } from 'node:fs';
import { DuckDBInstance } from '@duckdb/node-api';
import { describe, expect, test } from 'vitest';
import { run } from './in-process.js';
import { read, write } from './workspace.js';

const copyFixture = (name) =>
  write(name, readFileSync(new URL(`../../../packages/sources/test/${name}`, import.meta.url)));

write('gap.csv', 'price,rating\n12,3\n30,\n');
write('ids.csv', 'id\n9100000000000000001\n9100000000000000002\n');
write('micro.csv', 'at\n2023-05-01 00:00:00.000020\n2023-05-01 00:00:00.000700\n');
write('endless.csv', 'until\n2023-01-01\n2026-01-01\ninfinity\n-infinity\n');
write('offers.csv', 'sold,off\ntrue,5%\nFALSE,12.5%\ntrue,0\n');
write('header.csv', 'day,n\n');
write('euros.csv', 'price\n3.200 €\n850 €\n');
write('voids.csv', 'x,y\n1,2\n,\n3,4\n');
write('void.csv', 'x\n1\n\n3\n');
write('blank.csv', 'x,y\n1,\n,2\n');
copyFixture('decimal-40.parquet');
copyFixture('int96-far.parquet');

const instance = await DuckDBInstance.create();
await (
  await instance.connect()
).run(`
  COPY (SELECT unnest([0.1, 0.7, 39343288])::FLOAT AS r) TO 'float.parquet';
  COPY (SELECT unnest(['4.81', '7.57', '9'])::DECIMAL(38,18) AS price) TO 'wide.parquet';
  COPY (SELECT 1 AS size, 500 AS SIZX) TO 'case.parquet'`);
instance.closeSync();
// DuckDB would not write both names.
write(
  'case.parquet',
  Buffer.from(read('case.parquet').toString('latin1').replaceAll('SIZX', 'SIZE'), 'latin1'),
);

const build = (file, columns, flags) =>
  run('build', file, '--columns', columns, '-o', 'out.rc', ...flags);

async function boundsOf(where) {
  const { low, high } = JSON.parse(await run('estimate', 'out.rc', '--where', where, '--json'));
  return [low, high];
}

describe.each([
  ['a histogram', 'memory'],
  ['a histogram', 'duckdb'],
  ['a table', 'memory'],
  ['a table', 'duckdb'],
])('%s, read by %s', (what, engine) => {
  const flagsFor = (columns) => [
    '--engine',
    engine,
    '--method',
    what === 'a table' ? 'table' : columns.includes(',') ? 'compact' : 'spline',
  ];

  test.each([
    ['gap.csv', 'price,rating', 'price > 20', 1, 1],
    ['voids.csv', 'x,y', 'x is null', 1, 1],
    ['void.csv', 'x', 'x is null', 1, 1],
    ['ids.csv', 'id', 'id = 9100000000000000002', 0, 2],
    ['micro.csv', 'at', "at > '2023-05-01'", 2, 2],
    ['endless.csv', 'until', "until > '2024-01-01'", 2, 2],
    ['endless.csv', 'until', "until >= '2023-01-01 12:00'", 2, 3],
    ['offers.csv', 'sold,off', 'sold = true and off < 6', 2, 2],
    ['header.csv', 'day,n', "day > '2024-01-01'", 0, 0],
    ['float.parquet', 'r', 'r = 0.7', 1, 1],
    ['float.parquet', 'r', 'r = 0.699999988', 0, 1],
    ['float.parquet', 'r', 'r = 39343289', 0, 1],
    ['wide.parquet', 'price', 'price in (4.81, 7.57)', 2, 2],
    ['case.parquet', 'SIZE', 'SIZE = 500', 1, 1],
    ['int96-far.parquet', '1', "at > '9999-01-01'", 1, 1],
  ])('%s, %s: %s', async (file, columns, where, ...bounds) => {
    await build(file, columns, flagsFor(columns));
    expect(await boundsOf(where)).toEqual(bounds);
  });
});

test('a decimal too wide for DuckDB is read in memory, or refused', async () => {
  await build('decimal-40.parquet', '1', ['--names', 'price']);
  expect(await boundsOf('price between 0 and 100')).toEqual([2, 2]);
  await expect(build('decimal-40.parquet', '1', ['--engine', 'duckdb'])).rejects.toThrow(
    /40 digits.*in memory, without DuckDB/,
  );
});

test('--skip-invalid does not make a file of no rows from a column of words', async () => {
  write('words.csv', 'colour\nred\nblue\n');
  await expect(build('words.csv', 'colour', ['--skip-invalid'])).rejects.toThrow('Every row');
});

test('3.200 € needs --decimal', async () => {
  await expect(build('euros.csv', 'price', [])).rejects.toThrow('--decimal comma');
  await build('euros.csv', 'price', ['--decimal', 'comma']);
  expect(await boundsOf('price = 3200')).toEqual([1, 1]);
});

test.each(['memory', 'duckdb'])(
  'skipping every row is an error in %s, and keeps the output',
  async (engine) => {
    write('out.rc', 'old');
    await expect(build('blank.csv', 'x,y', ['--engine', engine])).rejects.toThrow(
      /blank\.csv: Every row/,
    );
    expect(String(read('out.rc'))).toBe('old');
  },
);
