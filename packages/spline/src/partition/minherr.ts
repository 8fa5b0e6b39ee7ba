import { firstAbove } from '@rangecast/core/internal';
import type { Distribution } from '../distribution.js';
import { Line } from '../line.js';
import { fitBucket, type Fitting } from '../models.js';
import { bucketsOf, type Cuts } from './goal.js';
import { centrality, LONG_COLUMN, type Objective } from './objective.js';
import { RunningSums } from './running-sums.js';

/** Where errors are equal, as on an even column, this favours the buckets with tighter bounds. */
const TIE_BREAK = 1e-9;
/** A strip takes about as long to integrate as this many values take to merge. */
const VALUES_PER_STRIP = 16;
/** The values on each side of a guess that are searched before the whole bucket is. */
const NEARBY = 4;

/** The paper's objective (31): the area between the true and the estimated cumulative counts. */
export class MinHerr implements Objective {
  protected readonly line = new Line();
  /** A long bucket's rough cost is taken over this many strips of it. */
  private readonly strips: number;
  /** Running sums of each value's frequency times its place, and times its rank. */
  private readonly byPlace: RunningSums;
  private readonly byRank: RunningSums | undefined;

  constructor(
    protected readonly data: Distribution,
    readonly fitting: Fitting,
  ) {
    const { length, places, before } = data;
    this.strips = length > LONG_COLUMN ? 16 : 32;
    const zero = firstAbove(places, 0, 0, length);
    this.byPlace = new RunningSums(length, zero, (i) => (before[i + 1] - before[i]) * places[i]);
    if (fitting.model !== 'lscg') return;
    this.byRank = new RunningSums(length, 0, (i) => (before[i + 1] - before[i]) * i);
  }

  /** The paper's bound (30), for the buckets exactly as they would be stored. */
  meanErrorBound(cuts: Cuts): number {
    const { length, places } = this.data;
    let area = 0;
    for (const [from, to] of bucketsOf(cuts)) {
      this.line.fitTo(fitBucket(this.data, from, to, this.fitting), this.fitting.isClamped);
      area += this.merge(from, to);
    }
    return area > 0 ? (2 * area) / (places[length - 1] - places[0]) : 0;
  }

  cost(from: number, to: number): number {
    return this.fit(from, to) + this.merge(from, to);
  }

  roughCost(from: number, to: number): number {
    if (to - from <= VALUES_PER_STRIP * this.strips) return this.cost(from, to);
    return this.fit(from, to) + this.integrateStrips(from, to);
  }

  /** Cuts where the cumulative count is farthest from its chord, as Douglas-Peucker does. */
  split(from: number, to: number): number {
    const { places, before } = this.data;
    const density = (before[to] - before[from]) / (places[to - 1] - places[from]);
    let best = (from + to) >>> 1;
    let farthest = 0;
    for (let cut = from + 1; cut < to; cut++) {
      const rows = before[cut] - before[from];
      const above = rows - density * (places[cut - 1] - places[from]);
      const below = density * (places[cut] - places[from]) - rows;
      const distance = (above > below ? above : below) * centrality(from, cut, to);
      if (!(distance > farthest)) continue;
      best = cut;
      farthest = distance;
    }
    return best;
  }

  /** Fits `line` to a bucket in O(1), and returns its tie-break. LSLS is searched as LSCSG. */
  private fit(from: number, to: number): number {
    const { places, before } = this.data;
    const rows = before[to] - before[from];
    const width = places[to - 1] - places[from];
    let centre = 0.5;
    if (width > 0 && this.fitting.model !== 'constant') {
      centre = this.byRank
        ? (this.byRank.between(from, to) / rows - from) / (to - from - 1)
        : (this.byPlace.between(from, to) / rows - places[from]) / width;
    }
    this.line.fit(to - from, rows, Math.min(Math.max(centre, 0), 1), this.fitting.isClamped);
    return TIE_BREAK * rows * width;
  }

  /** Section 4.3.1: merges the true values with the evenly spread ones, and sums the strips. */
  private merge(from: number, to: number): number {
    const { places, before } = this.data;
    const { skipped, length, intercept, slope } = this.line;
    const origin = places[from];
    const step = (places[to - 1] - origin) / (to - from - 1);
    let area = 0;
    let reached = 0;
    let excess = 0;
    let point = 0;
    for (let i = from; i < to; i++) {
      const place = places[i] - origin;
      for (; point < length && (skipped + point) * step < place; point++) {
        area += Math.abs(excess) * ((skipped + point) * step - reached);
        reached = (skipped + point) * step;
        excess += intercept + slope * point;
      }
      area += Math.abs(excess) * (place - reached);
      reached = place;
      excess -= before[i + 1] - before[i];
    }
    return area;
  }

  /**
   * In each strip, the error's value at both ends and its signed integral are known exactly. It is
   * taken to be the two straight lines, meeting in the middle, that agree with those.
   */
  private integrateStrips(from: number, to: number): number {
    const { data, line, byPlace, strips } = this;
    const { places, before } = data;
    const step = (places[to - 1] - places[from]) / (to - from - 1);
    let area = 0;
    let passed = 0;
    let integral = 0;
    let error = 0;
    let end = from;
    for (let strip = 1; strip <= strips; strip++) {
      // Searching for a strip's end is most of the work. So if the value of the same rank is about
      // there, as in most long buckets, the strip ends beside that.
      const rank = Math.floor((strip * (to - from - 1)) / strips + 0.5);
      const beside = Math.floor((places[from + rank] - places[from]) / step + 0.5);
      const points = 4 * strips * Math.abs(beside - rank) < to - from ? beside : rank;
      const place = places[from] + points * step;
      const low = Math.max(from + rank - NEARBY, end);
      const high = Math.min(from + rank + NEARBY, to - 1);
      end =
        places[low] <= place && place < places[high]
          ? firstAbove(places, place, low + 1, high)
          : firstAbove(places, place, end, to);
      const rows = before[end] - before[from];
      const estimate = line.rowsBefore(points);
      const nextError = strip < strips ? estimate + line.at(points) / 2 - rows : 0;
      const nextIntegral =
        step * (points * estimate - line.momentBefore(points)) -
        (rows * place - byPlace.between(from, end));
      const width = (points - passed) * step;
      const middle = (2 * (nextIntegral - integral)) / width - (error + nextError) / 2;
      area += (width / 2) * (meanMagnitude(error, middle) + meanMagnitude(middle, nextError));
      passed = points;
      integral = nextIntegral;
      error = nextError;
    }
    return area || 0; // A bucket too narrow for `places` to resolve has strips of no width.
  }
}

/** The mean distance from zero of a straight line from `a` to `b`. */
function meanMagnitude(a: number, b: number): number {
  const sum = Math.abs(a) + Math.abs(b);
  return a * b < 0 ? sum / 2 + (a * b) / sum : sum / 2;
}
