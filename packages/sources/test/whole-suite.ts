// What must hold of a table summary that is built in any database. The truth is a scan in JavaScript.
import { below, pick, SEED, seeded, times } from '@rangecast/contract';
import { tableTruth } from '@rangecast/evaluation';
import { buildTable, buildTableInEngine } from '@rangecast/table';
import { beforeAll, expect, it } from 'vitest';
import { answer, exactly, filtersOn, isSound, orders } from '../../table/test/tables.js';
import { openWholeTable } from '../src/database.js';

const ROWS = 3000;
const ODD_NAME = `it's "a" \\ \`name\`; -- $1`;
const ODD_TEXTS = [
  `'); DROP TABLE orders; --`,
  'a\\',
  '\\x41',
  '$1',
  '__proto__',
  'a\tb\nc',
  '%',
  ' ',
];

export const ORDER_TYPES = {
  items: 'integer',
  price: 'double',
  weight: 'double',
  day: 'date',
  paid: 'timestamp',
  bulk: 'boolean',
  region: 'text',
  product: 'text',
  buyer: 'text',
  account: 'bigint',
};

/** Old ClickHouse has no time finer than a second. */
export function plainOrders(rows) {
  const table = orders(rows);
  return { ...table, paid: table.paid.map((at) => at && new Date(at - (at % 1000))) };
}

/** Columns in which a few rows are unlike any that a small sample is likely to have. */
function surprises(rows, seed = SEED) {
  const random = seeded(seed);
  const column = (usual, rare) =>
    times(rows, (row) => (row % 197 < 1 ? rare[Math.floor(row / 197) % rare.length] : usual()));
  return {
    far: column(() => random(), [1e30, 3e40, 7e35, -1e300, -2e200, -5e250, 1e-300, -1e-300]),
    special: column(() => below(random, 50) / 4, [Infinity, -Infinity, NaN, null, -0]),
    cents: column(() => below(random, 9000) / 100, [Math.PI, 0.005, 44.4444]),
    tens: column(() => 10 * below(random, 500), [1, 2503, -7]),
    status: column(() => pick(random, [200, 200, 404, 500]), [503, 201]),
    zero: column(() => 0, [1]),
    sparse: column(() => null, [5.5, -2]),
    letters: column(() => pick(random, ['a', 'A', 'a ', 'á', 'a\u0301', '']), ['b', null, 'B']),
    long: column(() => 'é'.repeat(pick(random, [127, 128, 256, 300])), ['x']),
    [ODD_NAME]: column(() => pick(random, ODD_TEXTS), ['rare']),
  };
}

const SURPRISE_TYPES = {
  far: 'double',
  special: 'double',
  cents: 'double',
  tens: 'integer',
  status: 'integer',
  zero: 'integer',
  sparse: 'double',
  letters: 'caseless',
  long: 'text',
  [ODD_NAME]: 'text',
};

/** A cell as the text that every database reads it from, or null. */
export function spell(cell, type) {
  if (cell instanceof Date)
    return cell
      .toISOString()
      .slice(0, type === 'date' ? 10 : 19)
      .replace('T', ' ');
  return cell === null ? null : String(typeof cell === 'boolean' ? Number(cell) : cell);
}

/** The statements that make a table in DuckDB or PostgreSQL. `ownTypes` spells those that differ. */
export function standardTable(name, types, table, ownTypes) {
  const spelt = { double: 'float8', float: 'float4', micros: 'timestamp', ...ownTypes };
  const columns = Object.entries(types);
  const definitions = columns.map(
    ([column, type]) => `"${column.replaceAll('"', '""')}" ${spelt[type] ?? type}`,
  );
  const rows = table[columns[0][0]].map((_, row) => {
    const cells = columns.map(([column, type]) => spell(table[column][row], type));
    return `(${cells.map((cell) => (cell === null ? 'NULL' : `'${cell.replaceAll("'", "''")}'`))})`;
  });
  const insert = rows.length > 0 ? `INSERT INTO ${name} VALUES ${rows}` : '';
  return `CREATE TABLE ${name} (${definitions}); ${insert}`;
}

