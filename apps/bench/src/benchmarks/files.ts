import { stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { DuckDBConnection } from '@duckdb/node-api';
import { readColumns } from '@rangecast/sources/node';
import { clustered } from '../data/clustered.js';
import { columnsOf, withDuckDB } from '../duckdb.js';
import { duration, figure, size, table, whole } from '../format.js';
import { mediansOf, timed } from '../measure/time.js';

const ROWS = 1_000_000;
const ROUNDS = 11;

interface Shape {
  readonly header: string;
  readonly row: (x: number, y: number, index: number) => string;
  readonly columns: string[];
  /** The same columns as doubles, in DuckDB's SQL. */
  readonly select: string;
}

const place = (x: number, y: number): string => `${x.toFixed(5)},${y.toFixed(5)}`;
const POINTS = { columns: ['x', 'y'], select: 'x, y' };

const SHAPES: Record<string, Shape> = {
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
async function timeBoth(path: string, shape: Shape, duckdb: DuckDBConnection): Promise<number[]> {
  const readers = [
    async () => (await readColumns(path, { columns: shape.columns })).columns,
    async () => columnsOf(await duckdb.run(`SELECT ${shape.select} FROM read_csv(?)`, [path])),
  ];
  const [ours, theirs] = [await readers[0](), await readers[1]()];
  const same = (column: Float64Array, c: number): boolean =>
    column.length === ROWS && column.every((value, row) => value === theirs[c][row]);
  if (!ours.every(same)) throw new Error(`The two readers disagree on ${shape.header}.`);
  return mediansOf(ROUNDS, async () => [await timed(readers[0]), await timed(readers[1])]);
}

function csv(): Promise<string[]> {
  const [xs, ys] = clustered(ROWS, 2);
  return withDuckDB(async (duckdb, folder) => {
    const results = [];
    for (const [name, shape] of Object.entries(SHAPES)) {
      const path = join(folder, `${results.length}.csv`);
      const lines = Array.from(xs, (x, index) => shape.row(x, ys[index], index));
      await writeFile(path, `${shape.header}\n${lines.splice(0).join('\n')}\n`);
      const [ours, theirs] = await timeBoth(path, shape, duckdb);
      const bytes = size((await stat(path)).size);
      results.push([name, bytes, duration(ours), duration(theirs), `${figure(ours / theirs)}x`]);
    }
    return [
      `${whole(ROWS)} rows of CSV, from a path to two \`Float64Array\`s. DuckDB is already open, ` +
        'and has its default settings and every core.',
      table(['File', 'Size', '`readColumns`', 'DuckDB', 'Time ratio'], results),
    ];
  });
}

export const files = { 'files/csv': csv };
