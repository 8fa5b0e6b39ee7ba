// The paper's DetectHotspots (Figure 5), in O(N^2) for two columns and O(N^3) for three.
import { RangecastError, type Box } from '@rangecast/core';
import { intersects } from '@rangecast/geometry';
import { partition, type Cluster, type Points } from '../points.js';

/** The points that one build may visit, which takes about half a minute. */
const MOST_STEPS = 4e9;

/** Some points, in the order of each column that is still to be swept. */
type Orders = readonly Int32Array[];

/** Sweeps each column in turn, with a window that starts at every point. It serves one build. */
export class Sweep {
  private steps = 0;

  constructor(
    private readonly minDensity: number,
    private readonly mostSteps = MOST_STEPS,
  ) {}

  detect(points: Points, region: Cluster, budget: number): Cluster[] {
    const { from, to, min, max } = region;
    const positions = points.positions.map((column) => column.subarray(from, to));
    const weights = points.weights.subarray(from, to);
    const hotspotOf = new Int32Array(to - from).fill(-1);
    const hotspots: Box[] = [];

    const parts = Math.max(budget, 2);
    const least = region.rows / parts;
    const free = min.filter((low, d) => low < max[d]).length;
    const across = (this.minDensity * parts) ** (1 / free);
    const sides = min.map((low, d) => Math.min(max[d] - low, Number.MAX_VALUE) / across);

    const take = (window: Int32Array): void => {
      const box = boxAround(positions, window);
      if (hotspots.some((other) => intersects(other, box))) return;
      for (const point of window) hotspotOf[point] = hotspots.length;
      hotspots.push(box);
    };

    const sweep = ([order, ...later]: Orders, d: number): void => {
      const [column, side] = [positions[d], sides[d]];
      const rowsOf = (at: number): number => (hotspotOf[order[at]] < 0 ? weights[order[at]] : 0);
      let [end, rows] = [0, 0];
      for (let start = 0; start < order.length && hotspots.length < budget;) {
        const low = column[order[start]];
        while (end < order.length && column[order[end]] <= low + side) rows += rowsOf(end++);
        // Points that tie share one strip.
        let next = start;
        let tied = 0;
        while (next < end && column[order[next]] === low) tied += rowsOf(next++);
        const found = hotspots.length;
        // This is the MPF condition, and on the last column the frequency condition.
        if (tied > 0 && rows >= least) {
          const strips = (later.length > 0 ? later : [order.subarray(start, end)]).map((sorted) =>
            this.strip(sorted, column, low, low + side, hotspotOf),
          );
          if (later.length > 0) sweep(strips, d + 1);
          else take(strips[0]);
        }
        rows -= tied;
        start = next;
        // A new hotspot took rows from the strip, so it is counted afresh.
        if (hotspots.length > found) [end, rows] = [start, 0];
      }
    };

    const indices = Int32Array.from(hotspotOf.keys());
    sweep(
      positions.map((column) => indices.toSorted((a, b) => column[a] - column[b])),
      0,
    );
    points.labels.set(indices, from);
    return partition(points, region, hotspotOf, hotspots.length);
  }

  /** Those of the points that lie from `low` to `high` and are in no hotspot yet, in order. */
  private strip(
    sorted: Int32Array,
    column: Float64Array,
    low: number,
    high: number,
    hotspotOf: Int32Array,
  ): Int32Array {
    if ((this.steps += sorted.length) > this.mostSteps) {
      throw new RangecastError(
        'LIMIT_EXCEEDED',
        'There are too many distinct points for the sweep detector; use the grid detector, or a sample of the rows.',
      );
    }
    const kept = new Int32Array(sorted.length);
    let length = 0;
    for (let i = 0; i < sorted.length; i++) {
      const point = sorted[i];
      if (column[point] >= low && column[point] <= high && hotspotOf[point] < 0)
        kept[length++] = point;
    }
    return kept.subarray(0, length);
  }
}

/** The paper's AdjustDataSpace. */
function boxAround(positions: readonly Float64Array[], window: Int32Array): Box {
  const [min, max] = [positions.map(() => Infinity), positions.map(() => -Infinity)];
  positions.forEach((column, d) => {
    for (let i = 0; i < window.length; i++) {
      min[d] = Math.min(min[d], column[window[i]]);
      max[d] = Math.max(max[d], column[window[i]]);
    }
  });
  return { min, max };
}
