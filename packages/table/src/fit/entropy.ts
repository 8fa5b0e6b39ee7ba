const X_LOG_X = /* @__PURE__ */ Float64Array.from({ length: 4096 }, (_, x) => x && x * Math.log(x));

/** x ln x of a count, of which entropies are made. */
export function xLogX(count: number): number {
  return count < X_LOG_X.length ? X_LOG_X[count] : count * Math.log(count);
}

/** The log-likelihood that `left` of `all` rows go left, at the rate that suits them best. */
export function likelihood(left: number, all: number): number {
  return xLogX(left) + xLogX(all - left) - xLogX(all);
}
