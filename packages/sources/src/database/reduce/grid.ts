import type { Box } from '@rangecast/core';
import { stepOf } from '@rangecast/core/internal';
import type { Bind, Engine } from '../engine.js';
import { isInside } from '../sql.js';

/** A grid along one column. A value's coordinate is `(value - origin) / width`, in [0, parts). */
export interface GridAxis {
  /** Values are first clamped to these, so that a row written since the last query has a cell. */
  readonly low: number;
  readonly high: number;
  readonly isHuge: boolean;
  readonly origin: number;
  readonly width: number;
  readonly parts: number;
  /** The step between the values that the column can hold, or 0. */
  readonly step: number;
}

/** Equal cells over a box. Their keys run from `firstKey`, with the first column the fastest. */
export interface Grid {
  readonly box: Box;
  readonly axes: readonly GridAxis[];
  readonly firstKey: number;
  readonly size: number;
}

/** A range this wide is shrunk, so that no difference within it overflows. */
const HUGE = 2 ** 1022;

/** The 1 is lost on such a range. It keeps a tiny value's quarter from underflowing. */
function shrink(value: number, isHuge: boolean): number {
  return isHuge ? (value + 1) / 4 : value;
}

function gridAxisOf(low: number, high: number, parts: number, step: number): GridAxis {
  const isHuge = high - low > HUGE;
  const [start, end] = [shrink(low, isHuge), shrink(high, isHuge)];
  // The margin keeps the ends off the edges. It also keeps a coordinate from being so near 0 that
  // it underflows, which PostgreSQL takes for an error.
  const margin = Math.max(step / 2, (end - start) * 2 ** -20);
  const origin = Math.max(start - margin, -Number.MAX_VALUE);
  const width = (end - origin + margin) / parts + Number.MIN_VALUE;
  return { low, high, isHuge, origin, width, parts, step };
}

/** A grid of at most `size` cells over a box, to go after the grids that there are. */
export function createGrid(engine: Engine, box: Box, size: number, grids: readonly Grid[]): Grid {
  const steps = engine.columns.map(({ kind }) => stepOf(kind));
  const values = steps.map((step, d) =>
    box.min[d] === box.max[d] ? 1 : (box.max[d] - box.min[d]) / step + 1,
  );
  const parts = steps.map(() => 1);
  let cells = 1;
  // Columns take turns. With many, not all get one, so each grid starts from another.
  for (let turn = grids.length * 7, refused = 0; refused < parts.length; turn++) {
    const d = turn % parts.length;
    const grown = (cells / parts[d]) * (parts[d] + 1);
    if (grown > size || parts[d] >= values[d]) {
      refused++;
    } else {
      [cells, refused] = [grown, 0];
      parts[d]++;
    }
  }
  return {
    box,
    axes: steps.map((step, d) => gridAxisOf(box.min[d], box.max[d], parts[d], step)),
    firstKey: grids.reduce((sum, grid) => sum + grid.size, 0),
    size: cells,
  };
}

/** What {@link coordinateSql} gives in the engine. */
export function coordinateOf(axis: GridAxis, value: number): number {
  const { low, high, isHuge, origin, width } = axis;
  return (shrink(Math.min(Math.max(value, low), high), isHuge) - origin) / width;
}

/** A row's coordinate along each column, and the number of its cell, from 0. */
export interface GridCoordinates {
  readonly byColumn: string[];
  readonly cell: string;
}

export function coordinateSql(engine: Engine, { axes }: Grid, bind: Bind): GridCoordinates {
  const byColumn = axes.map(({ low, high, isHuge, origin, width }, d) => {
    let value = `(${engine.columns[d].value})`;
    if (!engine.isLenient) value = `least(greatest(${value}, ${bind(low)}), ${bind(high)})`;
    if (isHuge) value = `(${value} + 1) / 4`;
    return `((${value} - ${bind(origin)}) / ${bind(width)})`;
  });
  const cell = byColumn
    .map((coordinate) => `floor${coordinate}`)
    .reduceRight((slower, part, d) => `(${part} + ${axes[d].parts} * ${slower})`);
  return { byColumn, cell };
}

/**
 * Makes the SQL that picks one of `choices` by the grid that a row is in. A later grid lies within
 * a cell of an earlier one and overrules it, and the first takes every row that is left.
 */
export function byGrid(
  engine: Engine,
  grids: readonly Grid[],
  bind: Bind,
): (choices: string[]) => string {
  const tests = grids.slice(1).map(({ box }) => isInside(engine, box, bind));
  return ([outermost, ...inner]) => {
    const cases = inner.map((choice, i) => `WHEN ${tests[i]} THEN ${choice}`).reverse();
    return cases.length === 0 ? outermost : `CASE ${cases.join(' ')} ELSE ${outermost} END`;
  };
}
