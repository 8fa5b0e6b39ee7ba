import type { Box, BuildOptions, Value } from '@rangecast/core';
import {
  budgetTooSmall,
  BUILD_OPTIONS,
  checkBytes,
  checkOptionNames,
  MAX_COLUMNS,
  readTable,
  type Table,
} from '@rangecast/core/internal';
import type { Compact } from '../compact.js';
import { sealCompact, type Header } from '../format/write-payload.js';
import { loadCompact } from '../histogram.js';
import { columnsOf, roundOutward, type Column } from './columns.js';
import { checkQueries, workloadOf, type Workload } from './workload.js';
import { Draft } from './draft.js';
import { grow } from './grow.js';
import { marginalsOf } from './marginals.js';
import { pruneToFit } from './prune.js';
import { sampleOf } from './sample.js';

/** The options of {@link buildCompact}. */
export interface CompactOptions extends BuildOptions {
  /** The most bytes in the whole stored form, up to 4 MB; 4,096 by default. */
  readonly bytes?: number;
  /** A sample of the queries to come. The bytes go to where they ask. */
  readonly queries?: readonly Box[];
}

export const DEFAULT_BYTES = 4096;
export const MAX_BYTES = 4 * 2 ** 20;
/** The root's sides are rounded if a file with no tree would take over this share of the budget. */
const MOST_HEADER_SHARE = 0.75;

/**
 * Summarises 2 to 16 columns as a split tree in which nearly everything is implied, so that a leaf
 * takes about two bytes. Its counts are exact, which gives guaranteed bounds.
 *
 * @example
 * ```js
 * import { buildCompact } from '@rangecast/compact';
 *
 * const longitudes = [2.35, -0.13, 13.4, 139.69];
 * const latitudes = [48.86, 51.51, 52.52, 35.69];
 * const places = buildCompact([longitudes, latitudes], { bytes: 4096 });
 * console.log(places.count({ min: [-10, 35], max: [30, 60] })); // 3
 * ```
 */
export function buildCompact(
  input: readonly ArrayLike<Value>[],
  options: CompactOptions = {},
): Compact {
  checkOptionNames(options, ['bytes', 'queries', ...BUILD_OPTIONS]);
  const { bytes = DEFAULT_BYTES, queries = [], onProgress } = options;
  checkBytes(bytes, MAX_BYTES);
  const table = readTable(input, options, { method: 'compact', least: 2, most: MAX_COLUMNS });
  checkQueries(queries, table.axes);

  const sample = sampleOf(table, table.rows);
  const { header, columns, bits } = chooseRoot(table, columnsOf(table, sample, bytes), bytes);
  const marginals = marginalsOf(table, sample, columns, bits);
  const full = { ...header, marginals: marginals.map((marginal) => marginal?.draft) };
  const growth = {
    points: table,
    columns: columns.map((column, d) => ({ ...column, marginal: marginals[d]?.leaves })),
    bits: marginals.reduce((rest, marginal) => rest - (marginal?.bits ?? 0), bits),
  };

  const passes = queries.length > 0 ? 2 : 1;
  const build = (pass: number, workload?: Workload): Compact => {
    const draft = grow({
      ...growth,
      workload,
      onProgress: (done) => onProgress?.((pass + done) / passes),
    });
    pruneToFit([draft], bytes, () => sealCompact(full, draft).length);
    return loadCompact(sealCompact(full, draft));
  };
  // What an error in a query costs depends on its count, which a first tree tells well enough.
  const first = build(0);
  const histogram = passes === 1 ? first : build(1, workloadOf(queries, columns, first));
  onProgress?.(1);
  return histogram;
}

/** The root's cell, and the bits left for the trees. Its sides are rounded if they would take most. */
function chooseRoot(
  table: Table,
  exact: readonly Column[],
  bytes: number,
): { header: Header; columns: readonly Column[]; bits: number } {
  const roots = ([8, 4] as const).map((bytesPerSide) => {
    const columns = bytesPerSide === 8 ? exact : exact.map(roundOutward);
    const sides = columns.flatMap(({ start, end }) => [start, end]);
    const header = { ...table, sides, bytesPerSide, marginals: [] };
    // The root alone, as a leaf, takes a flag and one more for each column.
    const least = sealCompact(header, new Draft(columns.length, 1)).length + 2;
    return { header, columns, least, bits: 8 * (bytes - least) };
  });
  const isRounded =
    roots[0].least > MOST_HEADER_SHARE * bytes &&
    roots[1].least < roots[0].least &&
    roots[1].header.sides.every(Number.isFinite);
  const chosen = roots[Number(isRounded)];
  if (chosen.least > bytes) throw budgetTooSmall('bytes', bytes, chosen.least);
  return chosen;
}
