// The two ways to write numbers and dates, and the errors for a cell that fits none, or both.
import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import { spell, type ListOptions } from '../options.js';
import type { DateCell } from './dates.js';

/** The two ways to write each type of value, in the order of its `Readings`. */
export const CONVENTIONS = {
  number: {
    option: 'decimal',
    values: ['point', 'comma'],
    traits: ['a decimal point', 'a decimal comma'],
  },
  date: {
    option: 'dateOrder',
    values: ['dmy', 'mdy'],
    traits: ['the day first', 'the month first'],
  },
} as const;

export type WrittenType = keyof typeof CONVENTIONS;

/** What a cell's place is counted in. */
export type Unit = 'Line' | 'Row';

export interface Cell<Content = string> {
  readonly text: Content;
  readonly line: number;
}

/** What an error needs to know of a cell's column. */
interface Source {
  readonly name: string;
  readonly options: ListOptions;
  readonly unit: Unit;
}

function at({ name, unit }: Source, { text, line }: Cell<unknown>): string {
  return `${unit} ${line}: ${describe(text)} in column ${describe(name)}`;
}

export function invalidCell(source: Source, cell: Cell<unknown>, wanted: string): RangecastError {
  return new RangecastError(
    'INVALID_VALUE',
    `${at(source, cell)} is not a ${wanted}; correct it, or skip such rows with ${spell(source.options, 'skipInvalid', true)}.`,
  );
}

/** For a cell that needs the other convention than the one that `proof`, or else an option, gave. */
export function contradiction(
  source: Source,
  cell: Cell,
  { type, convention, proof }: { type: WrittenType; convention: 0 | 1; proof: Cell | undefined },
): RangecastError {
  const { option, values, traits } = CONVENTIONS[type];
  const stated = spell(source.options, option, values[convention]);
  const skip = spell(source.options, 'skipInvalid', true);
  const against = proof
    ? `${describe(proof.text)} on ${source.unit.toLowerCase()} ${proof.line} has ${traits[convention]}; correct one, or skip such rows with ${stated} and ${skip}`
    : `${stated} was given; change that, or skip such rows with ${skip}`;
  return new RangecastError(
    'INVALID_VALUE',
    `${at(source, cell)} needs ${traits[1 - convention]}, but ${against}.`,
  );
}

export function ambiguous(source: Source, cell: Cell, type: WrittenType): RangecastError {
  const { option, values, traits } = CONVENTIONS[type];
  const [first, second] = values.map((value) => spell(source.options, option, value));
  return new RangecastError(
    'SOURCE_AMBIGUOUS',
    `${at(source, cell)} may have ${traits.join(' or ')}; settle it with ${first} or ${second}.`,
  );
}

export function shortYear(source: Source, cell: Cell, needs: DateCell['needs']): RangecastError {
  const { options } = source;
  const century = `the earliest year it may mean, as in ${spell(options, 'centuryStart', 1950)}`;
  const order = `the order, as in ${spell(options, 'dateOrder', 'dmy')} (or mdy, ymd)`;
  const wanted = needs === 'dateOrder' ? [order] : [];
  if (options.centuryStart === undefined) wanted.push(century);
  return new RangecastError(
    'SOURCE_AMBIGUOUS',
    `${at(source, cell)} has a two-digit year; give ${wanted.join(', and ')}.`,
  );
}
