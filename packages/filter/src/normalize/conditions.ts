// Takes a where object apart as it was written. Its normal form cannot tell which column a condition
// was on once that condition passes every row or none, as `in: []` does.
import { isConnective, type Fields } from './normalize.js';

/** One of the filters that a row must all pass. */
interface Condition {
  readonly where: Fields;
  /** The column that it names, if it names just one. */
  readonly column: string | undefined;
}

type Names = ReadonlyMap<string, unknown>;

const branchesOf = (value: unknown): Fields[] => [value].flat() as Fields[];

function addNames(where: Fields, columns: Names, names: Set<string>): Set<string> {
  for (const key in where) {
    const value = where[key];
    if (value === undefined) continue;
    if (!isConnective(key, value, columns.has(key))) names.add(key);
    else for (const branch of branchesOf(value)) addNames(branch, columns, names);
  }
  return names;
}

/** The conditions of a filter that a normalizer has accepted: its keys, and those under AND. */
export function conditionsOf(filter: unknown, columns: Names): Condition[] {
  const conditions: Condition[] = [];
  const add = (where: Fields): void => {
    const names = [...addNames(where, columns, new Set())];
    conditions.push({ where, column: names.length === 1 ? names[0] : undefined });
  };
  const visit = (where: Fields): void => {
    for (const key in where) {
      const value = where[key];
      if (value === undefined) continue;
      if (key === 'OR' || !isConnective(key, value, columns.has(key))) add({ [key]: value });
      else if (key === 'AND') branchesOf(value).forEach(visit);
      else for (const branch of branchesOf(value)) add({ NOT: [branch] });
    }
  };
  visit((filter ?? {}) as Fields);
  return conditions;
}
