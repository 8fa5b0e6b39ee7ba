import { RangecastError, type BuildOptions } from '@rangecast/core';
import {
  BUILD_OPTIONS,
  checkBudget,
  checkChoice,
  checkOptionNames,
  checkType,
  invalidOption,
} from '@rangecast/core/internal';
import { MAX_BUCKETS, MODELS, type SplineModel } from './bucket.js';

const PARTITIONERS = [
  'minherr',
  'minherr-tight',
  'v-optimal',
  'v-optimal-area',
  'v-optimal-linear',
  'v-optimal-linear-area',
  'maxdiff',
  'maxdiff-area',
  'equi-width',
  'equi-sum',
] as const;

/**
 * How the values are cut into buckets. V-optimal and MaxDiff look at each value's frequency, or
 * with `-area` at its frequency times the distance to the next value. V-optimal fits a constant to
 * those, or with `-linear` a line. `minherr-tight` minimises the paper's tighter bound (27), which is
 * slower and seldom gives other buckets.
 */
export type SplinePartitioner =
  | 'minherr'
  | 'minherr-tight'
  | 'v-optimal'
  | 'v-optimal-area'
  | 'v-optimal-linear'
  | 'v-optimal-linear-area'
  | 'maxdiff'
  | 'maxdiff-area'
  | 'equi-width'
  | 'equi-sum';

/** The options of {@link buildSpline}. */
export interface SplineOptions extends BuildOptions {
  /** The most buckets, up to 10,000; 100 by default. */
  readonly buckets?: number;
  /** The size of the whole stored form, in place of `buckets`. */
  readonly bytes?: number;
  /** The {@link Spline.meanErrorBound} wanted, in rows, in place of `buckets`. */
  readonly meanError?: number;
  /** The line in each bucket; `lscsg` by default. */
  readonly model?: SplineModel;
  /** How the buckets are chosen; `minherr` by default. */
  readonly partitioner?: SplinePartitioner;
  /**
   * How MINHERR and V-optimal find their buckets. `exact` takes up to 4,000 distinct values,
   * or 1,000 for `minherr-tight`. `auto`, the default, is exact where that is quick.
   */
  readonly search?: 'auto' | 'exact' | 'near-optimal';
  /**
   * Follows the paper to the letter, for its experiments: a line is not clamped at zero, so a wider
   * range may count fewer rows, and a heavy value is not kept apart. False by default.
   */
  readonly paper?: boolean;
}

const SIZES = ['buckets', 'bytes', 'meanError'] as const;

export function checkOptions(options: SplineOptions): void {
  checkOptionNames(options, [
    ...SIZES,
    'model',
    'partitioner',
    'search',
    'paper',
    ...BUILD_OPTIONS,
  ]);
  const sizes = SIZES.filter((name) => options[name] !== undefined);
  if (sizes.length > 1) {
    throw new RangecastError('INVALID_OPTION', `${sizes.join(' and ')} are given; pass only one.`);
  }
  checkBudget(options, MAX_BUCKETS);
  checkChoice('model', options.model, MODELS);
  checkChoice('partitioner', options.partitioner, PARTITIONERS);
  checkChoice('search', options.search, ['auto', 'exact', 'near-optimal']);
  checkType('paper', options.paper, 'boolean');

  const { meanError, model } = options;
  if (meanError === undefined) return;
  if (!Number.isFinite(meanError) || meanError <= 0) {
    throw invalidOption('meanError', meanError, 'a number of rows above 0');
  }
  if (model === 'lsls') {
    throw invalidOption('model', model, 'one that keeps COUNT, as meanError rests on that');
  }
}
