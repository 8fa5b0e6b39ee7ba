// Joins filters that are in normal form into one that is.
import type { Filter, Junction, Test } from './normal-form.js';
import { isConstant, merge } from './test.js';

export const EVERY_ROW: Junction = { type: 'and', parts: [] };
export const NO_ROW: Junction = { type: 'or', parts: [] };

/** Junctions sort after the tests of any column. */
const LAST = 2 ** 29;

/** Up to about this length, insertion beats the set-up of `Array.prototype.sort`. */
const SHORT = 16;

export function isTest(filter: Filter): filter is Test {
  return filter.type === 'ranges' || filter.type === 'text';
}

function placeOf(filter: Filter): number {
  return isTest(filter) ? filter.column : LAST;
}

function sortByColumn(parts: Filter[]): void {
  for (let i = 1; i < parts.length; i++) {
    const part = parts[i];
    const place = placeOf(part);
    let j = i;
    for (; j > 0 && placeOf(parts[j - 1]) > place; j--) parts[j] = parts[j - 1];
    parts[j] = part;
    if (i - j > SHORT) return void parts.sort((a, b) => placeOf(a) - placeOf(b));
  }
}

/** Merges by halves, so that n values are copied log n times and not n. */
function mergeRun(type: Junction['type'], tests: readonly Test[], from: number, to: number): Test {
  if (to - from === 1) return tests[from];
  const middle = (from + to) >> 1;
  return merge(type, mergeRun(type, tests, from, middle), mergeRun(type, tests, middle, to));
}

/**
 * The AND or OR of some filters. Its tests come first, in the order of their columns, so that the
 * order in which a filter was written does not show in the last bits of an estimate.
 */
export function join(type: Junction['type'], filters: readonly Filter[]): Filter {
  const isOr = type === 'or';
  const decided = isOr ? EVERY_ROW : NO_ROW;
  const flat: Filter[] = [];
  for (const filter of filters) {
    if (filter === decided) return decided;
    if (filter.type === type) for (const part of filter.parts) flat.push(part);
    else flat.push(filter);
  }
  sortByColumn(flat);

  const parts: Filter[] = [];
  for (let from = 0, to = 1; from < flat.length; from = to++) {
    const first = flat[from];
    if (!isTest(first)) {
      parts.push(first);
      continue;
    }
    while (to < flat.length && placeOf(flat[to]) === first.column) to++;
    const test = mergeRun(type, flat as Test[], from, to);
    if (!isConstant(test)) parts.push(test);
    else if (test.passesEmpty === isOr) return decided;
  }
  if (parts.length === 0) return isOr ? NO_ROW : EVERY_ROW;
  return parts.length === 1 ? parts[0] : { type, parts };
}
