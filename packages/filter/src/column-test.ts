// Tests of one column: making, applying and merging them.
import type { Junction, Ranges, RangeTest, Test, TextTest } from './normal-form.js';
import { complement, fromValues, distinct, includes, intersection, union } from './ranges.js';

export const NO_TIES: readonly number[] = [];
const NO_EXCEPTIONS: ReadonlySet<string> = /* @__PURE__ */ new Set();

export function rangeTest(
  column: number,
  passesEmpty: boolean,
  ranges: Ranges,
  ties = NO_TIES,
): RangeTest {
  return { type: 'ranges', column, passesEmpty, ranges, ties };
}

export function textTest(
  column: number,
  passesEmpty: boolean,
  others: TextTest['others'],
  exceptions = NO_EXCEPTIONS,
): TextTest {
  return { type: 'text', column, passesEmpty, exceptions, others };
}

function ask(others: TextTest['others'], value: string): boolean {
  return typeof others === 'boolean' ? others : others(value);
}

/** Whether a cell of the test's column passes. `null` and NaN are empty, and `ties` play no part. */
export function passes(test: Test, value: number | string | null): boolean {
  if (value === null || Number.isNaN(value)) return test.passesEmpty;
  return test.type === 'ranges'
    ? includes(test.ranges, value as number)
    : ask(test.others, value as string) !== test.exceptions.has(value as string);
}

export function hasTies(test: Test): boolean {
  return test.type === 'ranges' && test.ties.length > 0;
}

/** The values that pass however they were rounded. */
export function certainRanges({ ranges, ties }: RangeTest): Ranges {
  return ties.length === 0 ? ranges : intersection(ranges, complement(fromValues(ties)));
}

/** The values that may have passed before they were rounded. */
export function possibleRanges({ ranges, ties }: RangeTest): Ranges {
  return ties.length === 0 ? ranges : union(ranges, fromValues(ties));
}

/** Passes the values that `test` fails. An empty cell is unknown to both, so it fares as before. */
export function negate(test: Test): Test {
  const { column, passesEmpty } = test;
  if (test.type === 'ranges') {
    return rangeTest(column, passesEmpty, complement(test.ranges), test.ties);
  }
  const { others, exceptions } = test;
  const opposite = typeof others === 'boolean' ? !others : (value: string) => !others(value);
  return textTest(column, passesEmpty, opposite, exceptions);
}

/** The answer that the test certainly gives every cell that is not empty, if there is one. */
function answerForValues(test: Test): boolean | undefined {
  if (test.type === 'text') {
    return typeof test.others === 'boolean' && test.exceptions.size === 0 ? test.others : undefined;
  }
  const { ranges, ties } = test;
  if (ties.length > 0) return undefined;
  if (ranges.length === 0) return false;
  return ranges[0] === -Infinity && ranges[1] === Infinity ? true : undefined;
}

/** Whether the test asks at most whether a cell is empty. */
export function treatsValuesAlike(test: Test): boolean {
  return answerForValues(test) !== undefined;
}

/** Whether the test certainly gives every cell the answer that it gives an empty one. */
export function isConstant(test: Test): boolean {
  return answerForValues(test) === test.passesEmpty;
}

/** One test for two of the same column. */
export function merge(type: Junction['type'], a: Test, b: Test): Test {
  const isOr = type === 'or';
  const passesEmpty = a.passesEmpty === isOr ? isOr : b.passesEmpty;
  if (a.type === 'text') return mergeText(isOr, passesEmpty, a, b as TextTest);
  const { ranges, ties } = b as RangeTest;
  return rangeTest(
    a.column,
    passesEmpty,
    isOr ? union(a.ranges, ranges) : intersection(a.ranges, ranges),
    ties.length === 0 ? a.ties : distinct(a.ties.concat(ties)),
  );
}

/** `decisive` is the answer that either test can give for both: true for OR, and false for AND. */
function mergeText(decisive: boolean, passesEmpty: boolean, a: TextTest, b: TextTest): TextTest {
  const others = mergeOthers(decisive, a.others, b.others);
  const exceptions = new Set<string>();
  for (const named of [a.exceptions, b.exceptions]) {
    for (const value of named) {
      const answer = passes(a, value) === decisive ? decisive : passes(b, value);
      if (answer !== ask(others, value)) exceptions.add(value);
    }
  }
  return textTest(a.column, passesEmpty, others, exceptions);
}

function mergeOthers(
  decisive: boolean,
  a: TextTest['others'],
  b: TextTest['others'],
): TextTest['others'] {
  if (typeof a === 'boolean') return a === decisive ? a : b;
  if (typeof b === 'boolean') return b === decisive ? b : a;
  return (value) => (a(value) === decisive ? decisive : b(value));
}
