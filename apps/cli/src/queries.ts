import type { CountedBox } from '@rangecast/adaptive';
import { RangecastError, type Box, type ColumnInfo } from '@rangecast/core';
import { describe, MAX_ROWS, stepOf } from '@rangecast/core/internal';
import { parseDate } from '@rangecast/sources/node';
import { readQueryFile } from './query-file.js';
import { warn } from './terminal.js';
import { counted, isTemporal } from './wording.js';

const SHAPE = 'write one {"min":[..],"max":[..]}';

export type Refuse = (cause: string) => Error;

/** The query's place in its file is put in front later. */
export const invalidQuery: Refuse = (cause) => new RangecastError('INVALID_QUERY', `${cause}.`);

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

/** Notes the boxes with a `min` above its `max`, which hold nothing and are seldom meant. */
export class ReversedBoxes {
  private count = 0;
  private first = '';

  /** If the first column `wraps`, a box that is reversed in it crosses the antimeridian. */
  constructor(
    private readonly columns: readonly { readonly name: string }[],
    private readonly wraps = false,
  ) {}

  check({ min, max }: Record<'min' | 'max', ArrayLike<unknown>>, place: string): void {
    const column = this.columns.find(
      (_, d) => !(d === 0 && this.wraps) && isReversed(min[d], max[d]),
    );
    if (!column || ++this.count > 1) return;
    this.first = `${place} has "min" above "max" for column ${describe(column.name)}`;
  }

  warn(path: string, forMapView: string): void {
    if (this.count === 0) return;
    const others = this.count > 1 ? `, like ${counted(this.count - 1, 'other')}` : '';
    const orElse = this.wraps
      ? ''
      : `, or for a map view that crosses the antimeridian, ${forMapView}`;
    warn(`${path}: ${this.first}, so the box is empty${others}. Give the low end first${orElse}.`);
  }
}

export function isReversed(low: unknown, high: unknown): boolean {
  return typeof low === 'number' && typeof high === 'number' && low > high;
}

/** The boxes in a query file. Keys other than `min` and `max` are ignored. A view of `shapes` is never split. */
export async function readAllQueries(
  path: string,
  columns: readonly ColumnInfo[],
  shapes?: { readonly wrap: boolean },
): Promise<Box[]> {
  const reversed = new ReversedBoxes(columns, shapes?.wrap);
  const boxes = await readQueryFile(path, ({ text, place }) => {
    const box = toBox(parseQuery(text, invalidQuery), columns, invalidQuery);
    reversed.check(box, place);
    return box;
  });
  reversed.warn(path, shapes ? 'give --wrap' : 'write a box for each side');
  return boxes;
}

/** The boxes in a query file, each with its `count`. MaxEnt's own check could name no line. */
export function readAllCounts(path: string, columns: readonly ColumnInfo[]): Promise<CountedBox[]> {
  return readQueryFile(path, ({ text }) => {
    const refuse = invalidQuery;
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
