import { RangecastError, type TableColumnInfo } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';

/** More names than this would bury the message. */
const MOST_LISTED = 8;

/** Only this much of a name is compared, so that a huge one is refused quickly. */
const MOST_COMPARED = 64;

/** Levenshtein's distance, in any letter case. */
function editDistance(a: string, b: string): number {
  const [from, to] = [a, b].map((name) => name.slice(0, MOST_COMPARED).toLowerCase());
  let above = Array.from({ length: to.length + 1 }, (_, j) => j);
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + Number(from[i] !== to[j])));
    }
    above = row;
  }
  return above[to.length];
}

/** Says that no column has this name, and names the likely one, or else several, nearest first. */
export function describeMissing(name: string, columns: readonly TableColumnInfo[]): string {
  const ranked = columns
    .map((column) => ({ shown: describe(column.name), distance: editDistance(name, column.name) }))
    .sort((a, b) => a.distance - b.distance);
  const listed = ranked.slice(0, MOST_LISTED).map(({ shown }) => shown);
  const rest = ranked.length > MOST_LISTED ? ` and ${ranked.length - MOST_LISTED} more` : '';
  const remedy =
    ranked[0]?.distance < name.length / 2
      ? `the nearest is ${listed[0]}`
      : `the columns are ${listed.join(', ') || 'none'}${rest}`;
  return `no column ${describe(name)}; ${remedy}`;
}

/** The error for a name that none of the columns has. */
export function noSuchColumn(name: string, columns: readonly TableColumnInfo[]): RangecastError {
  return new RangecastError('UNKNOWN_COLUMN', `There is ${describeMissing(name, columns)}.`);
}
