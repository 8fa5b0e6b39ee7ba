// Reduces a table to weighted cells: survey it on a grid, then cut each cell by how dense it is.
// All the weights come from one query. Earlier ones only steer it, so a table that changes between
// them costs some resolution, but no row is lost or counted twice.
import { checkOptionNames, checkType, checkWhole } from '@rangecast/core/internal';
import type { Engine } from '../engine.js';
import type { Group } from '../sql.js';
import type { Cells, ReduceOptions } from '../table.js';
import { layGrid, type Grid } from './grid.js';
import { inOrder, isPoint, toCells } from './points.js';
import { countDistinctAmong, listCells, listHeavyPoints, listPoints } from './queries.js';
import { planSplits } from './splits.js';

const DEFAULT_CELLS = 2 ** 18;
const MIN_CELLS = 64;
const MAX_CELLS = 2 ** 22;

/** The numbers in the first grid's lists of splits, which go into the text of a query. */
const LIST_LENGTH = 2 ** 15;
/** A cell with more than this share of the rows gets a grid of its own, up to so many in all. */
const CROWDED = 1 / 4;
const MAX_GRIDS = 7;
/** A point with one in so many of the rows is sought, in so many of the heaviest cells. */
const HEAVY = 256;
const MAX_SEARCHED = 32;

type Step = <Result>(query: Promise<Result>) => Promise<Result>;

/** The groups that are not one point and have at least `rows` rows, heaviest first. */
function heaviest(groups: readonly Group[], rows: number): Group[] {
  return groups
    .filter((group) => group.rows >= rows && !isPoint(group))
    .sort((a, b) => b.rows - a.rows || inOrder(a, b));
}

/** Counts the rows on a grid, and again with a grid over each crowded cell, as beside an outlier. */
async function survey(
  engine: Engine,
  whole: Group,
  cells: number,
  step: Step,
): Promise<[Grid[], Group[]]> {
  const size = Math.min(cells / 16, LIST_LENGTH / Math.max(engine.columns.length, 2));
  const innerSize = Math.max(size / 8, Math.min(size, 256));
  const grids = [layGrid(engine, whole, size, [])];
  for (;;) {
    const groups = (await step(listCells(engine, grids))).sort(inOrder);
    const crowded = heaviest(groups, whole.rows * CROWDED).slice(0, MAX_GRIDS - grids.length);
    if (crowded.length === 0) return [grids, groups];
    for (const group of crowded) grids.push(layGrid(engine, group, innerSize, grids));
  }
}

/** Gives a heavy point a group of its own, so that a query for just that value finds its rows. */
async function separateHeavyPoints(
  engine: Engine,
  groups: Group[],
  least: number,
): Promise<Group[]> {
  const suspects = heaviest(groups, least).slice(0, MAX_SEARCHED);
  if (suspects.length === 0) return groups;
  const left = new Map(suspects.map((group) => [group, group.rows]));
  const points: Group[] = [];
  for (const point of (await listHeavyPoints(engine, suspects, least)).sort(inOrder)) {
    for (const [group, rows] of left) {
      if (point.min.some((value, d) => value < group.min[d] || value > group.max[d])) continue;
      // The point may have gained rows since its group was counted.
      const taken = Math.min(point.rows, rows);
      left.set(group, rows - taken);
      points.push({ ...point, rows: taken });
      break;
    }
  }
  return groups
    .map((group) => (left.has(group) ? { ...group, rows: left.get(group) ?? 0 } : group))
    .concat(points)
    .filter(({ rows }) => rows > 0);
}

async function findGroups(
  engine: Engine,
  whole: Group,
  cells: number,
  step: Step,
): Promise<Group[]> {
  // Grouping a large table by its points is costly, so a part of it must first show few enough.
  if (whole.rows <= cells || (await step(countDistinctAmong(engine, 2 * cells))) <= cells) {
    const points = await step(listPoints(engine, cells));
    if (points) return points;
  }
  const [grids, surveyed] = await survey(engine, whole, cells, step);
  const heavyPoints = Math.min(HEAVY, Math.floor(cells / 8));
  const splits = planSplits(grids, surveyed, cells - heavyPoints);
  const groups = await step(listCells(engine, grids, splits));
  return separateHeavyPoints(engine, groups, Math.ceil(whole.rows / heavyPoints));
}

/** Reduces a table, given the group of all its rows, if it had any, when it was opened. */
export async function reduce(
  engine: Engine,
  whole: Group | undefined,
  skippedRows: number,
  options: ReduceOptions,
): Promise<Cells> {
  checkOptionNames(options, ['cells', 'onProgress']);
  const { cells = DEFAULT_CELLS, onProgress } = options;
  checkWhole('cells', cells, MIN_CELLS, MAX_CELLS);
  checkType('onProgress', onProgress, 'function');

  // The number of queries is not known ahead, so each takes a third of what is left.
  let left = 1;
  const step: Step = async (query) => {
    const result = await query;
    onProgress?.(1 - (left *= 2 / 3));
    return result;
  };
  const groups = whole ? await findGroups(engine, whole, cells, step) : [];
  const result = await toCells(engine, groups, skippedRows);
  onProgress?.(1);
  return result;
}
