// Checks a where object and brings it into normal form. NOT is pushed down to the comparisons by De
// Morgan's laws, which hold in SQL's three-valued logic too. Below the last NOT, unknown is as good
// as false, so a test need only say which cells make it true.
import type { TableColumnInfo } from '@rangecast/core';
import { negate, rangeTest, textTest } from '../column-test.js';
import { EVERY_ROW, join, NO_ROW } from '../junction.js';
import {
  limitExceeded,
  MAX_DEPTH,
  MAX_TERMS,
  MAX_VALUES,
  TOO_DEEP,
  TOO_MANY_TERMS,
  TOO_MANY_VALUES,
} from '../limits.js';
import { noSuchColumn } from '../missing-column.js';
import type { Filter, Test } from '../normal-form.js';
import { EVERY_NUMBER, NO_RANGES } from '../ranges.js';
import {
  asAskedWith,
  classOf,
  invalidFilter,
  invalidOperand,
  unknownOperator,
  type Column,
} from './column.js';
import { compareNumber, listNumbers } from './numbers.js';
import { compareText, listText } from './text.js';

export type Fields = Readonly<Record<string, unknown>>;

/** A Map, a Promise and the like have no keys, and must not pass for a filter with none. */
function hasFields(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  return value.constructor === Object || classOf(value) === 'Object';
}

/** A column may be called AND, OR or NOT. No column takes an array, which tells the two apart. */
export function isConnective(key: string, value: unknown, isColumn: boolean): boolean {
  return (key === 'AND' || key === 'OR' || key === 'NOT') && (!isColumn || Array.isArray(value));
}

function testEmpty({ index, kind }: Column, isNegated: boolean): Test {
  return kind === 'text'
    ? textTest(index, !isNegated, isNegated)
    : rangeTest(index, !isNegated, isNegated ? EVERY_NUMBER : NO_RANGES);
}

function readMode(column: Column, mode: unknown, inherited: boolean): boolean {
  if (mode === undefined) return inherited;
  if (column.kind !== 'text' && !column.isEmpty) throw unknownOperator(column, 'mode');
  if (mode === 'default' || mode === 'insensitive') return mode === 'insensitive';
  throw invalidOperand(column, 'mode', mode, '"default" or "insensitive"');
}

/** One walk over a where object, which counts what it meets against the limits. */
class WhereReader {
  private depth = 0;
  private terms = 0;
  private values = 0;

  constructor(private readonly columns: ReadonlyMap<string, Column>) {}

  /** The filter, or `undefined` if the object holds no condition. */
  read(where: Fields, isNegated: boolean): Filter | undefined {
    const parts: Filter[] = [];
    for (const key in where) {
      const value = where[key];
      if (value === undefined) continue;
      let column = this.columns.get(key);
      if (isConnective(key, value, column !== undefined)) {
        const part = this.readConnective(key, value, isNegated);
        if (part) parts.push(part);
        continue;
      }
      column ??= this.missingColumn(key);
      if (hasFields(value)) {
        this.readOperators(column, value, isNegated, false, parts);
      } else {
        parts.push(this.readComparison(column, 'equals', value, isNegated, false));
      }
    }
    return parts.length === 0 ? undefined : join(isNegated ? 'or' : 'and', parts);
  }

  /** A table of no objects cannot tell its columns, so any name is taken for an empty one. */
  private missingColumn(name: string): Column {
    if (this.columns.size > 0) throw noSuchColumn(name, [...this.columns.values()]);
    return { name, kind: 'text', roundedFrom: Infinity, isFloat32: false, isEmpty: true, index: 0 };
  }

  /** As in Prisma, `NOT: [a, b]` is neither, and a branch that holds no condition is left out. */
  private readConnective(key: string, value: unknown, isNegated: boolean): Filter | undefined {
    const branches: readonly unknown[] = Array.isArray(value) ? value : [value];
    const parts: Filter[] = [];
    this.descend();
    for (const branch of branches) {
      this.countTerm();
      if (!hasFields(branch)) throw invalidFilter(`A filter under ${key}`, branch, 'an object');
      const part = this.read(branch, isNegated !== (key === 'NOT'));
      if (part) parts.push(part);
    }
    this.depth--;
    if (key !== 'OR' && parts.length === 0 && branches.length > 0) return undefined;
    return join((key === 'OR') === isNegated ? 'and' : 'or', parts);
  }

