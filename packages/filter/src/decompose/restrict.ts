// The steps of Shannon expansion: choosing a column, and fixing the answers of its tests.
import { EVERY_ROW, isTest, join, NO_ROW } from '../junction.js';
import type { Filter, Test } from '../normal-form.js';
import { hasPattern, sizeOf, type Atom } from './atoms.js';
import { SORTING_STEPS, type Budget } from './budget.js';

/** Every test in a filter, at any depth. */
export function testsOf(filter: Filter, tests: Test[] = []): Test[] {
  if (isTest(filter)) tests.push(filter);
  else for (const part of filter.parts) testsOf(part, tests);
  return tests;
}

export function testsByColumn(filter: Filter): Test[][] {
  const columns = new Map<number, Test[]>();
  for (const test of testsOf(filter)) {
    if (!columns.get(test.column)?.push(test)) columns.set(test.column, [test]);
  }
  return [...columns.values()];
}

/** The column with most tests, unless they have patterns, each of which doubles its atoms. */
export function bestToCut(columns: readonly Test[][]): Test[] {
  const merit = (tests: readonly Test[]): number =>
    tests.length === 1 ? 0 : tests.length / 2 ** tests.filter(hasPattern).length;
  return columns.reduce((best, tests) => (merit(tests) > merit(best) ? tests : best));
}

/** What is left of a filter for the rows in an atom. It has no test of the atom's column. */
export function restrict(filter: Filter, atom: Atom, budget: Budget): Filter {
  if (isTest(filter)) {
    if (filter.column !== atom.test.column) return filter;
    return atom.answer(filter) ? EVERY_ROW : NO_ROW;
  }
  const decided = filter.type === 'or' ? EVERY_ROW : NO_ROW;
  const neutral = filter.type === 'or' ? NO_ROW : EVERY_ROW;
  // Most branches are left with one part or none, and need no array.
  let first: Filter = neutral;
  let parts: Filter[] | undefined;
  for (const part of filter.parts) {
    const rest = restrict(part, atom, budget);
    budget.spend(isTest(rest) ? sizeOf(rest) : 1);
    if (rest === decided) return decided;
    if (rest === neutral) continue;
    if (first === neutral) first = rest;
    else (parts ??= [first]).push(rest);
  }
  if (!parts) return first;
  budget.spend(SORTING_STEPS * parts.length);
  return join(filter.type, parts);
}
