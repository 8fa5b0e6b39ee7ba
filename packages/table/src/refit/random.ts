/** Gives numbers in [0, 1). */
export type Random = () => number;

/** Marsaglia's xorshift, from a fixed seed, so that the same input always gives the same file. */
export function createRandom(): Random {
  let state = 0x9e3779b9;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/**
 * Takes `wanted` of the rows that `counts[from]` to `counts[to - 1]` add up to, from each in
 * proportion. This is systematic sampling: a share is rounded up as often as it deserves.
 */
export function apportion(
  counts: readonly number[],
  [from, to]: readonly [number, number],
  wanted: number,
  random: Random,
): number[] {
  let left = 0;
  for (let i = from; i < to; i++) left += counts[i];
  const rate = wanted / (left || 1);
  const taken: number[] = [];
  for (let i = from, due = random(); i < to; i++) {
    left -= counts[i];
    due += rate * counts[i];
    // The limits matter only where floating point has rounded.
    const rows = Math.min(Math.max(Math.floor(due), wanted - left, 0), counts[i], wanted);
    taken.push(rows);
    due -= rows;
    wanted -= rows;
  }
  return taken;
}
