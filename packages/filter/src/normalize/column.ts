// A column as the normalizer knows it, and the errors for what it cannot be asked.
import { RangecastError, type TableColumnInfo, type TableColumnKind } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';

export interface Column extends Required<Omit<TableColumnInfo, 'isRounded'>> {
  readonly index: number;
  /** Finite values of this size or more may have been rounded. It is 0 in a rounded column. */
  readonly roundedFrom: number;
}

const TIME = 'a Date, a real ISO date such as "2024-03-01", or milliseconds';

const VALUES: Record<TableColumnKind, string> = {
  number: 'a number',
  integer: 'a number',
  date: TIME,
  timestamp: TIME,
  text: 'a string',
  boolean: 'true or false',
};

/** An empty column's kind is a guess, so its operand tells what the filter takes it for. */
export function asAskedWith(column: Column, operand: unknown): Column {
  if (!column.isEmpty) return column;
  const type = typeof operand;
  return { ...column, kind: type === 'string' ? 'text' : type === 'boolean' ? type : 'timestamp' };
}

/** An object's built-in class, which `instanceof` misses if the object is from another realm. */
export function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function invalidFilter(place: string, value: unknown, wanted: string): RangecastError {
  const type = classOf(value);
  let shown = describe(value);
  if (type === 'Date') shown = Number.isNaN(Number(value)) ? 'an invalid Date' : 'a Date';
  else if (shown === 'an object' && type !== 'Object') shown = `an object of class ${type}`;
  return new RangecastError('INVALID_QUERY', `${place} is ${shown}; pass ${wanted}.`);
}

export function invalidOperand(
  { name, kind }: Column,
  operator: string,
  operand: unknown,
  wanted = VALUES[kind],
): RangecastError {
  return invalidFilter(`For ${kind} column ${describe(name)}, ${operator}`, operand, wanted);
}

export function unknownOperator({ name, kind }: Column, operator: string): RangecastError {
  const order = kind === 'boolean' ? '' : ', lt, lte, gt, gte';
  const text = kind === 'text' ? ', startsWith, endsWith, contains, like, mode' : '';
  return new RangecastError(
    'INVALID_QUERY',
    `There is no operator ${describe(operator)} for ${kind} column ${describe(name)}; use equals, not, in, notIn${order}${text}.`,
  );
}

/** Whether a caller's value is a list of columns, each with a name and a known kind. */
export function isColumnList(columns: unknown): columns is readonly TableColumnInfo[] {
  const isColumn = (column?: Partial<TableColumnInfo> | null): boolean =>
    typeof column?.name === 'string' && Object.hasOwn(VALUES, column.kind ?? '');
  return Array.isArray(columns) && columns.every(isColumn);
}
