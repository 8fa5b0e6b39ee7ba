import { join } from 'node:path';
import { buildCompact } from '@rangecast/compact';
import type { BuildOptions, Estimator } from '@rangecast/core';
import { focusedWorkload, uniformWorkload } from '@rangecast/evaluation';
import { openTable } from '@rangecast/sources/database';
import { buildSpline } from '@rangecast/spline';
import { duckDbNoise } from '../data/engine-points.js';
import { cities, CREDITS, vegaPath } from '../data/real.js';
import { figure, table, whole } from '../format.js';
import { countScorer } from '../measure/count-error.js';
import { loadIntoDuckDB, withDuckDB } from '../peers/duckdb.js';

const BYTES = 4096;
const QUERIES = 5000;
/** Of each city. The larger map is one that is sampled. */
const MAP_COPIES = [25, 75];
const FLIGHT_COLUMNS = [
  ['date'],
  ['delay', 'distance'],
  ['date', 'delay'],
  ['date', 'delay', 'distance'],
];

function build(columns: Float64Array[], options: BuildOptions): Estimator {
  const sized = { ...options, bytes: BYTES };
  return columns.length === 1 ? buildSpline(columns[0], sized) : buildCompact(columns, sized);
}

async function compare(label: string, path: string, names: string[]): Promise<string[]> {
  const source = await openTable(path, { columns: names });
  const everything = { min: names.map(() => -Infinity), max: names.map(() => Infinity) };
  const [rows, { columns, ...options }] = await Promise.all([
    source.select(everything),
    source.reduce(),
  ]).finally(() => source.close());
  const builds = [build(rows, { names, kinds: source.kinds }), build(columns, options)];

  const errors = [focusedWorkload, uniformWorkload].map((draw) => {
    const [inMemory, inEngine] = builds.map(countScorer(rows, draw(rows, { size: QUERIES })));
    return `${figure(inMemory)} to ${figure(inEngine)} (${(inEngine / inMemory).toFixed(2)}x)`;
  });
  const cells = `${whole(options.weights.length)}${options.approximate ? '' : ', exact'}`;
  return [`${label}: ${names.join(', ')}`, cells, ...errors];
}

function compareOnMap(copies: number): Promise<string[]> {
  return withDuckDB(async (duckdb, folder) => {
    await loadIntoDuckDB(duckdb, cities());
    const path = join(folder, 'map.parquet');
    const jitter = (salt: number): string =>
      `0.1 * (${duckDbNoise(`points.rowid * ${copies} + range`, salt)} - 0.5)`;
    await duckdb.run(
      `COPY (SELECT c0 + ${jitter(1)} AS lon, c1 + ${jitter(2)} AS lat
        FROM points, range(${copies}) ORDER BY points.rowid, range) TO $1 (FORMAT parquet)`,
      [path],
    );
    return compare(`Map, ${copies}x`, path, ['lon', 'lat']);
  });
}

export async function engineAccuracy(): Promise<string[]> {
  const results = [];
  for (const names of FLIGHT_COLUMNS) {
    results.push(await compare('Flights', vegaPath('flights-3m.parquet'), names));
  }
  for (const copies of MAP_COPIES) results.push(await compareOnMap(copies));
  return [
    `Mean relative error of ${whole(QUERIES)} queries at ${whole(BYTES)} bytes, built in memory and ` +
      `then in DuckDB. There are 3 million flights; a map has each city so many times, moved by up to 0.05°.`,
    table(['Data', 'Cells', 'Focused', 'Uniform'], results),
    CREDITS,
  ];
}
