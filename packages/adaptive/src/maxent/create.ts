import { RangecastError, type Estimator, type Histogram } from '@rangecast/core';
import {
  budgetTooSmall,
  checkBytes,
  checkLabels,
  checkOptionNames,
  checkWhole,
  invalidOption,
  MAX_ROWS,
  refuseShapes,
} from '@rangecast/core/internal';
import { axesOf } from '../axes.js';
import { finiteRegionOf } from '../boxes.js';
import { encode, leastBytes, withinBudget } from './budget.js';
import { loadMaxEnt } from './histogram.js';
import type { MaxEnt, MaxEntOptions } from './maxent.js';
import { MAX_BYTES, MAX_DIMENSIONS } from './model.js';
import { fitPrior } from './prior.js';

const OPTIONS = ['domain', 'rows', 'prior', 'bytes', 'names', 'kinds', 'skippedRows'];
const DEFAULT_BYTES = 32_768;

/**
 * Starts a histogram that learns from boxes and their row counts alone. Of all the ways that the rows
 * could lie, it takes the one nearest to its start that agrees with the counts.
 *
 * The idea is from Srivastava, Haas, Markl, Kutsch and Tran, "ISOMER: Consistent Histogram
 * Construction Using Query Feedback", 2006.
 *
 * @example
 * ```js
 * import { createMaxEnt } from '@rangecast/adaptive';
 *
 * const ages = createMaxEnt({ domain: { min: [0], max: [99] }, rows: 100, kinds: ['integer'] });
 * ages.learn({ min: [0], max: [49] }, 80);
 * console.log(Math.round(ages.count({ min: [50], max: [99] }))); // 20
 * ```
 */
export function createMaxEnt(options: MaxEntOptions): MaxEnt {
  checkOptionNames(options, OPTIONS);
  const { prior, domain, rows, bytes = DEFAULT_BYTES } = options;
  checkBytes(bytes, MAX_BYTES);
  if (prior !== undefined && typeof (prior as Partial<Estimator> | null)?.count !== 'function') {
    throw invalidOption('prior', prior, 'an estimator');
  }
  if (prior) refuseShapes(prior, 'pass a prior that counts points');
  const dimensions =
    prior?.dimensions ?? (domain as { min?: ArrayLike<number> } | null | undefined)?.min?.length;
  if (dimensions === undefined)
    throw invalidOption('domain', domain, 'a box around the table, or else a prior');
  if (!(Number.isInteger(dimensions) && dimensions >= 1 && dimensions <= MAX_DIMENSIONS)) {
    throw new RangecastError(
      'DIMENSION_MISMATCH',
      `MaxEnt takes 1 to ${MAX_DIMENSIONS} columns, not ${dimensions}; choose fewer, or use STHoles.`,
    );
  }
  const { skippedRows = prior?.skippedRows ?? 0 } = options;
  if (rows !== undefined) checkWhole('rows', rows, 0, MAX_ROWS);
  checkWhole('skippedRows', skippedRows, 0, MAX_ROWS - (rows ?? 0));

  const known = (prior as Partial<Histogram> | undefined)?.columns;
  const names = options.names ?? known?.map(({ name }) => name);
  const columns = checkLabels({ names, kinds: options.kinds }, dimensions).map((name, d) => ({
    name,
    kind: options.kinds?.[d] ?? known?.[d].kind ?? 'number',
  }));
  const axes = axesOf(columns);
  const summary = { columns, skippedRows };

  if (bytes < leastBytes(summary)) throw budgetTooSmall('bytes', bytes, leastBytes(summary));

  const stated = domain === undefined ? undefined : finiteRegionOf('domain', domain, axes);
  const kdTree = fitPrior(prior, stated, axes, bytes - leastBytes(summary));
  kdTree.rows = rows ?? kdTree.rows;
  const total = rows === undefined ? undefined : { box: kdTree.box(0), rows };
  return loadMaxEnt(encode(summary, withinBudget(summary, { bytes, kdTree, total, log: [] })));
}
