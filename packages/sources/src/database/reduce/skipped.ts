// The rows that a histogram skips, which its filters must still count.
import type { SkippedBucket } from '@rangecast/core';
import type { Bind, Engine, EngineColumn } from '../engine.js';
import { describeGroups, isKept, KEY, listValues, readGroups, type Group } from '../sql.js';
import { coordinateSql, createGrid } from './grid.js';
import { inOrder } from './points.js';

/** Up to this many rows are listed. More are counted on a grid of this many cells. */
const CELLS = 2 ** 12;
/** Rows that fall in more groups than this are left undescribed. */
const MAX_GROUPS = 2 ** 18;

/** What a cell is, as a digit in base 4. A finite value is 0. */
const EMPTY = 1;
const BELOW = 2;
const ABOVE = 3;

function stateSql({ value, isPresent }: EngineColumn, bind: Bind): string {
  // Some engines put NaN above every number, but none puts it below.
  const isBelow = (sql: string): string => `${sql} < ${bind(-Number.MAX_VALUE)}`;
  return `(CASE WHEN ${isPresent} THEN 0 WHEN ${isBelow(`(${value})`)} THEN ${BELOW} WHEN ${isBelow(`-(${value})`)} THEN ${ABOVE} ELSE ${EMPTY} END)`;
}

function bucketOf({ key, rows, min, max }: Group): SkippedBucket {
  const states = min.map((_, d) => Math.floor(key / 4 ** d) % 4);
  return {
    rows,
    emptyRows: states.map((state) => (state === EMPTY ? rows : 0)),
    min: states.map((state, d) => [min[d], Infinity, -Infinity, Infinity][state]),
    max: states.map((state, d) => [max[d], -Infinity, -Infinity, Infinity][state]),
  };
}

/** Groups the skipped rows by which cells are empty or infinite, and by where the rest lie. */
export async function groupSkipped(
  engine: Engine,
  whole: Group | undefined,
  skippedRows: number,
): Promise<SkippedBucket[]> {
  const result = await engine.query((bind) => {
    const key = engine.columns
      .map((column, d) => `${stateSql(column, bind)} * ${bind(4 ** d)}`)
      .join(' + ');
    const columns = engine.columns.map((column) => ({
      ...column,
      value: `(CASE WHEN ${column.isPresent} THEN ${column.value} ELSE ${bind(0)} END)`,
    }));
    // The grid is over the complete rows, so these have to be clamped to it.
    const finite = { ...engine, columns, isLenient: false };
    const grid = whole && createGrid(engine, whole, CELLS, []);
    const groupings = [KEY];
    if (skippedRows <= CELLS) groupings.push(listValues(finite));
    else if (grid) groupings.push(coordinateSql(finite, grid, bind).cell);
    return `SELECT ${describeGroups(finite, key)} FROM ${engine.from} WHERE NOT (${isKept(engine)}) GROUP BY ${groupings.join(', ')} LIMIT ${MAX_GROUPS + 1}`;
  });
  if (result[0].length > MAX_GROUPS) return [];
  return readGroups(result)
    .sort((a, b) => a.key - b.key || inOrder(a, b))
    .map(bucketOf);
}
