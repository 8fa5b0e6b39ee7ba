// Cuts a column into atoms: sets of cells on which each of some tests gives one answer.
import { lowerBound } from '@rangecast/core/internal';
import { nextDown, nextUp } from '@rangecast/geometry';
import { passes, rangeTest, textTest } from '../column-test.js';
import type { RangeTest, Test, TextTest } from '../normal-form.js';
import { append, distinct, NO_RANGES } from '../ranges.js';
import { SORTING_STEPS, type Budget } from './budget.js';

/** Each pattern doubles the atoms, and an estimator must run every atom over its values. */
const MOST_PATTERNS = 6;

export interface Atom {
  /** Passes the atom's cells and no others. */
  readonly test: Test;
  /** The answer that one of the tests gives them all. */
  readonly answer: (test: Test) => boolean;
}

/** Sorts items into classes by the sets that they are in, given one set after another (partition refinement). */
class Classes {
  readonly of: number[];
  /** For each class, the latest set to take items from it, and the class that those went to. */
  private readonly splitBy = [-1];
  private readonly splitInto = [0];

  constructor(items: number) {
    this.of = new Array<number>(items).fill(0);
  }

  add(set: number, item: number): void {
    const old = this.of[item];
    if (this.splitBy[old] !== set) {
      this.splitBy[old] = set;
      this.splitInto[old] = this.splitBy.push(-1) - 1;
      this.splitInto.push(0);
    }
    this.of[item] = this.splitInto[old];
  }

  /** The items of each class, in order. */
  list(): number[][] {
    const members = new Map<number, number[]>();
    this.of.forEach((id, item) => members.get(id)?.push(item) ?? members.set(id, [item]));
    return [...members.values()];
  }
}

/** The atom that `test` passes, of which `sample` is one cell. */
export function atomOf(test: Test, sample: number | string | null): Atom {
  return { test, answer: (other) => passes(other, sample) };
}

function rangeAtoms(tests: readonly RangeTest[], budget: Budget): Atom[] | undefined {
  const { column } = tests[0];
  // The line is cut wherever a range starts or ends. A piece runs from its start up to the next.
  const cuts = [-Infinity];
  for (const { ranges } of tests) {
    ranges.forEach((end, i) => cuts.push(i % 2 === 0 ? end : nextUp(end)));
  }
  // Infinity is a piece of its own only if some range starts there, or ends just short of it.
  const starts = distinct(cuts).filter(
    (cut) =>
      cut < Infinity || tests.some((test) => passes(test, cut) !== passes(test, nextDown(cut))),
  );

  const classes = new Classes(starts.length);
  for (const [set, { ranges }] of tests.entries()) {
    for (let i = 0; i < ranges.length; i += 2) {
      const first = lowerBound(starts, ranges[i]);
      let piece = first;
      while (piece < starts.length && starts[piece] <= ranges[i + 1]) classes.add(set, piece++);
      if (!budget.spend(piece - first)) return undefined;
    }
  }
  const atoms = classes.list().map((pieces) => {
    const ranges: number[] = [];
    for (const i of pieces) {
      append(ranges, starts[i], i + 1 < starts.length ? nextDown(starts[i + 1]) : Infinity);
    }
    return atomOf(rangeTest(column, false, ranges), ranges[0]);
  });
  return [...atoms, atomOf(rangeTest(column, true, NO_RANGES), null)];
}

/** Nothing is known of how patterns overlap, so each way in which they might answer is an atom. */
function textAtoms(tests: readonly TextTest[], budget: Budget): Atom[] | undefined {
  const { column } = tests[0];
  const named = [...new Set(tests.flatMap(({ exceptions }) => [...exceptions]))];
  const patterns = [...new Set(tests.map(({ others }) => others))].filter(
    (others) => typeof others !== 'boolean',
  );
  const ways = 2 ** patterns.length;
  if (patterns.length > MOST_PATTERNS) return undefined;
  if (!budget.spend(ways * (named.length + 1) * (patterns.length + 1))) return undefined;

  const places = new Map(named.map((value, i) => [value, i]));
  const classes = new Classes(named.length);
  for (const [set, test] of tests.entries()) {
    const setApart = hasPattern(test) ? named.filter((v) => passes(test, v)) : test.exceptions;
    for (const value of setApart) classes.add(set, places.get(value) ?? 0);
  }
  const atoms = classes.list().map((items) => {
    const values = items.map((i) => named[i]);
    return atomOf(textTest(column, false, false, new Set(values)), values[0]);
  });

  for (let way = 0; way < ways; way++) {
    const isOn = (i: number): boolean => ((way >> i) & 1) === 1;
    const fits = (value: string): boolean => patterns.every((fit, i) => fit(value) === isOn(i));
    atoms.push({
      test: textTest(column, false, ways === 1 || fits, new Set(named.filter(fits))),
      answer: (test) => {
        const { others } = test as TextTest;
        return typeof others === 'boolean' ? others : isOn(patterns.indexOf(others));
      },
    });
  }
  return [...atoms, atomOf(textTest(column, true, false), null)];
}

export function hasPattern(test: Test): boolean {
  return test.type === 'text' && typeof test.others !== 'boolean';
}

/** The steps that it takes to read a test. */
export function sizeOf(test: Test): number {
  return 1 + (test.type === 'text' ? test.exceptions.size : test.ranges.length / 2);
}

/** The atoms of one or more tests of a column, or `undefined` if the budget runs out. */
export function atomsOf(tests: readonly Test[], budget: Budget): Atom[] | undefined {
  if (!budget.spend(SORTING_STEPS * tests.reduce((sum, test) => sum + sizeOf(test), 0))) {
    return undefined;
  }
  return tests[0].type === 'text'
    ? textAtoms(tests as TextTest[], budget)
    : rangeAtoms(tests as RangeTest[], budget);
}
