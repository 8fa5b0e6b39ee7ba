// The SQL that every engine shares. No query aggregates over a subquery of the whole table, because
// ClickHouse would then ship each row from its shard.
import type { Box } from '@rangecast/core';
import type { Bind, Engine } from './engine.js';

/** A group of rows, and the smallest box around them. */
export interface Group extends Box {
  readonly key: number;
  readonly rows: number;
  readonly min: number[];
  readonly max: number[];
}

export function listValues({ columns }: Engine): string {
  return columns.map(({ value }) => value).join(', ');
}

/** True for a row that is not skipped. */
export function isKept({ columns }: Engine): string {
  return columns.map(({ isPresent }) => `(${isPresent})`).join(' AND ');
}

/** True for a row in a closed box, which must not be inverted. */
export function isInside({ columns }: Engine, { min, max }: Box, bind: Bind): string {
  const limits = columns.flatMap(({ value }, d) => [
    ...(min[d] > -Infinity ? [`(${value}) >= ${bind(min[d])}`] : []),
    ...(max[d] < Infinity ? [`(${value}) <= ${bind(max[d])}`] : []),
  ]);
  return `(${limits.join(' AND ') || '1 = 1'})`;
}

/** The SQL for a group's key, its rows, and the ends of each column. */
export function describeGroups({ columns }: Engine, key: string): string {
  const ends = columns.map(({ value }) => `min(${value}), max(${value})`);
  return `${key} AS ${KEY}, count(*), ${ends.join(', ')}`;
}

/** The key's alias. Engines differ on whether an alias hides a column, so it is like no column. */
export const KEY = 'rangecast_group_key';

/** Reads the result of {@link describeGroups}. Adding 0 turns -0, which engines take for 0, to 0. */
export function readGroups([keys, rows, ...ends]: Float64Array[]): Group[] {
  const lows = ends.filter((_, i) => i % 2 === 0);
  const highs = ends.filter((_, i) => i % 2 === 1);
  return Array.from(keys, (key, i) => ({
    key,
    rows: rows[i],
    min: lows.map((column) => column[i] + 0),
    max: highs.map((column) => column[i] + 0),
  }));
}
