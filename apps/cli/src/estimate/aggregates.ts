// `--sum` and `--group-by`, and the same keys of a query line.
import type { TableColumnInfo, TableColumnKind } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import type { Where } from '@rangecast/filter';
import type { Loaded } from '@rangecast/methods';
import type { Group, TableSummary } from '@rangecast/table';
import { findColumn } from '../find-column.js';
import { invalidQuery as refuse } from '../queries.js';
import { hasSums } from '../statistics.js';
import { isTemporal } from '../wording.js';

/** The columns to sum and to group by. */
export interface Wanted {
  readonly sum?: string | undefined;
  readonly groupBy?: string | undefined;
}

export interface Aggregates {
  /** With the kind of their column. A table's dates have no sum, and no rows have no average. */
  readonly sums?: {
    readonly sum?: number | undefined;
    readonly average: number | null;
    readonly kind: TableColumnKind;
  };
  readonly grouping?: { readonly groups: readonly Group[]; readonly kind: TableColumnKind };
}

/** What a query line asks for. As in JSON generally, `null` is as good as no key. */
export function wantedBy(query: Record<string, unknown>, flags: Wanted): Wanted {
  const [sum, groupBy] = (['sum', 'groupBy'] as const).map((key) => {
    const name = query[key] ?? flags[key];
    if (name === undefined || typeof name === 'string') return name;
    throw refuse(`"${key}" is ${describe(name)}; write the name of one column`);
  });
  return { sum, groupBy };
}

/** To ignore these would pass a count off as their answer. A spline gives its own sum unasked. */
export function whyNot(saved: Loaded, { sum, groupBy }: Wanted): string | undefined {
  if (saved.kind === 'table') return undefined;
  const remedy = 'build a table summary with --method table';
  if (groupBy !== undefined) return `a ${saved.kind} histogram has no groups; ${remedy}`;
  if (sum === undefined) return undefined;
  if (!hasSums(saved)) return `a ${saved.kind} histogram has no sums; ${remedy}`;
  if (findColumn(saved.columns, sum) === 0) return undefined;
  return `a spline has the sum of its own column, ${describe(saved.columns[0].name)}, and not of ${describe(sum)}; ${remedy}`;
}

export function aggregate(table: TableSummary, where: Where, { sum, groupBy }: Wanted): Aggregates {
  // The summary refuses a name that it does not have, and names the nearest.
  const columnOf = (name: string): TableColumnInfo =>
    table.columns[findColumn(table.columns, name)] ?? { name, kind: 'number' };
  const sumsOf = ({ name, kind }: TableColumnInfo): Aggregates['sums'] => ({
    sum: isTemporal(kind) ? undefined : table.sum(name, where),
    average: table.average(name, where) ?? null,
    kind,
  });
  const groupsOf = ({ name, kind }: TableColumnInfo): Aggregates['grouping'] => ({
    groups: table.groupBy(name, where),
    kind,
  });
  return {
    sums: sum === undefined ? undefined : sumsOf(columnOf(sum)),
    grouping: groupBy === undefined ? undefined : groupsOf(columnOf(groupBy)),
  };
}
