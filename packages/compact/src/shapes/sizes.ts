// The sizes of a leaf's shapes, which are stored as levels on a logarithmic scale.
import { checkField, createSeries, type Coder } from '@rangecast/core/internal';

/** The most trees in a file. Each holds shapes of one class of size. */
export const MAX_CLASSES = 16;

/** A leaf's levels are, for x and then for y, its shapes' mean half-size and one that none passes. */
export const LEVELS_PER_LEAF = 4;

const LEVELS_PER_OCTAVE = 4;
/** Level 1 is 2 to this power, the least double of full precision. */
const LEAST_EXPONENT = -1022;
/** It stands for Infinity. */
const TOP_LEVEL = 1 + LEVELS_PER_OCTAVE * (1024 - LEAST_EXPONENT);

/** Level 0 is 0. An octave's levels are evenly spaced, so that every engine gives the same sizes. */
export function sizeAt(level: number): number {
  if (level === 0) return 0;
  const octave = Math.floor((level - 1) / LEVELS_PER_OCTAVE);
  const step = (level - 1) % LEVELS_PER_OCTAVE;
  return (1 + step / LEVELS_PER_OCTAVE) * 2 ** (LEAST_EXPONENT + octave);
}

/** The first level that is no less than a size. */
export function levelAbove(size: number): number {
  const near = Math.floor(LEVELS_PER_OCTAVE * (Math.log2(size) - LEAST_EXPONENT));
  let level = Math.min(Math.max(near - 1, 0), TOP_LEVEL);
  while (sizeAt(level) < size) level++;
  return level;
}

export function nearestLevel(size: number): number {
  const above = levelAbove(size);
  return above > 0 && size - sizeAt(above - 1) < sizeAt(above) - size ? above - 1 : above;
}

/** Writes or reads every leaf's levels, each as its change from the leaf before. */
export function codeLevels(coder: Coder, levels: Int32Array): void {
  const steps = Array.from({ length: LEVELS_PER_LEAF }, () => createSeries(coder));
  // A level is likelier to change if the one before it in the leaf did, and in the same direction.
  const changes = new Int32Array(3 * LEVELS_PER_LEAF);
  const rises = new Int32Array(3 * LEVELS_PER_LEAF);
  let direction = 0;
  for (let at = 0; at < levels.length; at++) {
    const field = at % LEVELS_PER_LEAF;
    const previous = at < LEVELS_PER_LEAF ? 0 : levels[at - LEVELS_PER_LEAF];
    const change = levels[at] - previous;
    const context = 3 * field + 1 + direction;
    direction = 0;
    levels[at] = previous;
    if (!coder.flag(changes, context, change !== 0)) continue;
    direction = coder.flag(rises, context, change > 0) ? 1 : -1;
    levels[at] += direction * (1 + steps[field](TOP_LEVEL, Math.abs(change) - 1));
    checkField(levels[at] >= 0 && levels[at] <= TOP_LEVEL, 'a size is out of range');
  }
}
