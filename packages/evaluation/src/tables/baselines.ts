import type { TableColumnInfo, TableInput, TableInputOptions } from '@rangecast/core';
import { checkBytes, invalidOption } from '@rangecast/core/internal';
import type { Where } from '@rangecast/filter';
import { createNormalizer } from '@rangecast/filter/internal';
import { checkSeed } from '../checks.js';
import type { Counter } from '../scoring/index.js';
import { encodeTable } from './dictionary.js';
import { independent } from './independent.js';
import type { TableMethod } from './method.js';
import { sample } from './sample.js';

const METHODS = { independent, sample };

/** That of a table summary. */
const DEFAULT_BYTES = 16_384;
/** A `BitWriter` keeps its bytes in a plain array. */
const MAX_BYTES = 2 ** 24;

/** The options of {@link buildTableBaseline}. */
export interface TableBaselineOptions extends TableInputOptions {
  /** The most bytes in the stored form; 16,384 by default. */
  readonly bytes?: number;
  /** Picks the sample's rows: a whole number under 2^32, and 1 by default. */
  readonly seed?: number;
}

/**
 * Builds one of the usual alternatives to a table summary: statistics of `independent` columns, as a
 * planner keeps, or a uniform `sample` of the rows. Neither gives bounds.
 *
 * @example
 * ```js
 * import { buildTableBaseline } from '@rangecast/evaluation';
 *
 * const shop = { colour: ['red', 'red', 'blue', 'blue'], price: [5, 5, 30, 30] };
 * const where = { colour: 'red', price: { lt: 10 } };
 * console.log(buildTableBaseline('independent', shop).count(where)); // 1
 * console.log(buildTableBaseline('sample', shop).count(where)); // 2
 * ```
 */
export function buildTableBaseline(
  name: 'independent' | 'sample',
  input: TableInput,
  options: TableBaselineOptions = {},
): Counter<Where> {
  const names = Object.keys(METHODS);
  if (!names.includes(name))
    throw invalidOption('The baseline', name, `one of ${names.join(', ')}`);
  const table = encodeTable(input, options, ['bytes', 'seed']);
  const { bytes = DEFAULT_BYTES, seed = 1 } = options;
  checkBytes(bytes, MAX_BYTES);
  checkSeed(seed);
  const columns = table.columns.map(({ name, kind, isRounded }) => ({ name, kind, isRounded }));
  return load(METHODS[name], METHODS[name].write(table, bytes, seed), columns);
}

/** Apart from the build, so that the result does not keep the table alive. */
function load(
  method: TableMethod,
  bytes: Uint8Array,
  columns: readonly TableColumnInfo[],
): Counter<Where> {
  const normalize = createNormalizer(columns);
  const estimate = method.read(bytes, columns);
  return {
    count: (where) => estimate(normalize(where)),
    bounds: () => undefined,
    toBytes: () => bytes.slice(),
  };
}
