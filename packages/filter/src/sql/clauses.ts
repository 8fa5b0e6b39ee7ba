// Puts where objects together, as flat as a person would write them. Connectives always get an
// array, which no column takes, so the result is right even if a column is called AND, OR or NOT.
import type { Where } from '../where.js';

/** A constant stays a boolean until the end, because Prisma ignores a nested `AND: []` or `OR: []`. */
export type Clause = Where | boolean;

type Entry = Where[string];

function isOperators(entry: Entry): entry is Where {
  return typeof entry === 'object' && entry?.constructor === Object;
}

/** One object with the operators of both, if they do not clash. */
function mergeOperators(a: Entry, b: Entry): Where | undefined {
  if (!isOperators(a) || !isOperators(b) || 'mode' in a || 'mode' in b) return undefined;
  return Object.keys(b).some((operator) => operator in a) ? undefined : { ...a, ...b };
}

export function allOf(clauses: readonly Clause[]): Clause {
  if (clauses.includes(false)) return false;
  const parts = clauses.filter((clause) => typeof clause !== 'boolean');
  if (parts.length <= 1) return parts.at(0) ?? true;

  const entries = new Map<string, Entry>();
  for (const [key, entry] of parts.flatMap((part) => Object.entries(part))) {
    const merged = entries.has(key) ? mergeOperators(entries.get(key), entry) : entry;
    if (merged === undefined) return { AND: parts };
    entries.set(key, merged);
  }
  return Object.fromEntries(entries);
}

export function anyOf(clauses: readonly Clause[]): Clause {
  if (clauses.includes(true)) return true;
  const parts = clauses.filter((clause) => typeof clause !== 'boolean');
  return parts.length > 1 ? { OR: parts } : (parts.at(0) ?? false);
}

export function not(clause: Clause): Clause {
  return typeof clause === 'boolean' ? !clause : { NOT: [clause] };
}

/** Neither true nor false of any row, as a comparison with null is, even under NOT. */
export function unknownOn(column: string): Where {
  return { [column]: { in: [null] } };
}

export function toWhere(clause: Clause): Where {
  if (typeof clause !== 'boolean') return clause;
  return clause ? { AND: [] } : { OR: [] };
}
