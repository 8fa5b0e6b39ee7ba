import type { Cluster, Split } from '../model.js';

const X_LOG_X = /* @__PURE__ */ Float64Array.from({ length: 4096 }, (_, x) => x && x * Math.log(x));

/** x ln x of a count, of which entropies are made. */
export function xLogX(count: number): number {
  return count < X_LOG_X.length ? X_LOG_X[count] : count * Math.log(count);
}

/** The log-likelihood that `left` of `all` rows go left, at the rate that suits them best. */
export function likelihood(left: number, all: number): number {
  return xLogX(left) + xLogX(all - left) - xLogX(all);
}

/** How much a split tells about the cells of a cluster that has `width` columns, in nats. */
export function gainOf({ rows, counts }: Cluster, split: Split, width: number): number {
  let gain = (1 - width) * likelihood(split.rows, rows);
  counts.forEach((count, i) => (gain += likelihood(split.counts[i], count)));
  return gain;
}
