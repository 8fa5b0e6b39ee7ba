/**
 * Some places in `sizes`, from that of the largest down. Equals keep their order. It is a merge sort,
 * as the built-in sort's calls to a comparator would be half the time of a filter panel's facets.
 */
export function largestFirst(places: readonly number[], sizes: Float64Array): number[] {
  const { length } = places;
  let from = places.slice();
  let to = places.slice();
  for (let width = 1; width < length; width *= 2) {
    for (let at = 0; at < length;) {
      const middle = Math.min(at + width, length);
      const end = Math.min(middle + width, length);
      let left = at;
      let right = middle;
      while (left < middle && right < end) {
        // Arithmetic in place of `if`, which the processor would guess wrong half the time.
        const isRight = Number(sizes[from[right]] > sizes[from[left]]);
        to[at++] = from[left + (right - left) * isRight];
        right += isRight;
        left += 1 - isRight;
      }
      while (left < middle) to[at++] = from[left++];
      while (right < end) to[at++] = from[right++];
    }
    [from, to] = [to, from];
  }
  return from;
}
