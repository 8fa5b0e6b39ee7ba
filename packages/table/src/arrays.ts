/** The sum of the first 0, 1, 2 and so on of the numbers, up to all of them. */
export function runningTotals(numbers: readonly number[]): number[] {
  const totals = [0];
  for (let i = 0; i < numbers.length; i++) totals.push(totals[i] + numbers[i]);
  return totals;
}

export function sum(numbers: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < numbers.length; i++) total += numbers[i];
  return total;
}

/** The greatest of some counts, or 0 if there are none. */
export function greatestOf(counts: readonly number[]): number {
  return counts.reduce((a, b) => Math.max(a, b), 0);
}

/** The length that all of a table's columns have. */
export function rowsIn(columns: readonly { readonly values: ArrayLike<unknown> }[]): number {
  return columns.at(0)?.values.length ?? 0;
}

export function addTo<Key>(counts: Map<Key, number>, key: Key, count: number): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}
