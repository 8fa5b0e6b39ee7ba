import { randomLcg } from 'd3-random';
import { mapSides, type Region } from '../region.js';

/** The workload looks at one of this many bands of the first column, each with as many rows. */
const BANDS = 3;
const PROBES = 200;
const SAMPLE_ROWS = 30_000;
/** A query's sides, as shares of the bulk's: large enough to watch. */
const [NARROWEST, WIDEST] = [0.03, 0.15];

/** An endless stream of queries around the rows of one band, which moves on when told to. */
export class Workload {
  /** Queries like those to come, which are never run, to measure the error on. */
  probes: Region[] = [];
  /** A sample of the rows, in the order of the first column. */
  readonly #order: number[];
  readonly #random = randomLcg(1);
  #band = -1;

  constructor(
    private readonly points: readonly Float64Array[],
    private readonly bulk: Region,
  ) {
    const [xs] = points;
    const length = Math.min(xs.length, SAMPLE_ROWS);
    this.#order = Array.from({ length }, (_, at) => Math.floor((at * xs.length) / length));
    this.#order.sort((a, b) => xs[a] - xs[b]);
    this.shift();
  }

  next(): Region {
    const place = (this.#band + this.#random()) / BANDS;
    const row = this.#order[Math.floor(place * this.#order.length)];
    return mapSides(this.bulk, ([low, high], d) => {
      const reach = (high / 2 - low / 2) * NARROWEST * (WIDEST / NARROWEST) ** this.#random();
      return [this.points[d][row] - reach, this.points[d][row] + reach];
    });
  }

  shift(): void {
    this.#band = (this.#band + 1) % BANDS;
    this.probes = Array.from({ length: PROBES }, () => this.next());
  }
}