export async function buildIn(location, source, options) {
  const table = await openWholeTable(location, source);
  return buildTableInEngine(table, options).finally(() => table.close());
}

/** Checks the bounds of many filters, and gives their total width. */
export function expectSound(summary, table, filters = 300) {
  const operands = Object.fromEntries(
    Object.entries(table).map(([name, cells]) => [
      name,
      cells.filter((cell) => cell !== null && !Number.isNaN(cell)),
    ]),
  );
  const rare = Object.entries(table).flatMap(([name, cells]) =>
    cells
      .filter((cell, row) => row % 197 === 0 && typeof cell === 'number' && !Number.isNaN(cell))
      .flatMap((cell) => [{ [name]: cell }, { [name]: { lt: cell } }]),
  );
  const wheres = [
    ...filtersOn(operands, summary.columns, filters).map(({ object }) => object),
    ...rare,
  ];
  const { truths } = tableTruth(table, wheres);
  const answers = wheres.map((where, i) => ({
    where,
    truth: truths[i],
    ...answer(summary, where),
  }));
  expect(answers.filter((each) => !isSound(each, each.truth))).toEqual([]);
  return answers.reduce((total, { low, high }) => total + high - low, 0);
}

/**
 * `database` has a `url`, and `load(name, types, table)`. It may lack some types, and
 * reads a boolean as an integer if it lacks that.
 */
