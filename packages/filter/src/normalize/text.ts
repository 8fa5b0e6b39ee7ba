// The operators on text.
import { textTest } from '../column-test.js';
import { matches, plainForm, readPattern } from '../like.js';
import type { TextTest } from '../normal-form.js';
import { invalidOperand, unknownOperator, type Column } from './column.js';

type Predicate = (value: string) => boolean;

/** Orders text by code point. JavaScript's `<` puts an emoji before U+E000 to U+FFFF. */
export function compareCodePoints(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

/** SQL's `lower`, which maps each letter alone. JavaScript's makes two exceptions to that. */
function lower(text: string): string {
  return text.replaceAll('İ', 'i').replaceAll('Σ', 'σ').toLowerCase();
}

function predicateOf(operator: string, text: string): Predicate | undefined {
  switch (operator) {
    case 'startsWith':
      return (value) => value.startsWith(text);
    case 'endsWith':
      return (value) => value.endsWith(text);
    case 'contains':
      return (value) => value.includes(text);
    case 'lt':
      return (value) => compareCodePoints(value, text) < 0;
    case 'lte':
      return (value) => compareCodePoints(value, text) <= 0;
    case 'gt':
      return (value) => compareCodePoints(value, text) > 0;
    case 'gte':
      return (value) => compareCodePoints(value, text) >= 0;
    default:
      return undefined;
  }
}

function testBy({ index }: Column, predicate: Predicate, ignoresCase: boolean): TextTest {
  return textTest(index, false, ignoresCase ? (value) => predicate(lower(value)) : predicate);
}

function testAmong(column: Column, values: ReadonlySet<string>, ignoresCase: boolean): TextTest {
  if (!ignoresCase) return textTest(column.index, false, false, values);
  const lowered = new Set(Array.from(values, lower));
  return testBy(column, (value) => lowered.has(value), true);
}

function testLike(column: Column, text: string, ignoresCase: boolean): TextTest {
  const pattern = readPattern(ignoresCase ? lower(text) : text, '\\');
  if (!pattern) throw invalidOperand(column, 'like', text, 'a pattern with no lone \\ at its end');
  const plain = plainForm(pattern);
  return plain
    ? compareText(column, ...plain, ignoresCase)
    : testBy(column, (value) => matches(pattern, value), ignoresCase);
}

export function compareText(
  column: Column,
  operator: string,
  operand: unknown,
  ignoresCase: boolean,
): TextTest {
  const isEquality = operator === 'equals' || operator === 'not';
  if (typeof operand !== 'string') {
    const isKnown = isEquality || operator === 'like' || predicateOf(operator, '');
    throw isKnown ? invalidOperand(column, operator, operand) : unknownOperator(column, operator);
  }
  if (isEquality) return testAmong(column, new Set<string>().add(operand), ignoresCase);
  if (operator === 'like') return testLike(column, operand, ignoresCase);

  const predicate = predicateOf(operator, ignoresCase ? lower(operand) : operand);
  if (!predicate) throw unknownOperator(column, operator);
  if (operand !== '') return testBy(column, predicate, ignoresCase);
  // An empty search box must not cost the answer its certainty. All text but '' fares as 'a' does.
  const others = predicate('a');
  return textTest(column.index, false, others, new Set(predicate('') === others ? [] : ['']));
}

/** Tests for any of a list's values, leaving out its nulls. */
export function listText(
  column: Column,
  operator: string,
  list: readonly unknown[],
  ignoresCase: boolean,
): TextTest {
  const values = new Set<string>();
  for (let i = 0; i < list.length; i++) {
    const value = list[i];
    if (typeof value === 'string') values.add(value);
    else if (value !== null) throw invalidOperand(column, `${operator}[${i}]`, value);
  }
  return testAmong(column, values, ignoresCase);
}
