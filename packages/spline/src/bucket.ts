export const MAX_BUCKETS = 10_000;

/** In the order of their stored codes. */
export const MODELS: readonly SplineModel[] = ['constant', 'lsls', 'lscg', 'lscsg'];

/**
 * The line that gives the frequencies of a bucket's evenly spread values: flat (`constant`), by
 * least squares (`lsls`), by least squares with COUNT kept (`lscg`), or with COUNT and SUM kept
 * (`lscsg`).
 */
export type SplineModel = 'constant' | 'lsls' | 'lscg' | 'lscsg';

/**
 * A bucket. It stands for `values` points, evenly spread from `first` to `last`, whose frequencies
 * lie on a line. The paper gives the line as a slope and an intercept, which cancel far from zero;
 * here it is given by its `mass` and `centre`.
 */
export interface FittedBucket {
  /** The positions of its least and greatest values. */
  readonly first: number;
  readonly last: number;
  /** Its distinct values. */
  readonly values: number;
  /** Its true rows. */
  readonly count: number;
  /** The sum of the line's frequencies. It is `count` in every model but `lsls`. */
  readonly mass: number;
  /** Whether the line is higher at `last` than at `first`. */
  readonly isRising: boolean;
  /**
   * How far the line's centre of mass is from its higher end, as a share of the width: 1/2 at
   * most. Measured from the other end, it would lose its digits to a far outlier there.
   */
  readonly centre: number;
}

export type Fit = Pick<FittedBucket, 'mass' | 'isRising' | 'centre'>;
export type BucketStats = Omit<FittedBucket, keyof Fit>;

export function constantFit({ count }: BucketStats): Fit {
  return { mass: count, isRising: false, centre: 0.5 };
}

/**
 * Where `centre` is a fraction of whole numbers, its denominator; otherwise 0. The numerator is
 * shorter to store than a double, and gives a bucket's SUM without rounding.
 */
export function centreDenominator(
  { first, last, values, count }: BucketStats,
  model: SplineModel,
  isDiscrete: boolean,
): number {
  if (model === 'constant' || values === 1) return 2;
  if (model === 'lsls') return 0;
  const byRank = model === 'lscg' || values === 2;
  const denominator = count * (byRank ? values - 1 : isDiscrete ? last - first : 0);
  // Up to here, multiplying the centre by it and rounding gives the numerator back.
  return denominator <= 2 ** 50 ? denominator : 0;
}
