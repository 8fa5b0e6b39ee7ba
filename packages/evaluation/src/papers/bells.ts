import { checkChoice, checkOptionNames, checkWhole } from '@rangecast/core/internal';
import { randomLogistic, randomNormal } from 'd3-random';
import { checkBetween } from '../checks.js';
import { blankColumns, drawUpTo, streamOf, zipfRanks } from './draws.js';

/** The options of {@link bellData}. */
export interface BellOptions {
  /** The number of rows; 100,000 by default. */
  readonly rows?: number;
  /** The number of columns, up to 16; 2 by default. */
  readonly dimensions?: number;
  /** The distribution of each column around a bell's centre; `gaussian` by default. */
  readonly shape?: 'gaussian' | 'logistic';
  /** The number of bells, up to 100,000; 100 by default. */
  readonly bells?: number;
  /** A bell's standard deviation in each column, up to 1,000; 25 by default. */
  readonly deviation?: number;
  /** The Zipf exponent of the bells' weights, where 0 makes them equal; 1 by default. */
  readonly skew?: number;
  /** A whole number that fixes the result; 1 by default. */
  readonly seed?: number;
}

const SIDE = 1000;

/**
 * Makes columns from 0 to 1,000 whose rows gather in bells with Zipf weights, as in Luo, Zhou,
 * Zhang, Shen and Li, "Selectivity Estimation by Batch-Query based Histogram and Parametric
 * Method", 2007. The paper gives no number, width or skew for its bells, so the defaults are ours.
 */
export function bellData(options: BellOptions = {}): Float64Array[] {
  checkOptionNames(options, ['rows', 'dimensions', 'shape', 'bells', 'deviation', 'skew', 'seed']);
  const { rows = 100_000, dimensions = 2, shape = 'gaussian', seed = 1 } = options;
  const { bells = 100, deviation = 25, skew = 1 } = options;
  checkChoice('shape', shape, ['gaussian', 'logistic']);
  checkWhole('bells', bells, 1, 100_000);
  checkBetween('deviation', deviation, 0, SIDE);
  checkBetween('skew', skew, 0, 100);
  const random = streamOf(shape, seed);
  const columns = blankColumns(rows, dimensions);

  const centres = Array.from({ length: bells }, () => columns.map(() => SIDE * random()));
  const pickBell = zipfRanks(random, bells, skew);
  const offset =
    shape === 'gaussian'
      ? randomNormal.source(random)(0, deviation)
      : randomLogistic.source(random)(0, (deviation * Math.sqrt(3)) / Math.PI);
  for (let row = 0; row < rows; row++) {
    centres[pickBell()].forEach((centre, d) => {
      columns[d][row] = drawUpTo(SIDE, () => centre + offset());
    });
  }
  return columns;
}
