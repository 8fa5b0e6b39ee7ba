import { firstAbove } from '@rangecast/core/internal';
import type { Points } from '../method.js';
import { orderBy } from '../order.js';

/** What SAP0 or SAP1 fits to a bucket's prefix and suffix sums: a constant, or a line. */
export type Degree = 0 | 1;

/** A boundary x, with P(x), the rows below it, and the sums of P, xP and P² over all before it. */
export interface Boundary {
  readonly at: number;
  readonly below: number;
  readonly sum: number;
  readonly moment: number;
  readonly squares: number;
}

/** A column's cumulative counts, with the sums that price any bucket in constant time. */
export class PrefixSums {
  readonly cells: number;
  /** 0, and then the boundary just past each cell that holds rows. */
  readonly steps: number[] = [0];
  private readonly boundaries: Boundary[] = [{ at: 0, below: 0, sum: 0, moment: 0, squares: 0 }];

  constructor({ columns: [column], weights, cells: [cells] }: Points) {
    this.cells = cells;
    const order = orderBy(column, cells);
    for (let i = 0; i < order.length;) {
      const cell = column[order[i]];
      let count = 0;
      while (i < order.length && column[order[i]] === cell) count += weights[order[i++]];
      this.boundaries.push(advance(this.boundaries[this.boundaries.length - 1], cell + 1, count));
      this.steps.push(cell + 1);
    }
  }

  boundaryAt(at: number): Boundary {
    return advance(this.boundaries[firstAbove(this.steps, at) - 1], at, 0);
  }

  /**
   * What a bucket adds to the squared error over all ranges. The errors of a least-squares fit sum
   * to 0, so those at a range's two ends have no cross term, and the buckets' costs just add up.
   */
  cost(start: Boundary, end: Boundary, degree: Degree): number {
    const width = end.at - start.at;
    const rows = end.below - start.below;
    if (width === 1 || rows === 0) return 0;
    // Sums over the range starts 0 to width - 1, measured from the bucket's own corner.
    const whole = end.sum - start.sum;
    const sum = whole - width * start.below;
    const squares = end.squares - start.squares - start.below * (whole + sum);
    const places = (width * (width - 1)) / 2;
    const moment = end.moment - start.moment - start.at * whole - start.below * places;

    const density = rows / width;
    const offChord = squares - density * (2 * moment - (density * places * (2 * width - 1)) / 3);
    const inside = (width + 1) * offChord - (sum - density * places) ** 2;
    const suffixes = squaredError(width, sum, moment, squares, degree);
    // Range ends run from 1 to width: they lose the corner's 0, and gain all the rows.
    const endMoment = moment - sum + (width - 1) * rows;
    const prefixes = squaredError(width, sum + rows, endMoment, squares + rows * rows, degree);
    return Math.max(inside, 0) + suffixes * (this.cells - end.at) + prefixes * start.at;
  }

  /**
   * How a bucket's cumulative counts lie off its chord: their mean distance from it, and how much
   * that grows over the bucket. It is summed afresh, as a difference of prefix sums would cancel.
   */
  residualFit(start: Boundary, end: Boundary): { offset: number; slope: number } {
    const width = end.at - start.at;
    const rows = end.below - start.below;
    let sum = 0;
    let moment = 0;
    for (let k = firstAbove(this.steps, start.at); this.steps[k] <= end.at; k++) {
      // These rows raise the counts at `reach` places, the last of which is width - 1.
      const count = this.boundaries[k].below - this.boundaries[k - 1].below;
      const reach = end.at - this.steps[k];
      sum += count * reach;
      moment += (count * reach * (width - reach)) / 2;
    }
    return {
      offset: (sum - (rows * (width - 1)) / 2) / width,
      slope: width > 1 ? (12 * moment) / (width * width - 1) - rows : 0,
    };
  }
}

function advance(from: Boundary, at: number, count: number): Boundary {
  const area = from.below * (at - from.at);
  return {
    at,
    below: from.below + count,
    sum: from.sum + area,
    moment: from.moment + (area * (from.at + at - 1)) / 2,
    squares: from.squares + area * from.below,
  };
}

/** The squared error of the best constant or line through values at 0 to `width` - 1. */
function squaredError(
  width: number,
  sum: number,
  moment: number,
  squares: number,
  degree: Degree,
): number {
  const covariance = moment - (sum * (width - 1)) / 2;
  const explained = (degree * 12 * covariance ** 2) / (width * (width * width - 1));
  return Math.max(squares - (sum * sum) / width - explained, 0);
}
