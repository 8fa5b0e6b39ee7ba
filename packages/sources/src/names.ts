import { RangecastError } from '@rangecast/core';
import { describe, listNames } from '@rangecast/core/internal';
import { trim } from './cells/text.js';

/** A column's name or position. */
export type Choice = string | number;

/** A table's column names, and their line if they are on one. */
interface Names {
  readonly cells: readonly string[];
  readonly line?: number;
}

/** Upper case goes last, because it is where ß meets SS. */
export function fold(name: string): string {
  return trim(name).normalize('NFKC').replace(/\s+/g, ' ').toLowerCase().toUpperCase();
}

/** Whether a choice can be a position. A numeral can be a name too, as 2020 often is. */
export function isNumeral(choice: Choice): boolean {
  return /^[1-9]\d*$/.test(String(choice).trim());
}

/** The indexes of the cells that are this name: exactly if any is, else in any case or spacing. */
export function matches({ cells }: Names, choice: Choice): number[] {
  if (typeof choice === 'number') return [];
  const indexes = [...cells.keys()];
  const exact = indexes.filter((i) => trim(cells[i]) === choice.trim());
  const folded = fold(choice);
  return exact.length > 0 ? exact : indexes.filter((i) => fold(cells[i]) === folded);
}

export function listCells({ cells }: Names): string {
  return listNames(cells.map(trim));
}

/** The index of a chosen column, in a table that starts with `top`. */
export function indexOf(choice: Choice, top: Names, isHeader = true): number {
  const place = top.line === undefined ? 'the table' : `line ${top.line}`;
  const found = isHeader ? matches(top, choice) : [];
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    throw new RangecastError(
      'SOURCE_AMBIGUOUS',
      `There are ${found.length} columns named ${describe(choice)} in ${place}; choose one by its position, ${found.map((i) => i + 1).join(' or ')}.`,
    );
  }
  if (isNumeral(choice) && Number(choice) <= top.cells.length) return Number(choice) - 1;
  const remedy = isHeader ? '' : '. With no header, choose columns by position, counted from 1';
  throw new RangecastError(
    'UNKNOWN_COLUMN',
    `There is no column ${describe(choice)}; ${place} has ${listCells(top)}${remedy}.`,
  );
}

/** Trims names. A blank one becomes `column3`, and a repeat of `price` becomes `price_2`. */
export function distinctNames(written: readonly string[]): string[] {
  const trimmed = written.map(trim);
  const spelled = new Set(trimmed);
  const taken = new Set<string>();
  const copies = new Map<string, number>();
  return trimmed.map((own, index) => {
    const stem = own || `column${index + 1}`;
    let name = stem;
    while (taken.has(name) || (name !== own && spelled.has(name))) {
      const copy = (copies.get(stem) ?? 1) + 1;
      copies.set(stem, copy);
      name = `${stem}_${copy}`;
    }
    taken.add(name);
    return name;
  });
}

/** Refuses files in which one position leads to different columns. */
export function checkSameNames(files: readonly { path: string; names: string[] }[]): void {
  const [first] = files;
  for (const { path, names } of files) {
    const d = names.findIndex((name, at) => fold(name) !== fold(first.names[at]));
    if (d < 0) continue;
    throw new RangecastError(
      'SOURCE_AMBIGUOUS',
      `One position is ${describe(first.names[d])} in ${first.path} but ${describe(names[d])} in ${path}; choose the columns by name.`,
    );
  }
}
