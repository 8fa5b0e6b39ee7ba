// Parquet goes to DuckDB first, so its folders, fields and refusals are tried through the command.
import { DuckDBInstance } from '@duckdb/node-api';
import { afterAll, expect, test } from 'vitest';
import { run } from './in-process.js';
import { read, write } from './workspace.js';

const duckdb = await (await DuckDBInstance.create()).connect();
afterAll(() => duckdb.closeSync());

const output = 'out.rc';

test.each([[[]], [['--columns', 'year,bbox.xmin']]])(
  'builds from a Hive folder with %j',
  async (flags) => {
    const path = `hive${flags.length}`;
    await duckdb.run(
      `COPY (SELECT 2023 + (i > 0)::INT AS year, {xmin: i} AS bbox FROM range(3) t(i)) TO '${path}' (FORMAT parquet, PARTITION_BY year)`,
    );
    write(`hive${flags.length}/_SUCCESS`, '');
    await run('build', path, ...flags, '-o', output);
    expect(await run('estimate', output, '--where', 'year = 2024 AND bbox.xmin >= 0')).toMatch(
      /^exactly 2 rows/,
    );
  },
);

test.each([
  ['cut.parquet', 'PAR1\x15', [], /cut\.parquet: .*Parquet.*export it again/],
  ['cut.arrow', 'ARROW1\0\0', [], /cut\.arrow: .*Arrow.*export it again/],
  ['book.xlsx', 'PK\x03\x04', ['--engine', 'duckdb'], /book\.xlsx: .*spreadsheet.*in memory/],
  ['comma.json', '[{"a":1},]', [], /comma\.json: .*trailing comma.*remove/],
])('refuses %s by name, and leaves the output whole', async (name, contents, flags, message) => {
  write(name, contents);
  write('out.rc', 'earlier');
  const building = run('build', name, '--columns', 'a', ...flags, '-o', output);
  await expect(building).rejects.toThrow(message);
  expect(String(read('out.rc'))).toBe('earlier');
});
