import { RangecastError } from '@rangecast/core';
import {
  bucketBits,
  budgetTooSmall,
  checkBudget,
  checkChoice,
  checkLabels,
  checkOptionNames,
  checkWhole,
  invalidOption,
  MAX_COLUMNS,
  MAX_ROWS,
} from '@rangecast/core/internal';
import { axesOf } from './axes.js';
import { finiteRegionOf } from './boxes.js';
import { HoleHistogram } from './histogram.js';
import type { BQHistOptions, STHolesOptions } from './options.js';
import { DENSITIES } from './parametric/density.js';
import { KERNELS, kernelsOf } from './parametric/kernels.js';
import type { STHoles } from './stholes.js';
import {
  MAX_BUCKETS,
  MAX_DEGREE,
  methodBits,
  STHOLES_METHOD,
  type Settings,
} from './stored-state.js';
import { Hole } from './tree/hole.js';

const OPTIONS = [
  'dimensions',
  'names',
  'kinds',
  'domain',
  'rows',
  'skippedRows',
  'buckets',
  'bytes',
];
const DEFAULT_BUCKETS = 200;
/** At 0.25, kernels stop too soon on scattered queries. */
const DEFAULT_COVER_THRESHOLD = 0.5;
/** What the two row counts in the summary can grow by, from one byte each to eight. */
const GROWTH_BYTES = 14;

/**
 * Starts a histogram that learns from query results, by drilling a hole where each query looked.
 *
 * The method is from Bruno, Chaudhuri and Gravano, "STHoles: A Multidimensional Workload-Aware
 * Histogram", 2001.
 *
 * @example
 * ```js
 * import { createSTHoles } from '@rangecast/adaptive';
 *
 * const ages = createSTHoles({ domain: { min: [0], max: [99] }, rows: 100, kinds: ['integer'] });
 * const teens = { min: [13], max: [19] };
 * console.log(Math.round(ages.count(teens))); // 7
 * ages.learn(teens, [[13, 17, 18]]);
 * console.log(ages.count(teens)); // 3
 * ```
 */
export function createSTHoles(options: STHolesOptions): STHoles {
  checkOptionNames(options, OPTIONS);
  return create(options, { kind: 'stholes', ...STHOLES_METHOD });
}

/**
 * Starts an STHoles histogram whose buckets are not even: each leans towards where its rows were
 * seen, and the space that no query has seen is denser beside a dense hole than a sparse one.
 *
 * The method is from Luo, Zhou, Zhang, Shen and Li, "Selectivity Estimation by Batch-Query based
 * Histogram and Parametric Method", 2007, with changes of our own. It gains more still when
 * {@link createRunner} chooses the order of the queries.
 *
 * @example
 * ```js
 * import { createBQHist } from '@rangecast/adaptive';
 *
 * const places = createBQHist({ domain: { min: [-180, -90], max: [180, 90] }, rows: 4 });
 * const europe = { min: [-10, 35], max: [30, 60] };
 * places.learn(europe, [[2.35, -0.13, 13.4], [48.86, 51.51, 52.52]]);
 * console.log(Math.round(places.count(europe))); // 3
 * ```
 */
export function createBQHist(options: BQHistOptions): STHoles {
  checkOptionNames(options, [...OPTIONS, 'density', 'kernel', 'degree', 'coverThreshold', 'merge']);
  const { degree = 2, merge = 'penalty' } = options;
  const { kernel = options.degree === undefined ? 'exponential' : 'polynomial' } = options;
  const { coverThreshold = DEFAULT_COVER_THRESHOLD } = options;
  const { density = kernel === 'uniform' ? 'blended' : 'tilted' } = options;
  checkChoice('density', density, DENSITIES);
  checkChoice('kernel', kernel, KERNELS);
  checkChoice('merge', merge, ['penalty', 'gap', 'weighted-gap']);
  checkWhole('degree', degree, 1, MAX_DEGREE);
  if (!(Number.isFinite(coverThreshold) && coverThreshold >= 0 && coverThreshold <= 1)) {
    throw invalidOption('coverThreshold', coverThreshold, 'a share from 0 to 1');
  }
  return create(options, { kind: 'bqhist', density, kernel, degree, merge, coverThreshold });
}

function create(options: BQHistOptions, method: Omit<Settings, 'budget'>): STHoles {
  checkBudget(options, MAX_BUCKETS);
  const { domain, names, kinds, rows = 0, skippedRows = 0, buckets, bytes } = options;
  const sides = (domain as { min?: ArrayLike<number> } | null | undefined)?.min;
  const dimensions = options.dimensions ?? (sides ?? names ?? kinds)?.length;
  if (dimensions !== undefined && dimensions > MAX_COLUMNS) {
    throw new RangecastError(
      'DIMENSION_MISMATCH',
      `There are ${dimensions} columns, but ${method.kind} takes 1 to ${MAX_COLUMNS}; choose fewer.`,
    );
  }
  checkWhole('dimensions', dimensions, 1, MAX_COLUMNS);
  checkWhole('rows', rows, 0, MAX_ROWS);
  checkWhole('skippedRows', skippedRows, 0, MAX_ROWS - rows);
  if (domain === undefined && rows > 0) {
    throw new RangecastError(
      'INVALID_OPTION',
      'rows is given with no domain; pass both or neither.',
    );
  }

  const columns = checkLabels(options, dimensions).map((name, d) => ({
    name,
    kind: kinds?.[d] ?? 'number',
  }));
  const axes = axesOf(columns);
  const budget: Settings['budget'] =
    bytes === undefined
      ? { unit: 'buckets', size: buckets ?? DEFAULT_BUCKETS }
      : { unit: 'bytes', size: Math.min(Math.max(bytes, 0), MAX_ROWS) };
  const histogram = new HoleHistogram(
    { columns, skippedRows },
    {
      settings: { ...method, budget },
      errors: method.kernel === 'auto' ? kernelsOf(method).map(() => 0) : [],
      root:
        domain === undefined ? undefined : new Hole(finiteRegionOf('domain', domain, axes), rows),
    },
  );
  // One bucket must fit, however many rows there come to be.
  const bits = bucketBits(axes, MAX_ROWS) + methodBits(method, dimensions, 1);
  const least = histogram.overhead() + GROWTH_BYTES + Math.ceil(bits / 8);
  if (bytes === undefined || bytes >= least) return histogram;
  // The default density gives way to the one that takes least room.
  if (options.density === undefined && method.density !== 'added') {
    return create(options, { ...method, density: 'added' });
  }
  throw budgetTooSmall('bytes', bytes, least);
}
