// What the partitioners minimise, and the search that tries every partition.
import { approximate, leastSquares } from './models.js';
import { countOf, total, valuesOf, widthOf, within } from './points.js';

/** Section 4.3.1: the area between a bucket's true and estimated running counts. */
export function errorIntegral(points, options) {
  const estimated = approximate(points, options);
  const edges = valuesOf([...points, ...estimated]).sort((a, b) => a - b);
  const error = (x) =>
    Math.abs(countOf(within(points, -Infinity, x)) - countOf(within(estimated, -Infinity, x)));
  return total(edges.slice(1).map((end, i) => error(edges[i]) * (end - edges[i])));
}

/** Objective (31). */
export const objective = (partition, options) =>
  total(partition.map((points) => errorIntegral(points, options)));

/** A bucket's part of (27), over the column's span: every pair of strips is a set of ranges. */
export function tightCost(points, span, options) {
  const estimated = approximate(points, options);
  const edges = valuesOf([...points, ...estimated]).sort((a, b) => a - b);
  const strips = edges.slice(1).map((end, i) => [(edges[i] + end) / 2, end - edges[i]]);
  const error = (x, y) =>
    Math.abs(countOf(within(points, x, y)) - countOf(within(estimated, x, y)));
  const inside = strips.flatMap(([x, dx], i) =>
    strips.slice(i + 1).map(([y, dy]) => error(x, y) * dx * dy),
  );
  return (total(inside) + (span - widthOf(points)) * errorIntegral(points, options)) / span;
}

/** V-optimal's cost of a bucket, against a constant or against a line. */
export function squaredError(points, isLinear) {
  const fit = isLinear ? leastSquares(points) : () => countOf(points) / points.length;
  return total(points.map(([value, height]) => (height - fit(value)) ** 2));
}

/** Frequency times spread. The paper gives the last value a spread of 1; here it gets the least. */
export function areasOf(points) {
  const spreads = points.slice(1).map(([value], i) => value - points[i][0]);
  spreads.push(Math.min(...spreads));
  return points.map(([value, frequency], i) => [value, frequency * spreads[i]]);
}

/** Every way to cut the points into at most this many buckets. */
export function* everyPartition(points, buckets) {
  yield [points];
  for (let cut = 1; buckets > 1 && cut < points.length; cut++) {
    for (const rest of everyPartition(points.slice(cut), buckets - 1)) {
      yield [points.slice(0, cut), ...rest];
    }
  }
}

/** Not in the paper: the values that MINHERR gives a bucket of their own. */
export function heavyValues(points, buckets) {
  const heavy = points.filter(([, frequency]) => 20 * frequency >= countOf(points));
  return valuesOf(heavy.sort((a, b) => b[1] - a[1]).slice(0, Math.floor(buckets / 8)));
}

/** The least total cost of the partitions; each bucket is costed once. */
export function leastCost(partitions, costOf) {
  const costs = {};
  const cached = (bucket) => (costs[`${bucket[0][0]} ${bucket.length}`] ??= costOf(bucket));
  return Math.min(...Array.from(partitions, (partition) => total(partition.map(cached))));
}
