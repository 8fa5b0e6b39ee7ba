// The workloads' where objects as SQL that both DuckDB and PostgreSQL read.
import type { Where } from '@rangecast/filter';

export type Literal = string | number | boolean | Date;

const COMPARISONS = new Map(
  Object.entries({ equals: '=', not: '<>', lt: '<', lte: '<=', gt: '>', gte: '>=' }),
);
const LISTS = new Map(Object.entries({ in: 'IN', notIn: 'NOT IN' }));

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** Numbers are quoted too, so that each is read as its column's type and no column is converted. */
export function quoteValue(value: Literal): string {
  const text = value instanceof Date ? value.toISOString().slice(0, -1) : String(value);
  return `'${text.replaceAll("'", "''")}'`;
}

function testSql(column: string, operator: string, operand: unknown, type?: string): string {
  if (operand === null) return `${column} IS ${operator === 'not' ? 'NOT ' : ''}NULL`;
  const literal = (value: Literal): string => quoteValue(value) + (type ? `::${type}` : '');
  const [list, comparison] = [LISTS.get(operator), COMPARISONS.get(operator)];
  if (list) return `${column} ${list} (${(operand as Literal[]).map(literal).join(', ')})`;
  if (comparison) return `${column} ${comparison} ${literal(operand as Literal)}`;
  throw new Error(`No workload uses the operator ${operator}, so it has no SQL.`);
}

/** `types` has, by quoted column name, the types that some columns' values are cast to. */
export function whereSql(where: Where, types?: ReadonlyMap<string, string>): string {
  return Object.entries(where)
    .flatMap(([key, value]) => {
      if (Array.isArray(value)) {
        const parts = value.map((part: Where) => `(${whereSql(part, types)})`);
        return `(${parts.join(key === 'OR' ? ' OR ' : ' AND ')})`;
      }
      const column = quoteName(key);
      const hasOperators = typeof value === 'object' && value !== null && !(value instanceof Date);
      return Object.entries(hasOperators ? value : { equals: value }).map(([operator, operand]) =>
        testSql(column, operator, operand, types?.get(column)),
      );
    })
    .join(' AND ');
}
