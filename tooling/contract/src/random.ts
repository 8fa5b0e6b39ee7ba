import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';

/** All the suite's data and queries follow from this. */
export const SEED = Number(process.env.CONTRACT_SEED ?? 1);
if (!Number.isSafeInteger(SEED)) {
  throw new Error(`CONTRACT_SEED is "${process.env.CONTRACT_SEED ?? ''}": give a whole number.`);
}

/** Uniform numbers in [0, 1), with all 53 bits in use. */
export type Random = () => number;

export function seeded(seed = SEED): Random {
  const generator = mersenne(seed);
  return () => uniformFloat64(generator);
}

/** A whole number from 0 to `limit - 1`. */
export function below(random: Random, limit: number): number {
  return Math.floor(random() * limit);
}

export function pick<T>(random: Random, choices: readonly T[]): T {
  return choices[below(random, choices.length)];
}

export function times<T>(length: number, make: (index: number) => T): T[] {
  // Every point and query is made here, and `Array.from` takes several times as long.
  const made: T[] = [];
  for (let index = 0; index < length; index++) made.push(make(index));
  return made;
}
