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

/** How many of the sorted items are less than `item`. */
export function lowerBound(sorted: ArrayLike<number>, item: number): number {
  let low = 0;
  // Arithmetic in place of `if`, which the processor would guess wrong half the time.
  for (let size = sorted.length; size > 0; size >>= 1) {
    low += ((size + 1) >> 1) & -Number(sorted[low + (size >> 1)] < item);
  }
  return low;
}

export function addTo<Key>(counts: Map<Key, number>, key: Key, count: number): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}
