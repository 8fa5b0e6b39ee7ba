// Rewrites a filter so that the parts of each junction share no column. Parts that do are taken
// apart by Shannon expansion: a column is cut into atoms, and within one atom its tests are
// constants. The method is that of Olteanu, Huang and Koch, "Approximate confidence computation in
// probabilistic databases" (2010). The problem is #P-hard, so the work has a budget.
import { EVERY_ROW, isTest, NO_ROW } from '../junction.js';
import type { Decomposition, Filter, Junction, Test } from '../normal-form.js';
import { atomsOf } from './atoms.js';
import { Budget } from './budget.js';
import { bestToCut, restrict, testsByColumn, testsOf } from './restrict.js';

/** About a millisecond's work. */
const STEPS = 50_000;

/**
 * The tests of a few columns cut them into a small grid, so that work is worth finishing. This is
 * enough for the worst of it, an OR of 100 boxes in three columns that all overlap.
 */
const STEPS_ON_SMALL_GRID = 25_000_000;
const SMALL_GRID = { columns: 3, cells: 128 ** 3 };

function isSmallGrid(columns: readonly Test[][]): boolean {
  const cells = columns.reduce((product, tests) => product * tests.length, 1);
  return columns.length <= SMALL_GRID.columns && cells <= SMALL_GRID.cells;
}

/** Sorts parts into the smallest groups between which no column is shared. */
function connectedGroups(parts: readonly Filter[]): Filter[][] {
  const leaders = parts.map((_, i) => i);
  const leaderOf = (i: number): number => {
    while (leaders[i] !== i) i = leaders[i] = leaders[leaders[i]];
    return i;
  };
  const firstUsers = new Map<number, number>();
  parts.forEach((part, i) => {
    for (const { column } of testsOf(part)) {
      const first = firstUsers.get(column);
      if (first === undefined) firstUsers.set(column, i);
      else leaders[leaderOf(i)] = leaderOf(first);
    }
  });
  const groups = parts.map((): Filter[] => []);
  parts.forEach((part, i) => groups[leaderOf(i)].push(part));
  return groups.filter((group) => group.length > 0);
}

class Decomposer {
  private readonly budget = new Budget(STEPS);
  private readonly budgetOnSmallGrid = new Budget(STEPS_ON_SMALL_GRID);

  /** `budget` is that of the expansion that this filter is left from, if any. */
  split(filter: Filter, budget?: Budget): Decomposition {
    if (isTest(filter) || filter.parts.every(isTest)) return filter;
    const { type } = filter;
    const parts = connectedGroups(filter.parts).map((group) =>
      group.length === 1
        ? this.split(group[0], budget)
        : this.expand({ type, parts: group }, budget),
    );
    return parts.length === 1 ? parts[0] : { type, parts };
  }

  private expand(junction: Junction, budget?: Budget): Decomposition {
    const columns = testsByColumn(junction);
    budget ??= isSmallGrid(columns) ? this.budgetOnSmallGrid : this.budget;
    const atoms = atomsOf(bestToCut(columns), budget);
    if (!atoms) return junction;

    // Every atom is restricted before any is split, so that a budget that runs out further down
    // leaves a sum that is still whole.
    const rests: Filter[] = [];
    for (const atom of atoms) {
      rests.push(restrict(junction, atom, budget));
      if (!budget.spend(1)) return junction;
    }
    const parts: Decomposition[] = [];
    for (const [i, { test }] of atoms.entries()) {
      const rest = budget.spend(1) ? this.split(rests[i], budget) : rests[i];
      if (rest === EVERY_ROW) parts.push(test);
      else if (rest !== NO_ROW) parts.push({ type: 'and', parts: [test, rest] });
    }
    return parts.length > 1 ? { type: 'sum', parts } : (parts[0] ?? NO_ROW);
  }
}

/**
 * A filter that passes the same rows, `ties` aside, in the form of a {@link Decomposition}. Junctions
 * that the budget does not reach are left as they are, and their parts may share columns.
 */
export function decompose(filter: Filter): Decomposition {
  return isTest(filter) || filter.parts.every(isTest) ? filter : new Decomposer().split(filter);
}
