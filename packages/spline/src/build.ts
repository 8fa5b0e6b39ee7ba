import { RangecastError } from '@rangecast/core';
import { budgetTooSmall, readTable } from '@rangecast/core/internal';
import { distributionOf } from './distribution.js';
import { sealSpline, SplineHistogram } from './histogram.js';
import { fitBucket } from './models.js';
import { checkOptions, type SplineOptions } from './options.js';
import { unzip, type SplineInput } from './pairs.js';
import { bucketsOf, fewestThatPass, mostThatPass, upTo, type Cuts } from './partition/goal.js';
import { MinHerr } from './partition/minherr.js';
import { partition } from './partition/partition.js';
import { MAX_BUCKETS } from './bucket.js';
import type { Spline } from './spline.js';
import type { StoredSpline } from './stored-spline.js';

const DEFAULT_BUCKETS = 100;

/**
 * Summarises one column as buckets with a line in each, for COUNT, SUM, AVG and quantiles.
 *
 * The default method is LSCSG with MINHERR, from Lin, Zhang, Yuan and Liu, "Error Minimization in
 * Approximate Range Aggregates", 2007.
 *
 * @example
 * ```js
 * import { buildSpline } from '@rangecast/spline';
 *
 * const delays = buildSpline([0, 0, 5, 20, 40, 90], { bytes: 1024 });
 * console.log(delays.count({ min: [15], max: [60] })); // 2
 * console.log(delays.average({ min: [15], max: [Infinity] })); // 50
 * ```
 */
export function buildSpline(input: SplineInput, options: SplineOptions = {}): Spline {
  checkOptions(options);
  const { buckets = DEFAULT_BUCKETS, bytes, meanError, model = 'lscsg', paper = false } = options;
  const { values, weights } = unzip(input, options.weights);
  const table = readTable(
    [values],
    { ...options, weights },
    { method: 'spline', least: 1, most: 1 },
  );
  const [axis] = table.axes;
  const data = distributionOf(table);
  const fitting = { model, isClamped: !paper, isDiscrete: axis.scale !== 0 };
  const minherr = new MinHerr(data, fitting);

  const store = (cuts: Cuts, meanErrorBound: number): StoredSpline => ({
    ...fitting,
    axis,
    meanErrorBound: model === 'lsls' ? undefined : meanErrorBound,
    buckets: bucketsOf(cuts).map(([from, to]) => fitBucket(data, from, to, fitting)),
  });
  const sizeOf = (cuts: Cuts): number => sealSpline(table, store(cuts, 0)).length;

  let goal = upTo(buckets);
  if (meanError !== undefined) {
    goal = fewestThatPass((cuts) => minherr.meanErrorBound(cuts) <= meanError);
  } else if (bytes !== undefined) {
    const least = sizeOf(data.length > 0 ? [0, data.length] : [0]);
    if (bytes < least) throw budgetTooSmall('bytes', bytes, least);
    goal = mostThatPass((cuts) => sizeOf(cuts) <= bytes);
  }

  const cuts = data.length > 0 ? partition(data, minherr, goal, options) : [0];
  const bound = minherr.meanErrorBound(cuts);
  if (meanError !== undefined && bound > meanError) {
    throw new RangecastError(
      'LIMIT_EXCEEDED',
      `A mean error of ${meanError} needs over ${MAX_BUCKETS} buckets, which give ${bound.toPrecision(3)}; allow more than that.`,
    );
  }
  options.onProgress?.(1);
  return new SplineHistogram(table, store(cuts, bound));
}
