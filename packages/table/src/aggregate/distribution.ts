// The values that a numeric column is expected to have in the rows that pass a filter.
import type { RangeTest } from '@rangecast/filter/internal';
import { sum } from '../arrays.js';
import { snapToWhole } from '../ask/rounding.js';
import { INFINITY_BIN, MINUS_INFINITY_BIN, type NumericMarginal } from '../model.js';
import type { Breakdown } from './breakdown.js';
import { piecesOf } from './pieces.js';

/** Rows that are spread evenly over the values from `first` to `last`. */
interface Run {
  readonly first: number;
  readonly last: number;
  readonly rows: number;
}

/** One infinite cell would swamp a sum, so it counts only if it is more likely than not to pass. */
const LIKELY = 0.5;

export class Distribution {
  /** In order, and none without rows. */
  private readonly runs: Run[] = [];
  private readonly rows: number;

  constructor(
    private readonly marginal: NumericMarginal,
    { cases }: Breakdown,
  ) {
    const { axis, bins, binCounts } = marginal;
    const add = (first: number, last: number, rows: number): void => {
      if (rows > 0) this.runs.push({ first, last, rows: snapToWhole(rows) });
    };
    let [below, above] = [0, 0];
    for (const { test, shares } of cases) {
      const { ranges } = test as RangeTest;
      if (ranges[0] === -Infinity)
        below += shares[MINUS_INFINITY_BIN] * binCounts[MINUS_INFINITY_BIN];
      if (ranges.at(-1) === Infinity) above += shares[INFINITY_BIN] * binCounts[INFINITY_BIN];
      for (const { bucket, from, to, rows } of piecesOf(marginal, ranges))
        add(axis.value(from) + 0, axis.value(axis.before(to)) + 0, shares[bins[bucket]] * rows);
    }
    if (below >= LIKELY) add(-Infinity, -Infinity, below);
    if (above >= LIKELY) add(Infinity, Infinity, above);
    this.runs.sort((a, b) => a.first - b.first);
    this.rows = sum(this.runs.map(({ rows }) => rows));
  }

  sum(): number {
    const total = this.total(1);
    // Terms may overflow though their sum does not.
    return Number.isFinite(total) ? total : this.total(this.rows) * this.rows;
  }

  average(): number | undefined {
    const { runs, rows } = this;
    if (runs.length === 0) return undefined;
    const total = this.total(1);
    const mean = Number.isFinite(total) ? total / rows : this.total(rows);
    return Math.min(Math.max(mean, runs[0].first), runs[runs.length - 1].last);
  }

  quantile(share: number): number | undefined {
    const { runs } = this;
    const rank = share * this.rows;
    let before = 0;
    for (const run of runs) {
      if (before + run.rows >= rank) return this.valueIn(run, (rank - before) / run.rows);
      before += run.rows;
    }
    return runs.at(-1)?.last;
  }

  private total(divisor: number): number {
    return sum(this.runs.map((run) => (run.rows / divisor) * between(run, 0.5)));
  }

  /** The least value that the column can hold with this share of a run at or below it. */
  private valueIn(run: Run, share: number): number {
    const { axis } = this.marginal;
    if (axis.scale === 0 || run.first === run.last) return between(run, share);
    const [first, last] = [axis.position(run.first), axis.position(run.last)];
    const steps = Math.ceil(share * (last - first + 1)) - 1;
    return axis.value(Math.min(first + Math.max(steps, 0), last)) + 0;
  }
}

function between({ first, last }: Run, share: number): number {
  return first === last
    ? first
    : Math.min(Math.max(first * (1 - share) + last * share, first), last);
}
