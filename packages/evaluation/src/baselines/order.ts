const RADIX = 2048;

/** The indices of whole, non-negative keys under `limit`, in order of key: a stable radix sort. */
export function orderBy(keys: Float64Array, limit: number): Uint32Array {
  let order: Uint32Array = new Uint32Array(keys.length);
  const digits = new Uint32Array(keys.length);
  for (let i = 0; i < order.length; i++) order[i] = i;
  for (let unit = 1; unit < limit; unit *= RADIX) {
    for (let i = 0; i < keys.length; i++) digits[i] = (keys[i] / unit) & (RADIX - 1);
    order = groupBy(order, digits, RADIX).order;
  }
  return order;
}

/** Gathers indices by group, keeping their order within each. Group g ends before `ends[g]`. */
export function groupBy(
  indices: Uint32Array,
  groupOf: Uint32Array,
  groups: number,
): { order: Uint32Array; ends: Uint32Array } {
  const next = new Uint32Array(groups + 1);
  for (let i = 0; i < groupOf.length; i++) next[groupOf[i] + 1]++;
  for (let group = 1; group < groups; group++) next[group] += next[group - 1];
  const order = new Uint32Array(indices.length);
  for (let i = 0; i < indices.length; i++) order[next[groupOf[indices[i]]]++] = indices[i];
  return { order, ends: next.subarray(0, groups) };
}
