// Reduces a table to weighted cells: count it on a coarse grid, then cut each cell by its density.
// Each cell's rows come from one query. The others only steer or divide them, so a table that
// changes between them costs some resolution, but no row is lost or counted twice.
import { checkOptionNames, checkType, checkWhole } from '@rangecast/core/internal';
import type { Engine } from '../engine.js';
import { narrowEnds } from '../float32.js';
import type { Group } from '../sql.js';
import type { Cells, ReduceOptions } from '../table.js';
import { heaviest, inOrder, toCells } from './points.js';
import { countDistinctAmong, countByCell, listHeavyPoints, listPoints } from './queries.js';
import { scaleUp } from './sample.js';
import { groupSkipped } from './skipped.js';
import { planSplits } from './splits.js';
import { coarseHistogram, type Step } from './coarse-histogram.js';

/** From three columns on, it is twice this. */
const DEFAULT_CELLS = 2 ** 18;
const MIN_CELLS = 64;
const MAX_CELLS = 2 ** 22;

/** A point with one in so many of the rows is sought, in so many of the heaviest cells. */
const HEAVY = 256;
const MAX_SEARCHED = 32;
/** Cutting a row's cell costs several scans of it, so in a large table only a sample is cut. */
const SAMPLED_PER_CELL = 8;

/** Gives a heavy point a group of its own, so that a query for just that value finds its rows. */
async function separateHeavyPoints(
  engine: Engine,
  groups: Group[],
  least: number,
): Promise<Group[]> {
  const candidates = heaviest(groups, least).slice(0, MAX_SEARCHED);
  if (candidates.length === 0) return groups;
  const left = new Map(candidates.map((group) => [group, group.rows]));
  const points: Group[] = [];
  for (const point of (await listHeavyPoints(engine, candidates, least)).sort(inOrder)) {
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
): Promise<{ groups: Group[]; isSampled: boolean }> {
  // Grouping a large table by its points is costly, so a part of it must first show few enough.
  if (whole.rows <= cells || (await step(countDistinctAmong(engine, 2 * cells))) <= cells) {
    const points = await step(listPoints(engine, cells));
    if (points) return { groups: points, isSampled: false };
  }
  const [grids, coarse] = await coarseHistogram(engine, whole, cells, step);
  const heavyPoints = Math.min(HEAVY, Math.floor(cells / 8));
  const share = (SAMPLED_PER_CELL * Math.max(cells, 2 ** 14)) / whole.rows;
  const isSampled = share < 1 / 2;
  // Pieces of a sample are made twice as large, or their weights would be mostly noise.
  const budget = isSampled ? Math.max(cells / 2, coarse.length) : cells - heavyPoints;
  const splits = planSplits(grids, coarse, budget);
  const pieces = await step(countByCell(engine, grids, splits, isSampled ? share : 1));
  const groups = isSampled ? scaleUp(pieces.sort(inOrder), coarse) : pieces;
  const least = Math.ceil(whole.rows / heavyPoints);
  return { groups: await separateHeavyPoints(engine, groups, least), isSampled };
}

/** Reduces a table, given the group of all its rows, if it had any, when it was opened. */
export async function reduce(
  engine: Engine,
  whole: Group | undefined,
  skippedRows: number,
  options: ReduceOptions,
): Promise<Cells> {
  checkOptionNames(options, ['cells', 'onProgress']);
  const { cells = DEFAULT_CELLS * (engine.columns.length > 2 ? 2 : 1), onProgress } = options;
  checkWhole('cells', cells, MIN_CELLS, MAX_CELLS);
  checkType('onProgress', onProgress, 'function');

  // The number of queries is not known ahead, so each takes a third of what is left.
  let left = 1;
  const step: Step = async (query) => {
    const result = await query;
    onProgress?.(1 - (left *= 2 / 3));
    return result;
  };
  const found = whole && (await findGroups(engine, whole, cells, step));
  const skippedBuckets =
    skippedRows > 0 ? await step(groupSkipped(engine, whole, skippedRows)) : [];
  // The table may have changed since it was opened.
  const skipped = skippedBuckets.reduce((sum, { rows }) => sum + rows, 0) || skippedRows;
  const groups = (found?.groups ?? []).map((group) => narrowEnds(engine, group));
  const result = {
    ...(await toCells(engine, groups, skipped)),
    ...(skippedBuckets.length > 0 && {
      skippedBuckets: skippedBuckets.map((bucket) => narrowEnds(engine, bucket)),
    }),
  };
  onProgress?.(1);
  return found?.isSampled ? { ...result, approximate: true } : result;
}
