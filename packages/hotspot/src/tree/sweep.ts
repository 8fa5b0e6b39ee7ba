// The paper's DetectHotspots (Figure 5), in O(N^2) for two columns and O(N^3) for three.
import { RangecastError, type Box } from '@rangecast/core';
import { intersects } from '@rangecast/geometry';
import { partition, type Cluster, type Points } from '../points.js';
import type { Detector } from './detector.js';

/** The points that one build may visit, which takes about half a minute. */
const MOST_STEPS = 2e9;

/** A detector that tries a window at every point. It serves one build, as it counts its steps. */
export function sweepDetector(minDensity: number, steps = MOST_STEPS): Detector {
  const spend = (count: number): void => {
    if ((steps -= count) >= 0) return;
    throw new RangecastError(
      'LIMIT_EXCEEDED',
      'There are too many distinct points for the sweep detector; use the grid detector, or a sample of the rows.',
    );
  };
  return (points, region, budget) => new Sweep(points, region, budget, minDensity, spend).run();
}

/** One search of a region. Points are numbered from the region's first. */
class Sweep {
  private readonly positions: readonly Float64Array[];
  private readonly weights: Float64Array;
  private readonly hotspots: Box[] = [];
  /** The hotspot that each point is in, or -1. */
  private readonly hotspotOf: Int32Array;
  /** Work space for the strips on each column, in each later column's order. */
  private readonly buffers: readonly Int32Array[][];
  /** The frequency condition, and the window that the size and shape conditions give. */
  private readonly leastRows: number;
  private readonly sides: readonly number[];

  constructor(
    private readonly points: Points,
    private readonly region: Cluster,
    private readonly budget: number,
    minDensity: number,
    private readonly spend: (steps: number) => void,
  ) {
    const { from, to, min, max, rows } = region;
    this.positions = points.positions.map((column) => column.subarray(from, to));
    this.weights = points.weights.subarray(from, to);
    this.hotspotOf = new Int32Array(to - from).fill(-1);
    this.buffers = min.map((_, d) => min.slice(d + 1).map(() => new Int32Array(to - from)));
    const parts = Math.max(budget, 2);
    const free = min.filter((low, d) => low < max[d]).length;
    const across = (minDensity * parts) ** (1 / free);
    this.leastRows = rows / parts;
    this.sides = min.map((low, d) => Math.min(max[d] - low, Number.MAX_VALUE) / across);
  }

  run(): Cluster[] {
    const { points, region, positions, hotspotOf, hotspots } = this;
    const all = Int32Array.from(hotspotOf.keys());
    this.sweep(
      positions.map((column) => all.toSorted((a, b) => column[a] - column[b])),
      0,
    );
    points.labels.set(all, region.from);
    return partition(points, region, hotspotOf, hotspots.length);
  }

  /** Slides a strip along column `d`. The points come in its order, and in each later column's. */
  private sweep([order, ...later]: readonly Int32Array[], d: number): void {
    const { weights, hotspotOf, hotspots, leastRows, budget } = this;
    const [column, side] = [this.positions[d], this.sides[d]];
    let [end, rows, tried] = [0, 0, -Infinity];
    for (let start = 0; start < order.length && hotspots.length < budget; start++) {
      if (hotspotOf[order[start]] >= 0) continue;
      const low = column[order[start]];
      for (
        end = Math.max(end, start);
        end < order.length && column[order[end]] <= low + side;
        end++
      ) {
        if (hotspotOf[order[end]] < 0) rows += weights[order[end]];
      }
      // This is the MPF condition, and on the last column the frequency condition.
      if (rows >= leastRows && low > tried) {
        const found = hotspots.length;
        tried = low;
        if (later.length > 0)
          this.sweep(
            later.map((sorted, i) => this.strip(sorted, d, low, this.buffers[d][i])),
            d + 1,
          );
        else tried = column[this.take(order.subarray(start, end))];
        if (hotspots.length > found) {
          // The strip has lost rows, so it is counted afresh.
          [end, rows] = [0, 0];
          continue;
        }
      }
      rows -= weights[order[start]];
    }
  }

  /** Those of the points that are in the strip from `low` on column `d`, and in no hotspot. */
  private strip(sorted: Int32Array, d: number, low: number, kept: Int32Array): Int32Array {
    this.spend(sorted.length);
    const { hotspotOf } = this;
    const column = this.positions[d];
    const high = low + this.sides[d];
    let length = 0;
    for (let i = 0; i < sorted.length; i++) {
      const point = sorted[i];
      if (column[point] >= low && column[point] <= high && hotspotOf[point] < 0)
        kept[length++] = point;
    }
    return kept.subarray(0, length);
  }

  /**
   * Makes a hotspot of the box around a window's points (AdjustDataSpace), unless it overlaps
   * another. Returns the last point at which no later window need start: the box grows from the far
   * end, and a window that starts before it first overlaps would overlap too.
   */
  private take(window: Int32Array): number {
    const { positions, hotspots } = this;
    const [min, max] = [positions.map(() => Infinity), positions.map(() => -Infinity)];
    const box = { min, max };
    for (let i = window.length - 1; i >= 0; i--) {
      for (let d = 0; d < positions.length; d++) {
        min[d] = Math.min(min[d], positions[d][window[i]]);
        max[d] = Math.max(max[d], positions[d][window[i]]);
      }
      this.spend(hotspots.length);
      if (hotspots.some((other) => intersects(other, box))) return window[i];
    }
    for (const point of window) this.hotspotOf[point] = hotspots.length;
    hotspots.push(box);
    return window[0];
  }
}
