import { loadTable } from '@rangecast/table';
import { expect, test } from 'vitest';
import { run } from './in-process.js';
import { read, write } from './workspace.js';

const [source, output] = ['in-engine.csv', 'in-engine.rc'];
write(source, 'colour,price,email\nred,12,a\nred,30,b\nblue,,c\n');

const build = (flags) =>
  run('build', source, '--engine', 'duckdb', '-o', output, ...flags.split(' '));

test.each([
  ['--exclude email', { colour: 'red', price: { lt: 20 } }],
  ['--columns colour,price', { colour: 'red', price: { lt: 20 } }],
  ['--method table --columns 2 --names cost', { cost: null }],
])('%s builds a table summary in DuckDB', async (flags, where) => {
  expect(await build(flags)).toContain('a table summary of 3 rows');
  const summary = loadTable(read(output));
  expect(summary.columns.map(({ name }) => name)).toEqual(Object.keys(where));
  expect(summary.bounds(where)).toEqual({ low: 1, high: 1 });
});

test.each([
  ['--names a,b', /2 names, but the table has 3 columns/],
  ['--exclude mail', /mail/],
])('%s is refused', (flags, message) => expect(build(flags)).rejects.toThrow(message));