  /** Adds a test for each operator. As in Prisma, `not: { a, b }` negates each of a and b. */
  private readOperators(
    column: Column,
    operators: Fields,
    isNegated: boolean,
    inheritedMode: boolean,
    parts: Filter[],
  ): void {
    const ignoresCase = readMode(column, operators.mode, inheritedMode);
    for (const operator in operators) {
      const operand = operators[operator];
      if (operand === undefined || operator === 'mode') continue;
      const isOpposite = isNegated !== (operator === 'not' || operator === 'notIn');
      if (operator === 'not' && hasFields(operand)) {
        this.descend();
        this.readOperators(column, operand, isOpposite, ignoresCase, parts);
        this.depth--;
      } else if (operator === 'in' || operator === 'notIn') {
        parts.push(this.readList(column, operator, operand, isOpposite, ignoresCase));
      } else {
        parts.push(this.readComparison(column, operator, operand, isOpposite, ignoresCase));
      }
    }
  }

  private readComparison(
    column: Column,
    operator: string,
    operand: unknown,
    isNegated: boolean,
    ignoresCase: boolean,
  ): Test {
    this.countTerm();
    if (operand === null && (operator === 'equals' || operator === 'not')) {
      return testEmpty(column, isNegated);
    }
    const asked = asAskedWith(column, operand);
    const test =
      asked.kind === 'text'
        ? compareText(asked, operator, operand, ignoresCase)
        : compareNumber(asked, operator, operand);
    // In an empty column, a comparison and its opposite pass what `is not null` does: no row.
    if (column.isEmpty) return testEmpty(column, true);
    return isNegated ? negate(test) : test;
  }

  private readList(
    column: Column,
    operator: string,
    list: unknown,
    isNegated: boolean,
    ignoresCase: boolean,
  ): Filter {
    this.countTerm();
    if (list === null) return testEmpty(column, isNegated);
    if (!Array.isArray(list)) throw invalidOperand(column, operator, list, 'an array');
    // No cell is in an empty list, not even an empty cell.
    if (list.length === 0) return isNegated ? EVERY_ROW : NO_ROW;
    this.values += list.length;
    if (this.values > MAX_VALUES) throw limitExceeded(TOO_MANY_VALUES);

    const asked = asAskedWith(
      column,
      list.find((value) => value !== null),
    );
    const test =
      asked.kind === 'text'
        ? listText(asked, operator, list, ignoresCase)
        : listNumbers(asked, operator, list);
    if (column.isEmpty) return NO_ROW;
    if (!isNegated) return test;
    // No value is known to differ from a null.
    return list.includes(null) ? NO_ROW : negate(test);
  }

  private descend(): void {
    if (++this.depth > MAX_DEPTH) throw limitExceeded(TOO_DEEP);
  }

  private countTerm(): void {
    if (++this.terms > MAX_TERMS) throw limitExceeded(TOO_MANY_TERMS);
  }
}

/**
 * A function that checks a filter on these columns and gives its normal form.
 *
 * @param roundedFrom - The size from which the values of any column may have been rounded.
 */
export function createNormalizer(
  columns: readonly TableColumnInfo[],
  roundedFrom = Infinity,
): (where: unknown) => Filter {
  const byName = new Map<string, Column>(
    columns.map(({ name, kind, isRounded = false, isFloat32 = false, isEmpty = false }, index) => [
      name,
      { name, kind, roundedFrom: isRounded ? 0 : roundedFrom, isFloat32, isEmpty, index },
    ]),
  );
  return (where) => {
    if (where === undefined) return EVERY_ROW;
    if (hasFields(where)) {
      const filter = new WhereReader(byName).read(where, false) ?? EVERY_ROW;
      return byName.size > 0 ? filter : NO_ROW;
    }
    const wanted = typeof where === 'string' ? 'SQL text through parseWhere' : 'an object';
    throw invalidFilter('The filter', where, wanted);
  };
}
