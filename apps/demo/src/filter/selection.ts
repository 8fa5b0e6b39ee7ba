// What the user has ticked and brushed, and the filter that it stands for.
import type { Where } from '@rangecast/filter';
import type { Value } from './facets.js';

/** From `from` up to, but not including, `to`. */
export interface Brush {
  readonly from: number;
  readonly to: number;
  readonly areDates?: boolean;
}

export type Ticks = ReadonlySet<Value>;

export type Choice = Brush | Ticks;

/** By column. It is replaced and never changed, so identity tells what is new. */
export type Selection = ReadonlyMap<string, Choice>;

export const NO_SELECTION: Selection = new Map();

export function isBrush(choice: Choice): choice is Brush {
  return 'from' in choice;
}

/** With a column's choice replaced. No ticks, or a brush that is open at both ends, clears it. */
export function choose(selection: Selection, name: string, choice?: Choice): Selection {
  const chosen = new Map(selection);
  if (choice && narrows(choice)) chosen.set(name, choice);
  else chosen.delete(name);
  return chosen;
}

function narrows(choice: Choice): boolean {
  return isBrush(choice) ? choice.from > -Infinity || choice.to < Infinity : choice.size > 0;
}

export function whereOf(selection: Selection): Where {
  const conditions = Array.from(selection, ([name, choice]) =>
    isBrush(choice) ? within(name, choice) : among(name, choice),
  );
  const entries = conditions.flatMap((condition) => Object.entries(condition));
  // An object has room for one OR, and a column may be called that too.
  const areDistinct = new Set(entries.map(([key]) => key)).size === entries.length;
  return areDistinct ? Object.fromEntries(entries) : { AND: conditions };
}

function within(name: string, { from, to, areDates }: Brush): Where {
  const ends = Object.entries({ gte: from, lt: to })
    .filter(([, end]) => Number.isFinite(end))
    .map(([operator, end]) => [operator, areDates ? new Date(end) : end] as const);
  return { [name]: Object.fromEntries(ends) };
}

/** As in SQL, a `null` in a list equals nothing, so empty cells need a condition of their own. */
function among(name: string, ticks: Ticks): Where {
  const values = [...ticks].filter((value) => value !== null && value !== undefined);
  const [listed, empty] = [{ [name]: { in: values } }, { [name]: null }];
  if (!ticks.has(null)) return listed;
  return values.length === 0 ? empty : { OR: [listed, empty] };
}
