// Sets of doubles, as sorted closed ranges.
import { lowerBound } from '@rangecast/core/internal';
import { nextDown, nextUp } from '@rangecast/geometry';
import type { Ranges } from './normal-form.js';

export const NO_RANGES: Ranges = [];
export const EVERY_NUMBER: Ranges = [-Infinity, Infinity];

/** Up to about this length, sorting by insertion beats the set-up of the built-in sort. */
export const SHORT_LIST = 16;

/** Adds a range that starts no earlier than the last, and joins the two if nothing lies between. */
export function append(ranges: number[], low: number, high: number): void {
  const last = ranges.length - 1;
  if (last < 0 || (low > ranges[last] && low > nextUp(ranges[last]))) ranges.push(low, high);
  else if (high > ranges[last]) ranges[last] = high;
}

export function union(a: Ranges, b: Ranges): Ranges {
  const ranges: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    if (j === b.length || (i < a.length && a[i] < b[j])) append(ranges, a[i++], a[i++]);
    else append(ranges, b[j++], b[j++]);
  }
  return ranges;
}

export function intersection(a: Ranges, b: Ranges): Ranges {
  // The two sides of a `between` meet here, and an array that grows costs several times a literal.
  if (a.length === 2 && b.length === 2) {
    const low = Math.max(a[0], b[0]);
    const high = Math.min(a[1], b[1]);
    return low <= high ? [low, high] : NO_RANGES;
  }
  const ranges: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const low = Math.max(a[i], b[j]);
    const high = Math.min(a[i + 1], b[j + 1]);
    if (low <= high) ranges.push(low, high);
    if (a[i + 1] === high) i += 2;
    else j += 2;
  }
  return ranges;
}

export function complement(ranges: Ranges): Ranges {
  const gaps: number[] = [];
  let low = -Infinity;
  for (let i = 0; i < ranges.length; i += 2) {
    if (ranges[i] > -Infinity) gaps.push(low, nextDown(ranges[i]));
    if (ranges[i + 1] === Infinity) return gaps;
    low = nextUp(ranges[i + 1]);
  }
  gaps.push(low, Infinity);
  return gaps;
}

/** Sorts a list, and takes out its repeats. */
export function distinct(values: number[]): number[] {
  const sorted = values.length > SHORT_LIST ? Float64Array.from(values).sort() : values;
  let kept = 0;
  for (const value of sorted) {
    let at = kept;
    while (at > 0 && values[at - 1] > value) at--;
    if (at > 0 && values[at - 1] === value) continue;
    for (let i = kept++; i > at; i--) values[i] = values[i - 1];
    values[at] = value;
  }
  while (values.length > kept) values.pop();
  return values;
}

/** The set of these values, which are in order. */
export function fromValues(values: readonly number[]): Ranges {
  const ranges: number[] = [];
  for (const value of values) append(ranges, value, value);
  return ranges;
}

export function includes(ranges: Ranges, value: number): boolean {
  const at = lowerBound(ranges, value);
  return at % 2 === 1 || (at < ranges.length && ranges[at] === value);
}
