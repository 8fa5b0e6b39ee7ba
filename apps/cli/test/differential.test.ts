// DuckDB writes random tables and counts random filters; every count must be within our bounds.
// DIFFERENTIAL_SCALE=100 makes the run that many times as long.
import { rmSync } from 'node:fs';
import { DuckDBInstance } from '@duckdb/node-api';
import { pick, seeded } from '@rangecast/contract';
import { afterAll, expect, test } from 'vitest';
import { drawFilter, drawTable } from './differential/cases.js';
import { TYPES } from './differential/types.js';
import { run } from './in-process.js';
import { write } from './workspace.js';

const COLUMNS = 4;
const FILTERS = 30;
/** At a scale of 1, each type is in one table. */
const TABLES = Math.ceil(TYPES.length / COLUMNS) * Number(process.env.DIFFERENTIAL_SCALE ?? 1);

const instance = await DuckDBInstance.create(':memory:', { threads: '1' });
const duckdb = await instance.connect();
await duckdb.run(`SET TimeZone = 'UTC'`);
afterAll(() => instance.closeSync());

const copyTo = (path) => `COPY drawn TO '${path}'`;
const throughText = (name) => `${name}::VARCHAR::DOUBLE`;

/** How to write each format, the ways to read it, and the types that it turns to doubles. */
const FORMATS = {
  csv: {
    write: copyTo,
    reads: ['--engine memory', '--engine duckdb'],
    doubles: { FLOAT: throughText },
  },
  json: {
    write: copyTo,
    reads: ['--engine memory'],
    doubles: { FLOAT: (name) => `${name}::DOUBLE` },
  },
  parquet: {
    write: copyTo,
    reads: ['--engine memory', '--engine duckdb'],
    doubles: { HUGEINT: (name) => `${name}::DOUBLE`, UHUGEINT: (name) => `${name}::DOUBLE` },
  },
  duckdb: {
    write: (path) => `ATTACH '${path}' AS file; CREATE TABLE file.t AS FROM drawn; DETACH file`,
    reads: ['--table t'],
    doubles: {},
  },
};

async function load(columns) {
  const quote = (cell) => (cell === null ? 'NULL' : `'${cell.replaceAll("'", "''")}'`);
  const lists = columns.map(
    ({ name, type, cells }) => `unnest([${cells.map(quote).join()}])::${type} AS ${name}`,
  );
  await duckdb.run(`CREATE OR REPLACE TABLE drawn AS SELECT ${lists.join()}`);
}

/** What a file holds. We take NaN for an empty cell, where DuckDB puts it above every number. */
function contentsSql(columns, { doubles }) {
  const cells = columns.map(({ name, type, specials }) => {
    const cell = doubles[type]?.(name) ?? name;
    return `${specials?.includes('nan') ? `nullif(${cell}, 'nan')` : cell} AS ${name}`;
  });
  return `SELECT ${cells.join()} FROM drawn`;
}

/** Asks a saved file some filters, and describes each answer that DuckDB contradicts. */
async function contradictions(random, saved, columns) {
  const filters = Array.from({ length: FILTERS }, () => drawFilter(random, columns));
  const counts = filters.map(({ theirs }) => `count(CASE WHEN ${theirs} THEN 1 END)`);
  const [truths] = await (await duckdb.run(`SELECT ${counts.join()} FROM contents`)).getRows();
  const queries = 'filters.json';
  write(queries, JSON.stringify(filters.map(({ ours }) => ({ where: ours }))));
  const printed = await run('estimate', saved, '--queries', queries, '--json');
  const answers = printed
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(answers).toHaveLength(FILTERS);
  return answers.flatMap(({ count, low, high }, i) => {
    const holds = (value) => low !== null && low <= value && value <= high;
    tally.asked++;
    if (low === high) tally.exact++;
    if (holds(Number(truths[i])) && holds(count)) return [];
    return `${filters[i].ours}: ${truths[i]} rows, but we say ${count}, from ${low} to ${high}`;
  });
}

const tally = { asked: 0, exact: 0 };

/** A table summary of all the columns, or a box method with some that it can take. */
function chooseBuild(random, columns, isTable) {
  const numeric = columns.filter(({ isText }) => !isText && random() < 0.7).slice(0, 3);
  if (isTable || numeric.length === 0) return ['table', columns];
  return [numeric.length === 1 ? 'spline' : pick(random, ['compact', 'hotspot']), numeric];
}

test.each(Array.from({ length: TABLES }, (_, i) => i))('table %i', async (index) => {
  const random = seeded(index + 1);
  const types = Array.from({ length: COLUMNS }, (_, d) => {
    const turn = index + d * Math.ceil(TYPES.length / COLUMNS);
    return d > 0 && index * COLUMNS >= TYPES.length
      ? pick(random, TYPES)
      : TYPES[turn % TYPES.length];
  });
  const table = drawTable(random, types);
  await load(table);
  const faults = [];
  let builds = index;
  for (const [extension, format] of Object.entries(FORMATS)) {
    const [source, saved] = [extension, 'rc'].map((end) => `table.${end}`);
    rmSync(source, { force: true });
    await duckdb.run(format.write(source));
    await duckdb.run(`CREATE OR REPLACE TABLE contents AS ${contentsSql(table, format)}`);
    const stored = table.map((column) => ({
      ...column,
      stored: column.type in format.doubles ? 'DOUBLE' : column.type,
    }));
    for (const read of format.reads) {
      const [method, columns] = chooseBuild(random, stored, builds++ % 2 === 0);
      const names = columns.map(({ name }) => name).join();
      const flags = `${read} --method ${method} --columns ${names} --bytes ${pick(random, [512, 2048])}`;
      const found = await run('build', source, '-o', saved, ...flags.split(' '))
        .then(() => contradictions(random, saved, columns))
        .catch((error) => [String(error)]);
      faults.push(...found.map((fault) => `${extension} ${flags}: ${fault}`));
    }
  }
  expect(faults, types.map(({ type }) => type).join()).toEqual([]);
});

// Bounds from 0 to every row would pass all of the above.
test('many of the answers are exact', () => {
  expect(tally.exact).toBeGreaterThan(tally.asked / 3);
});
