// Gives the two sides of a comparison their meaning, from the histogram's columns.
import type { ColumnInfo } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import { parseDate } from '@rangecast/sources/node';
import { isTemporal } from '../wording.js';
import { malformed, type Token } from './tokens.js';

export function isColumn({ type }: Token): boolean {
  return type === 'word' || type === 'name';
}

/** The index of the column that a token names: exactly if any is, else in any letter case. */
export function columnOf({ text, position }: Token, columns: readonly ColumnInfo[]): number {
  const names = columns.map(({ name }) => name);
  if (names.includes(text)) return names.indexOf(text);

  const fold = (name: string): string => name.normalize('NFKC').toLowerCase().toUpperCase();
  const alike = names.filter((name) => fold(name) === fold(text));
  if (alike.length === 1) return names.indexOf(alike[0]);
  throw malformed(
    position,
    alike.length > 1
      ? `${describe(text)} may be ${alike.map(describe).join(' or ')}; match its letter case`
      : `there is no column ${describe(text)}; the columns are ${names.map(describe).join(', ')}`,
  );
}

export function valueOf({ type, text, position }: Token, { name, kind }: ColumnInfo): number {
  const column = `column ${describe(name)}`;
  if (!isTemporal(kind)) {
    if (type === 'number') return Number(text.replace('−', '-'));
    throw malformed(position, `${column} holds numbers; compare it with a number, with no quotes`);
  }
  // A bare number is refused: whoever writes `day > 2001` does not mean milliseconds.
  const time = type === 'string' ? parseDate(text) : undefined;
  if (time !== undefined) return time;
  const fault =
    type === 'string'
      ? `${describe(text)} is not a real date with one meaning`
      : `${column} holds ${kind}s`;
  throw malformed(position, `${fault}; write '2001-03-01' or '2001-03-01 14:30', in single quotes`);
}
