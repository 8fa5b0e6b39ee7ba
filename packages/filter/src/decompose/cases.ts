// One step of Shannon expansion on a column of the caller's choice, for counting by that column.
import { rangeTest } from '../column-test.js';
import { EVERY_ROW, isTest, join, NO_ROW } from '../junction.js';
import type { Filter, Test } from '../normal-form.js';
import { distinct, NO_RANGES } from '../ranges.js';
import { atomsOf } from './atoms.js';
import { Budget } from './budget.js';
import { restrict, testsOf } from './restrict.js';

/** Enough for an OR of about 1,000 branches that each name the column. */
const STEPS = 5_000_000;

/** The rows that pass both a test of one column and a filter on the others. */
interface Case {
  readonly test: Test;
  readonly rest: Filter;
}

/**
 * Divides the rows that pass a filter into cases that share no row, `ties` aside.
 *
 * @param everyCell - The column's test that every cell passes.
 * @returns `undefined` if the column's tests are too many, or have too many patterns.
 */
export function casesOf(filter: Filter, everyCell: Test): Case[] | undefined {
  const { column } = everyCell;
  const tests = testsOf(filter).filter((test) => test.column === column);
  if (tests.length === 0) return [{ test: everyCell, rest: filter }];
  if (isTest(filter)) return [{ test: filter, rest: EVERY_ROW }];
  if (tests.length === 1 && filter.type === 'and' && filter.parts.includes(tests[0])) {
    const others = filter.parts.filter((part) => part !== tests[0]);
    return [{ test: tests[0], rest: join('and', others) }];
  }

  const budget = new Budget(STEPS);
  const atoms = atomsOf(tests, budget);
  if (!atoms) return undefined;
  const ties = distinct(tests.flatMap((test) => (test.type === 'ranges' ? test.ties : [])));
  // A cell that was rounded to a tie is certainly in no atom, and may pass every test.
  if (ties.length > 0)
    atoms.push({ test: rangeTest(column, false, NO_RANGES), answer: () => true });

  const cases: Case[] = [];
  for (const atom of atoms) {
    const rest = restrict(filter, atom, budget);
    if (!budget.spend(1)) return undefined;
    const test = atom.test.type === 'ranges' ? { ...atom.test, ties } : atom.test;
    if (rest !== NO_ROW) cases.push({ test, rest });
  }
  return cases;
}
