import { RangecastError } from '@rangecast/core';
import { areas, frequencies, type Distribution } from '../distribution.js';
import type { SplineOptions } from '../options.js';
import { MAX_BUCKETS } from '../bucket.js';
import { equiSum, equiWidth, maxDiff } from './classic.js';
import type { Cuts, Goal } from './goal.js';
import type { MinHerr } from './minherr.js';
import type { Objective } from './objective.js';
import { optimise } from './optimise.js';
import { TightMinHerr } from './tight-minherr.js';
import { VOptimal } from './v-optimal.js';

/** The most distinct values for an exact search. */
interface ExactLimits {
  /** Up to this, it takes about as long as a near-optimal one. */
  readonly quick: number;
  /** At this, MINHERR takes a minute or two. */
  readonly most: number;
}

const MINHERR: ExactLimits = { quick: 400, most: 4000 };
const TIGHT_MINHERR: ExactLimits = { quick: 100, most: 1000 };
const V_OPTIMAL: ExactLimits = { quick: 1200, most: 4000 };
/** The objective is an area, so it hardly sees a query for one value. This share is arbitrary. */
const HEAVY_SHARE = 0.05;

/** Cuts a distribution of one value or more into buckets, in the way that the options name. */
export function partition(
  data: Distribution,
  minherr: MinHerr,
  goal: Goal,
  { partitioner = 'minherr', search = 'auto', paper, onProgress }: SplineOptions,
): Cuts {
  const { length } = data;
  const measures = (): Float64Array => (partitioner.endsWith('-area') ? areas : frequencies)(data);
  const keptApart = (): number[] => (paper ? [] : heavyValues(data));
  const direct = (cuts: (buckets: number) => Cuts): Cuts => {
    // With a bucket for each value, every partitioner is exact.
    const cutsFor = (buckets: number): Cuts =>
      buckets < length ? cuts(buckets) : [...data.before.keys()];
    return cutsFor(goal({ least: 1, most: Math.min(length, MAX_BUCKETS), cuts: cutsFor }));
  };
  const searched = (
    objective: Objective,
    { quick, most }: ExactLimits,
    heavy: number[] = [],
  ): Cuts => {
    if (search === 'exact' && length > most) throw tooManyValues(length, most);
    const isExact = search === 'exact' || (search === 'auto' && length <= quick);
    return optimise({ objective, length, isExact, heavy, onProgress }, goal);
  };

  switch (partitioner) {
    case 'minherr':
      return searched(minherr, MINHERR, keptApart());
    case 'minherr-tight':
      return searched(new TightMinHerr(data, minherr.fitting), TIGHT_MINHERR, keptApart());
    case 'equi-width':
      return direct(equiWidth(data));
    case 'equi-sum':
      return direct(equiSum(data));
    case 'maxdiff':
    case 'maxdiff-area':
      return direct(maxDiff(measures()));
    default:
      return searched(new VOptimal(data, measures(), partitioner.includes('linear')), V_OPTIMAL);
  }
}

/** The values that hold a large share of the rows, the heaviest first. */
function heavyValues({ length, before }: Distribution): number[] {
  const frequency = (i: number): number => before[i + 1] - before[i];
  const heavy: number[] = [];
  for (let i = 0; i < length; i++) if (frequency(i) >= HEAVY_SHARE * before[length]) heavy.push(i);
  return heavy.sort((a, b) => frequency(b) - frequency(a));
}

function tooManyValues(length: number, most: number): RangecastError {
  return new RangecastError(
    'LIMIT_EXCEEDED',
    `The exact search takes ${most} distinct values at most, and there are ${length}; use the auto or the near-optimal search.`,
  );
}
