import type { Box } from '@rangecast/core';
import { randomLcg } from 'd3-random';
import { mapSides } from '../sides.js';

/** The workload looks at one of this many bands of the first column, each with as many rows. */
const BANDS = 3;
const TEST_QUERIES = 200;
const SAMPLE_ROWS = 30_000;
/** A query's sides, as shares of the extent's: large enough to watch. */
const [NARROWEST, WIDEST] = [0.03, 0.15];

/** An endless stream of queries around the rows of one band, which moves on when told to. */
export class Workload {
  /** Queries like those to come, which are never run, to measure the error on. */
  testQueries: Box[] = [];
  /** A sample of the rows, in the order of the first column. */
  readonly #order: number[];
  readonly #random = randomLcg(1);
  #band = -1;

  constructor(
    private readonly points: readonly Float64Array[],
    private readonly extent: Box,
  ) {
    const [xs] = points;
    const length = Math.min(xs.length, SAMPLE_ROWS);
    this.#order = Array.from({ length }, (_, at) => Math.floor((at * xs.length) / length));
    this.#order.sort((a, b) => xs[a] - xs[b]);
    this.shift();
  }

  next(): Box {
    const place = (this.#band + this.#random()) / BANDS;
    const row = this.#order[Math.floor(place * this.#order.length)];
    return mapSides(this.extent, ([low, high], d) => {
      const reach = (high / 2 - low / 2) * NARROWEST * (WIDEST / NARROWEST) ** this.#random();
      return [this.points[d][row] - reach, this.points[d][row] + reach];
    });
  }

  shift(): void {
    this.#band = (this.#band + 1) % BANDS;
    this.testQueries = Array.from({ length: TEST_QUERIES }, () => this.next());
  }
}
