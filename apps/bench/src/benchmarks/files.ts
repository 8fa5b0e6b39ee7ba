import { stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { DuckDBConnection } from '@duckdb/node-api';
import { readColumns, readTable } from '@rangecast/sources/node';
import { clustered } from '../data/clustered.js';
import { duration, figure, size, table, whole } from '../format.js';
import { mediansOf, timed } from '../measure/time.js';
import { columnsOf, withDuckDB } from '../peers/duckdb.js';

const ROWS = 1_000_000;
const ROUNDS = 11;

/** DuckDB takes seconds to bring a whole table into JavaScript. */
const TABLE_ROUNDS = 3;

interface Layout {
  readonly header: string;
  readonly row: (x: number, y: number, index: number) => string;
  readonly columns: string[];
  /** The same columns as doubles, in DuckDB's SQL. */
  readonly select: string;
}

const place = (x: number, y: number): string => `${x.toFixed(5)},${y.toFixed(5)}`;
const POINTS = { columns: ['x', 'y'], select: 'x, y' };

const LAYOUTS: Record<string, Layout> = {
  'Two columns of five decimals': { ...POINTS, header: 'x,y', row: place },
  'Two columns of 17 digits': { ...POINTS, header: 'x,y', row: (x, y) => `${x},${y}` },
  'Two of five columns, one quoted': {
    ...POINTS,
    header: 'id,name,x,y,visits',
    row: (x, y, index) => `${index},"Stop ${index % 977}, north",${place(x, y)},${index % 53}`,
  },
  'A timestamp and a number': {
    header: 'time,x',
    row: (x, _, index) => `${new Date(1.6e12 + index * 61_000).toISOString()},${x.toFixed(5)}`,
    columns: ['time', 'x'],
    select: 'epoch_ms("time")::DOUBLE, x',
  },
};

/** The median times of our reader and of DuckDB, which take turns and must agree on every value. */
async function timeBoth(path: string, layout: Layout, duckdb: DuckDBConnection): Promise<number[]> {
  const readers = [
    async () => (await readColumns(path, { columns: layout.columns })).columns,
    async () => columnsOf(await duckdb.run(`SELECT ${layout.select} FROM read_csv(?)`, [path])),
  ];
  const [ours, theirs] = [await readers[0](), await readers[1]()];
  const same = (column: Float64Array, c: number): boolean =>
    column.length === ROWS && column.every((value, row) => value === theirs[c][row]);
  if (!ours.every(same)) throw new Error(`The two readers disagree on ${layout.header}.`);
  return mediansOf(ROUNDS, async () => [await timed(readers[0]), await timed(readers[1])]);
}

async function writeCsv(
  path: string,
  { header, row }: Pick<Layout, 'header' | 'row'>,
): Promise<string> {
  const [xs, ys] = clustered(ROWS, 2);
  const lines = Array.from(xs, (x, index) => row(x, ys[index], index));
  await writeFile(path, `${header}\n${lines.splice(0).join('\n')}\n`);
  return size((await stat(path)).size);
}

function csv(): Promise<string[]> {
  return withDuckDB(async (duckdb, folder) => {
    const results = [];
    for (const [name, layout] of Object.entries(LAYOUTS)) {
      const path = join(folder, `${results.length}.csv`);
      const bytes = await writeCsv(path, layout);
      const [ours, theirs] = await timeBoth(path, layout, duckdb);
      results.push([name, bytes, duration(ours), duration(theirs), `${figure(ours / theirs)}x`]);
    }
    return [
      `${whole(ROWS)} rows of CSV, from a path to two \`Float64Array\`s. DuckDB is already open, ` +
        'and has its default settings and every core.',
      table(['File', 'Size', '`readColumns`', 'DuckDB', 'Time ratio'], results),
    ];
  });
}

const ORDERS: Pick<Layout, 'header' | 'row'> = {
  header: 'id,day,city,status,paid,price,items,coupon',
  row: (x, _, index) =>
    [
      index,
      new Date(1.6e12 + index * 61_000).toISOString().slice(0, 10),
      `City ${(index * index) % 977}`,
      ['new', 'sent', 'returned'][index % 3],
      index % 7 > 0,
      Math.abs(x).toFixed(2),
      index % 11 > 0 ? index % 53 : '',
      index % 5 > 0 ? '' : `C${index % 89}`,
    ].join(),
};

function wholeTables(): Promise<string[]> {
  const layouts = { 'Eight columns of every kind': ORDERS, ...LAYOUTS };
  return withDuckDB(async (duckdb, folder) => {
    const results = [];
    for (const [name, layout] of Object.entries(layouts)) {
      const path = join(folder, `${results.length}.csv`);
      const bytes = await writeCsv(path, layout);
      const fetch = async (): Promise<unknown[][]> =>
        (await duckdb.runAndReadAll('FROM read_csv(?)', [path])).getColumns();
      const load = (): Promise<unknown> =>
        duckdb.run('CREATE OR REPLACE TABLE loaded AS FROM read_csv(?)', [path]);
      if ((await readTable(path)).rows !== ROWS) throw new Error(`Rows of ${name} are lost.`);
      const [ours, ...theirs] = await mediansOf(TABLE_ROUNDS, async () => [
        await timed(() => readTable(path)),
        await timed(fetch),
        await timed(load),
      ]);
      const ratios = theirs.map((time) => `${figure(ours / time)}x`);
      results.push([name, bytes, duration(ours), ...ratios]);
    }
    return [
      `Every column of ${whole(ROWS)} rows of CSV. The ratios are to DuckDB's time, on every core, ` +
        'to bring the columns into JavaScript, and to load them into a table of its own.',
      table(['File', 'Size', '`readTable`', 'To JavaScript', 'To a table'], results),
    ];
  });
}

export const files = { 'files/csv': csv, 'files/table': wholeTables };
