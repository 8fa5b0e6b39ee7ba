import { EVERY_ROW, isTest, join, NO_ROW } from '../junction.js';
import type { Filter, Test } from '../normal-form.js';
import { sizeOf, type Atom } from './atoms.js';
import type { Budget } from './budget.js';

/** Every test in a filter, at any depth. */
export function testsOf(filter: Filter, tests: Test[] = []): Test[] {
  if (isTest(filter)) tests.push(filter);
  else for (const part of filter.parts) testsOf(part, tests);
  return tests;
}

/** What is left of a filter for the rows in an atom. It has no test of the atom's column. */
export function restrict(filter: Filter, atom: Atom, budget: Budget): Filter {
  if (isTest(filter)) {
    if (filter.column !== atom.test.column) return filter;
    return atom.answer(filter) ? EVERY_ROW : NO_ROW;
  }
  const decided = filter.type === 'or' ? EVERY_ROW : NO_ROW;
  const neutral = filter.type === 'or' ? NO_ROW : EVERY_ROW;
  const parts: Filter[] = [];
  for (const part of filter.parts) {
    const rest = restrict(part, atom, budget);
    budget.spend(isTest(rest) ? sizeOf(rest) : 1);
    if (rest === decided) return decided;
    if (rest !== neutral) parts.push(rest);
  }
  return parts.length === 1 ? parts[0] : join(filter.type, parts);
}
