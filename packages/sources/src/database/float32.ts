// A database is slow to find a 32-bit float's shortest decimal. Widened to doubles, the floats keep
// their order, so it works with those, and only its results are turned to decimals.
import type { Box } from '@rangecast/core';
import { shortestFloat32 } from '@rangecast/core/internal';
import { nextDown, nextUp } from '@rangecast/geometry';
import type { Engine, EngineColumn } from './engine.js';

export function widenFloats(engine: Engine): Engine {
  const widen = (column: EngineColumn): EngineColumn => ({
    ...column,
    value: column.widened ?? column.value,
  });
  return { ...engine, columns: engine.columns.map(widen) };
}

/** The value that a result of a widened engine stands for. */
export function narrowValue({ widened }: EngineColumn, value: number): number {
  return widened ? shortestFloat32(value) : value;
}

/** The same for the ends of a group of rows. */
export function narrowEnds<Group extends Record<'min' | 'max', readonly number[]>>(
  { columns }: Engine,
  group: Group,
): Group {
  if (!columns.some(({ widened }) => widened)) return group;
  const narrow = (value: number, d: number): number => narrowValue(columns[d], value);
  return { ...group, min: group.min.map(narrow), max: group.max.map(narrow) };
}

/** A copy of a box that holds the same rows in a widened engine. */
export function widenBox({ columns }: Engine, box: Box): Record<keyof Box, number[]> {
  const floatAt = (limit: number, d: number): number | undefined =>
    columns[d].widened && Number.isFinite(Math.fround(limit)) ? Math.fround(limit) : undefined;
  return {
    min: Array.from(box.min, (low, d) => {
      const float = floatAt(low, d);
      if (float === undefined) return low;
      return shortestFloat32(float) < low ? nextUp(float) : float;
    }),
    max: Array.from(box.max, (high, d) => {
      const float = floatAt(high, d);
      if (float === undefined) return high;
      return shortestFloat32(float) > high ? nextDown(float) : float;
    }),
  };
}
