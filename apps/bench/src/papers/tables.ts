import { bellData, buildExactIndex, clusterData, type ExactIndex } from '@rangecast/evaluation';
import { boundingBox, containsRow, type Box } from '@rangecast/geometry';
import { airports, cities, earthquakes, flights, zipcodes } from '../data/real.js';
import type { Trial } from './experiment.js';
import { memoise } from './memoise.js';

/** The rows in a generated table. */
export const ROWS = 100_000;

/** At a test's scale, a real table keeps this many rows, so that no histogram of it is exact. */
const LEAST_ROWS = 400;

/** The space that `bellData` fills in two columns. */
export const BELL_PLANE = { min: [0, 0], max: [1000, 1000] };

/** Without the far territories, which would leave most of the extent empty. */
const CONTIGUOUS_US = { min: [-125, 24], max: [-66, 50] };

/** Data with its true answers. */
export interface Table {
  readonly columns: Float64Array[];
  readonly domain: Box;
  readonly exact: ExactIndex;
}

export function indexed(columns: Float64Array[], domain = boundingBox(columns)): Table {
  if (!domain) throw new Error('An experiment needs a table with rows.');
  return { columns, domain, exact: buildExactIndex(columns) };
}

/** Evenly spaced rows, as many as the trial's scale asks for. */
export function thinned(columns: readonly Float64Array[], scaled: Trial['scaled']): Float64Array[] {
  const [rows, length] = [columns[0].length, scaled(columns[0].length)];
  return columns.map((values) =>
    Float64Array.from({ length }, (_, at) => values[Math.floor((at * rows) / length)]),
  );
}

type Source = (trial: Trial) => Table;

/** A real table is the same for every seed. */
function real(load: () => Float64Array[], region?: Box): Source {
  const atScale = memoise((scaled: Trial['scaled']) => {
    const columns = load();
    const isKept = (_: number, row: number): boolean =>
      !region || containsRow(region, columns, row);
    return indexed(
      thinned(
        columns.map((values) => values.filter(isKept)),
        (rows) => Math.max(scaled(rows), LEAST_ROWS),
      ),
    );
  });
  return ({ scaled }) => atScale(scaled);
}

/** A generated table is drawn anew for each seed. */
function generated<Shape>(
  draw: (options: Shape & { rows: number; seed: number }) => Float64Array[],
  shape: NoInfer<Shape>,
): Source {
  return memoise(({ seed, scaled }) => indexed(draw({ ...shape, rows: scaled(ROWS), seed })));
}

const SOURCES = {
  'Zip codes': real(zipcodes, CONTIGUOUS_US),
  Airports: real(airports, CONTIGUOUS_US),
  Cities: real(cities),
  'Earthquakes 3-D': real(earthquakes),
  'Flights 3-D': real(flights),
  Gaussian: generated(bellData, { shape: 'gaussian', dimensions: 2 }),
  Logistic: generated(bellData, { shape: 'logistic', dimensions: 2 }),
  'Gaussian 3-D': generated(bellData, { shape: 'gaussian', dimensions: 3 }),
  'Logistic 3-D': generated(bellData, { shape: 'logistic', dimensions: 3 }),
  Cluster: generated(clusterData, { dimensions: 2 }),
  'Cluster 3-D': generated(clusterData, { dimensions: 3 }),
};

export type TableName = keyof typeof SOURCES;

export function tableOf(name: TableName, trial: Trial): Table {
  return SOURCES[name](trial);
}
