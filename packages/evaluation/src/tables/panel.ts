// Filters as a panel of checkboxes and sliders makes them. The shares here are arbitrary: they make
// each operator common enough to show in a 95th percentile.
import type { Where } from '@rangecast/filter';
import type { Random } from '../papers/draws.js';
import { drawIndex, isCategorical, operandOf, type Condition } from './conditions.js';
import type { EncodedColumn } from './dictionary.js';

const MOST_TESTS = 4;
const MOST_TICKED = 5;

/** A column of numbers with this few values gets checkboxes half of the time. */
const FEW_VALUES = 32;

/** The share of a column's tests that ask about its empty cells, if it has any. */
const ABOUT_EMPTY = 0.2;
/** The share of checkbox tests that tick several values, and the share that are negated. */
const SEVERAL = 0.35;
const NEGATED = 0.2;
/** The share of filters, of two tests or more, in which two are joined by OR. */
const WITH_OR = 0.3;

/** The code of a random cell that is not empty, so that common values are picked often. */
function drawCode({ codes, dictionary }: EncodedColumn, random: Random): number {
  const code = codes[drawIndex(codes.length, random)];
  return code < dictionary.length ? code : drawIndex(dictionary.length, random);
}

/** A list also has values that are picked evenly, and so are often rare. */
function checkboxes(column: EncodedColumn, random: Random): Condition {
  const { dictionary } = column;
  const ticked = new Set([drawCode(column, random)]);
  if (dictionary.length > 2 && random() < SEVERAL) {
    for (let more = 1 + drawIndex(MOST_TICKED - 1, random); more > 0; more--) {
      ticked.add(drawIndex(dictionary.length, random));
    }
  }
  const values = Array.from(ticked, (code) => operandOf(column, dictionary[code]));
  if (random() < NEGATED) return values.length > 1 ? { notIn: values } : { not: values[0] };
  return values.length > 1 ? { in: values } : values[0];
}

function slider(column: EncodedColumn, random: Random): Condition {
  const [low, high] = [drawCode(column, random), drawCode(column, random)]
    .sort((a, b) => a - b)
    .map((code) => operandOf(column, column.dictionary[code]) as number | Date);
  const choices = [
    { gte: low, lte: high },
    { gte: low, lte: high },
    { gte: low },
    { gt: high },
    { lt: low },
    { lte: high },
  ];
  return choices[drawIndex(choices.length, random)];
}

function conditionOn(column: EncodedColumn, random: Random): Condition {
  const values = column.dictionary.length;
  if (values === 0 || (column.counts[values] > 0 && random() < ABOUT_EMPTY)) {
    return random() < 0.5 ? null : { not: null };
  }
  const hasCheckboxes = isCategorical(column) || (values <= FEW_VALUES && random() < 0.5);
  return (hasCheckboxes ? checkboxes : slider)(column, random);
}

export function panelFilter(columns: readonly EncodedColumn[], random: Random): Where {
  const tests = columns
    .slice(0, 1 + drawIndex(Math.min(columns.length, MOST_TESTS), random))
    .map((column): [string, Condition] => [column.name, conditionOn(column, random)]);
  if (tests.length === 1 || random() >= WITH_OR) return Object.fromEntries(tests);

  const either = { OR: tests.splice(0, 2).map((test) => Object.fromEntries([test])) };
  const rest = Object.fromEntries(tests);
  // A column may itself be called OR.
  return 'OR' in rest ? { AND: [rest, either] } : { ...rest, ...either };
}
