// Joins filters that are in normal form into one that is.
import { isConstant, merge } from './column-test.js';
import type { Filter, Junction, Test } from './normal-form.js';
import { SHORT_LIST } from './ranges.js';

export const EVERY_ROW: Junction = { type: 'and', parts: [] };
export const NO_ROW: Junction = { type: 'or', parts: [] };

/** Junctions sort after the tests of any column. */
const LAST = 2 ** 29;

export function isTest(filter: Filter): filter is Test {
  return filter.type === 'ranges' || filter.type === 'text';
}

/** Whether any of a filter's tests, at any depth, is of the wanted sort. */
export function hasTest(filter: Filter, isWanted: (test: Test) => boolean): boolean {
  return isTest(filter) ? isWanted(filter) : filter.parts.some((part) => hasTest(part, isWanted));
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
    if (i - j > SHORT_LIST) return void parts.sort((a, b) => placeOf(a) - placeOf(b));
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
 * order in which a filter was written does not show in the last bits of an estimate. To spare an
 * allocation, the array becomes the junction's own.
 */
export function join(type: Junction['type'], parts: Filter[]): Filter {
  const isOr = type === 'or';
  const decided = isOr ? EVERY_ROW : NO_ROW;
  for (let i = parts.length - 1; i >= 0; i--) {
    const part = parts[i];
    if (part === decided) return decided;
    if (part.type !== type) continue;
    for (const inner of part.parts) parts.push(inner);
    parts[i] = parts[parts.length - 1];
    parts.pop();
  }
  sortByColumn(parts);

  let kept = 0;
  for (let from = 0, to = 1; from < parts.length; from = to++) {
    const first = parts[from];
    if (!isTest(first)) {
      parts[kept++] = first;
      continue;
    }
    while (to < parts.length && placeOf(parts[to]) === first.column) to++;
    const test = mergeRun(type, parts as Test[], from, to);
    if (!isConstant(test)) parts[kept++] = test;
    else if (test.passesEmpty === isOr) return decided;
  }
  if (kept === 0) return isOr ? NO_ROW : EVERY_ROW;
  if (kept === 1) return parts[0];
  while (parts.length > kept) parts.pop();
  return { type, parts };
}