export function describeWholeTable(database, lacks = []) {
  const build = (table, options, source) => buildIn(database.url, { table, ...source }, options);
  const ordered = plainOrders(ROWS);
  if (lacks.includes('boolean')) ordered.bulk = ordered.bulk.map((is) => (is === null ? is : +is));
  const surprising = surprises(ROWS);

  beforeAll(async () => {
    await database.load('whole_orders', ORDER_TYPES, ordered);
    await database.load('whole_surprises', SURPRISE_TYPES, surprising);
  });

  it('builds within the budget, with bounds about as tight as in memory', async () => {
    const progress = [];
    const onProgress = (done) => progress.push(done);
    const summary = await build('whole_orders', { bytes: 4096, sampleRows: 1500, onProgress });
    const inMemory = buildTable(ordered, { bytes: 4096 });
    expect(summary.rows).toBe(ROWS);
    expect(summary.columns).toEqual(inMemory.columns);
    expect(summary.toBytes().length).toBeLessThanOrEqual(4096);
    expect(expectSound(summary, ordered)).toBeLessThan(1.3 * expectSound(inMemory, ordered));
    expect(progress).toEqual(progress.toSorted());
    expect(progress.at(-1)).toBe(1);
  });

  it('keeps its bounds true of what the sample missed', async () => {
    const summary = await build('whole_surprises', { sampleRows: 100 });
    expectSound(summary, surprising);
    const exact = [
      ...['a', 'A', 'a ', 'á', 'B', '', null, 'never'].map((letters) => ({ letters })),
      ...ODD_TEXTS.map((text) => ({ [ODD_NAME]: text })),
      ...[Infinity, -Infinity, null].map((special) => ({ special })),
      { status: 500 },
      { zero: 1 },
    ];
    const { truths } = tableTruth(surprising, exact);
    expect(exact.map((where) => answer(summary, where))).toEqual(Array.from(truths, exactly));
  });

  it('answers a small table exactly', async () => {
    const columns = ['special', 'letters'];
    const summary = await build('whole_surprises', {}, { columns });
    const chosen = Object.fromEntries(columns.map((name) => [name, surprising[name]]));
    expect(expectSound(summary, chosen, 100)).toBe(0);
  });

  it('does not take a long text for its start', async () => {
    const summary = await build('whole_surprises', {}, { columns: ['long'] });
    expectSound(summary, { long: surprising.long }, 100);
  });

  it('summarises a table with no rows', async () => {
    await database.load('whole_empty', { x: 'double', y: 'text' }, { x: [], y: [] });
    expect(answer(await build('whole_empty'), { x: 1, y: 'a' })).toEqual(exactly(0));
  });

  it('leaves columns out, and reads them as other kinds', async () => {
    const source = {
      columns: ['ITEMS', 'day', 'buyer'],
      exclude: ['buyer'],
      kinds: { items: 'text', day: 'timestamp' },
    };
    const summary = await build('whole_orders', { sampleRows: 500 }, source);
    expect(summary.columns).toEqual([
      { name: 'items', kind: 'text' },
      { name: 'day', kind: 'timestamp' },
    ]);
    const sevens = ordered.items.filter((items) => items === 7).length;
    expect(answer(summary, { items: '7' })).toEqual(exactly(sevens));
    await expect(build('whole_orders', {}, { kinds: { price: 'integer' } })).rejects.toThrow(
      /"price" has the type .* cast it in a view/,
    );
  });

  // Each has 100 rows of each of its cells, and the true counts are in hundreds.
  const FINE = [
    [
      'bigint',
      ['1800000000000000001', '1800000000000000002', '1800000000000000003'],
      [
        [1800000000000000002n, 1],
        [{ gt: 1800000000000000001n }, 2],
      ],
    ],
    [
      'float',
      ['4.1', '4.2', '4.3'],
      [
        [4.2, 1],
        [{ gte: 4.2 }, 2],
        [{ lte: 4.3 }, 3],
      ],
    ],
    [
      'decimal(38,18)',
      ['4.81', '4.810000000000000001', '0.07'],
      [
        [{ lte: 4.81 }, 2],
        [{ gt: 4.81 }, 1],
        [0.07, 1],
      ],
    ],
    [
      'micros',
      ['2024-01-01 00:00:00', '2024-01-01 00:00:00.000001', '2024-01-01 00:00:00.000999'],
      [
        [{ gt: '2024-01-01' }, 2],
        ['2024-01-01', 1],
      ],
    ],
    [
      'endless',
      ['2024-01-01', 'infinity', '-infinity'],
      [
        [{ gt: '2024-06-01' }, 1],
        [{ lt: '2024-06-01' }, 2],
        [null, 0],
      ],
    ],
  ].filter(([type]) => !lacks.includes(type));

  it.each(FINE)('is never wrong about the last digits of %s', async (type, cells, cases) => {
    const name = `whole_${type.replace(/\W/g, '')}`;
    await database.load(
      name,
      { x: type === 'endless' ? 'date' : type },
      { x: times(300, (row) => cells[row % 3]) },
    );
    for (const sampleRows of [100, 1000]) {
      const summary = await build(name, { sampleRows });
      const answers = cases.map(([x, truth]) => ({
        x,
        truth: 100 * truth,
        ...answer(summary, { x }),
      }));
      expect(answers.filter((each) => !isSound(each, each.truth))).toEqual([]);
    }
  });

  it('describes the table as it was when counted, however it changed since the sample', async () => {
    const [before, added] = [surprises(1000), surprises(1000, SEED + 1)];
    added.tens = added.tens.map((tens) => 1e6 - tens * 7);
    added.cents = added.cents.map((cents) => cents / 3);
    added.letters = added.letters.map((_, row) => `new${row % 40}`);
    const after = Object.fromEntries(
      Object.keys(before).map((name) => [name, [...before[name], ...added[name]]]),
    );
    await database.load('whole_before', SURPRISE_TYPES, before);
    await database.load('whole_after', SURPRISE_TYPES, after);
    const [sampled, counted] = await Promise.all(
      ['whole_before', 'whole_after'].map((table) => openWholeTable(database.url, { table })),
    );
    const summary = await buildTableInEngine(
      { ...sampled, count: counted.count },
      { sampleRows: 300 },
    ).finally(() => Promise.all([sampled.close(), counted.close()]));
    expect(summary.rows).toBe(2000);
    expectSound(summary, after);
  });
}
