import type { CountedBox } from '@rangecast/adaptive';
import { RangecastError, type Box, type ColumnInfo } from '@rangecast/core';
import { describe, MAX_ROWS, stepOf } from '@rangecast/core/internal';
import { parseDate, readLines, type Line } from '@rangecast/sources/node';
import { about } from './failure.js';
import { withProgress } from './terminal.js';
import { counted, isTemporal } from './wording.js';

const SHAPE = 'write one {"min":[..],"max":[..]}';

export type Refuse = (cause: string) => Error;

function atLine(line: number): Refuse {
  return (cause) => new RangecastError('INVALID_QUERY', `Line ${line}: ${cause}.`);
}

/** The box with every side open. */
export function everywhere(dimensions: number): Box {
  const corner = (side: number): number[] => Array<number>(dimensions).fill(side);
  return { min: corner(-Infinity), max: corner(Infinity) };
}

export function parseQuery(text: string, refuse: Refuse, shape = SHAPE): Record<string, unknown> {
  let query: unknown;
  try {
    query = JSON.parse(text);
  } catch {
    throw refuse(`${describe(text)} is not valid JSON; ${shape}`);
  }
  if (typeof query !== 'object' || query === null || Array.isArray(query)) {
    throw refuse(`${describe(query)} is not a query; ${shape}`);
  }
  return query as Record<string, unknown>;
}

/** A box's `min` or `max`, with a value for each column that is yet to be checked. */
export function cornerOf(
  query: Record<string, unknown>,
  side: 'min' | 'max',
  columns: readonly { readonly name: string }[],
  refuse: Refuse,
): unknown[] {
  const values = query[side];
  if (!Array.isArray(values)) throw refuse(`there is no "${side}" array; ${SHAPE}`);
  if (values.length === columns.length) return values;
  const names = columns.map(({ name }) => describe(name)).join(', ');
  throw refuse(`"${side}" has ${counted(values.length, 'value')}, but the columns are ${names}`);
}

export function toBox(
  query: Record<string, unknown>,
  columns: readonly ColumnInfo[],
  refuse: Refuse,
): Box {
  const corner = (side: 'min' | 'max', open: number): number[] => {
    const values = cornerOf(query, side, columns, refuse);
    return columns.map(({ name, kind }, d) => {
      const value: unknown = values[d] ?? open;
      if (typeof value === 'number') return value;
      const time = typeof value === 'string' && isTemporal(kind) ? parseDate(value) : undefined;
      if (time !== undefined) return time;
      const wanted = isTemporal(kind) ? 'a date such as "2001-03-01"' : 'a number with no quotes';
      throw refuse(
        `"${side}" has ${describe(value)} for column ${describe(name)}; write ${wanted}, or null for an open side`,
      );
    });
  };
  return { min: corner('min', -Infinity), max: corner('max', Infinity) };
}

function boxOn({ text, line }: Line, columns: readonly ColumnInfo[]): Box {
  return toBox(parseQuery(text, atLine(line)), columns, atLine(line));
}

/** Every line is checked before any runs, so that a fault on the last does not waste the work. */
export async function readAll<T>(path: string, read: (line: Line) => T): Promise<T[]> {
  const all: T[] = [];
  await withProgress('Checking', (onProgress) =>
    about(path, async () => {
      for await (const line of readLines(path, { onProgress })) all.push(read(line));
    }),
  );
  return all;
}

/** The boxes in a JSON Lines file. Keys other than `min` and `max` are ignored. */
export function readAllQueries(path: string, columns: readonly ColumnInfo[]): Promise<Box[]> {
  return readAll(path, (line) => boxOn(line, columns));
}

/** The boxes in a JSON Lines file, each with its `count`. MaxEnt's own check could name no line. */
export function readAllCounts(path: string, columns: readonly ColumnInfo[]): Promise<CountedBox[]> {
  return readAll(path, ({ text, line }) => {
    const refuse = atLine(line);
    const query = parseQuery(text, refuse);
    const box = toBox(query, columns, refuse);
    const { count } = query;
    if (count === undefined) {
      throw refuse('there is no "count"; add the rows that the query returned, or give --source');
    }
    if (typeof count !== 'number' || !(count >= 0 && count <= MAX_ROWS)) {
      throw refuse(`"count" is ${describe(count)}; write a number from 0 to 2^53, with no quotes`);
    }
    const empty = columns.find(({ kind }, d) => !holdsValue(box.min[d], box.max[d], stepOf(kind)));
    if (empty && count > 0) {
      throw refuse(
        `"count" is ${count}, but no ${empty.kind} lies between "min" and "max" for column ${describe(empty.name)}`,
      );
    }
    return { ...box, count };
  });
}

function holdsValue(min: number, max: number, step: number): boolean {
  const first = step === 0 ? min : Math.ceil(min / step) * step;
  return first <= max && first < Infinity && max > -Infinity;
}
