import type { BuildOptions, Value } from '@rangecast/core';
import {
  checkBudget,
  checkOptionNames,
  checkWhole,
  invalidOption,
  readTable,
  type Table,
} from '@rangecast/core/internal';
import { checkSeed } from '../checks.js';
import { StoredBaseline, writeHeader, type Baseline } from './baseline.js';
import { METHODS, type BaselineName } from './catalogue.js';
import { fill } from './fill.js';
import { MAX_TILES } from './grid.js';
import type { Method, Settings } from './method.js';
import { fitQuantiser } from './quantiser.js';

const DEFAULT_BYTES = 4096;
const MAX_BUCKETS = 65_536;

/** The options of {@link buildBaseline}. Give `bytes` or `buckets`, not both. */
export interface BaselineOptions extends Pick<BuildOptions, 'weights'> {
  /** The most bytes in the stored form; 4,096 by default. */
  readonly bytes?: number;
  /** The most buckets, wavelet coefficients or sampled rows, up to 65,536. */
  readonly buckets?: number;
  /** Picks the sample's rows: a whole number under 2^32, and 1 by default. */
  readonly seed?: number;
  /** About how many tiles the grid of `minskew` or `genhist` has; by default, 64 for each bucket. */
  readonly tiles?: number;
}

/**
 * Builds one of the {@link BASELINES} from one array for each column.
 *
 * @example
 * ```js
 * import { buildBaseline } from '@rangecast/evaluation';
 *
 * const even = buildBaseline('uniform', [[1, 2, 3, 4, 10]]);
 * console.log(even.count({ min: [1], max: [4] })); // 2
 * ```
 */
export function buildBaseline(
  name: BaselineName,
  columns: readonly ArrayLike<Value>[],
  options: BaselineOptions = {},
): Baseline {
  const names = Object.keys(METHODS);
  if (!names.includes(name))
    throw invalidOption('The baseline', name, `one of ${names.join(', ')}`);
  checkOptionNames(options, ['bytes', 'buckets', 'weights', 'seed', 'tiles']);
  checkBudget(options, MAX_BUCKETS);
  const { buckets, bytes = DEFAULT_BYTES, seed = 1, tiles } = options;
  checkSeed(seed);
  if (tiles !== undefined) checkWhole('tiles', tiles, 1, MAX_TILES);
  const { method, columns: limits } = METHODS[name];
  const [least, most] = limits;
  const table = readTable(columns, options, { method: name, least, most });

  const encode = encoder(method, table, { seed, tiles }, buckets === undefined ? bytes : Infinity);
  return new StoredBaseline(
    method,
    buckets === undefined ? fill(bytes, MAX_BUCKETS, encode) : encode(buckets),
  );
}

/** Gives the whole stored form at any size, with cells as fine as `bytes` can make use of. */
function encoder(
  method: Method,
  table: Table,
  settings: Omit<Settings, 'hasByteBudget'>,
  bytes: number,
): (size: number) => Uint8Array {
  const { axes, positions, rows } = table;
  if (rows === 0) return () => writeHeader(table, []).finish();
  const weights = table.weights ?? new Float64Array(positions[0].length).fill(1);
  // One column has all the buckets along it. The floor keeps the least budget a fixed number.
  const resolution = Math.max(bytes, 1024) * (axes.length === 1 ? 8 : 1 / 8);
  const quantisers = axes.map((axis, d) => fitQuantiser(axis, positions[d], weights, resolution));
  const encode = method.prepare(
    {
      columns: quantisers.map((quantiser, d) =>
        positions[d].map((position) => quantiser.cell(position)),
      ),
      cells: quantisers.map((quantiser) => quantiser.cells),
      weights,
      rows,
    },
    { ...settings, hasByteBudget: bytes < Infinity },
  );
  return (size) => {
    const writer = writeHeader(table, quantisers);
    encode(writer, size);
    return writer.finish();
  };
}
