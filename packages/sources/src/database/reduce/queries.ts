// The queries of a reduction. Each is one pass, and returns groups of rows.
import type { Bind, Engine } from '../engine.js';
import {
  describeGroups,
  isInside,
  isKept,
  KEY,
  listValues,
  readGroups,
  type Group,
} from '../sql.js';
import { byGrid, coordinateSql, type Grid, type GridCoordinates } from './grid.js';
import type { Splits } from './splits.js';

function readPoints([rows, ...values]: Float64Array[]): Group[] {
  return Array.from(rows, (count, i) => {
    const point = values.map((column) => column[i] + 0);
    return { key: 0, rows: count, min: point, max: point };
  });
}

function pointsSql(engine: Engine, filter: string): string {
  const values = listValues(engine);
  return `SELECT count(*), ${values} FROM ${engine.from} WHERE ${filter} GROUP BY ${values}`;
}

/** The number of distinct points among some `rows` of the table. It does not scan the rest. */
export async function countDistinctAmong(engine: Engine, rows: number): Promise<number> {
  const aliases = engine.columns.map((_, d) => `${KEY}_${d}`);
  const values = engine.columns.map(({ value }, d) => `${value} AS ${aliases[d]}`);
  const some = `SELECT ${values.join(', ')} FROM ${engine.from} WHERE ${isKept(engine)} LIMIT ${rows}`;
  const distinct = `SELECT DISTINCT ${aliases.join(', ')} FROM (${some}) AS some_rows`;
  const [counts] = await engine.query(() => `SELECT count(*) FROM (${distinct}) AS points`);
  return counts.at(0) ?? 0;
}

/** Every distinct point, or `undefined` if there are more than `most`. */
export async function listPoints(engine: Engine, most: number): Promise<Group[] | undefined> {
  const result = await engine.query(() => `${pointsSql(engine, isKept(engine))} LIMIT ${most + 1}`);
  return result[0].length > most ? undefined : readPoints(result);
}

/** Up to `most` of one column's values, each with its rows. */
export async function listValuesOf(engine: Engine, d: number, most: number): Promise<Group[]> {
  const sql = pointsSql({ ...engine, columns: [engine.columns[d]] }, isKept(engine));
  return readPoints(
    await engine.query(() => `${sql} ORDER BY ${engine.columns[d].value} LIMIT ${most}`),
  );
}

/** The points in some groups' boxes that have at least `rows` rows. */
export async function listHeavyPoints(
  engine: Engine,
  groups: readonly Group[],
  rows: number,
): Promise<Group[]> {
  const result = await engine.query((bind) => {
    const boxes = groups.map((group) => isInside(engine, group, bind)).join(' OR ');
    return `${pointsSql(engine, `${isKept(engine)} AND (${boxes})`)} HAVING count(*) >= ${rows}`;
  });
  return readPoints(result);
}

function lookup(engine: Engine, list: readonly number[], index: string): string {
  return engine.lookup?.(list, index) ?? `(ARRAY[${list.join(',')}])[CAST(${index} AS INTEGER)]`;
}

function cellsSql(
  engine: Engine,
  grids: readonly Grid[],
  splits: Splits[],
  share: number,
  bind: Bind,
): string {
  const pick = byGrid(engine, grids, bind);
  const coordinatesByGrid = grids.map((grid) => coordinateSql(engine, grid, bind));
  const key = pick(coordinatesByGrid.map(({ cell }, g) => `${cell} + ${grids[g].firstKey}`));
  const piece = ({ byColumn, cell }: GridCoordinates, parts: number[], d: number): string =>
    `floor(${byColumn[d]} * ${lookup(engine, parts, `${cell} + 1`)})`;
  const pieces = (splits.at(0) ?? []).map((_, d) =>
    pick(coordinatesByGrid.map((coordinates, g) => piece(coordinates, splits[g][d], d))),
  );
  const { from, condition } =
    share >= 1
      ? { from: engine.from, condition: '1 = 1' }
      : (engine.sample?.(share) ?? { from: engine.from, condition: `random() < ${bind(share)}` });
  return `SELECT ${describeGroups(engine, key)} FROM ${from} WHERE ${condition} AND ${isKept(engine)} GROUP BY ${[KEY, ...pieces].join(', ')}`;
}

/** A `share` of the rows by the grid cell that they are in, and by its pieces if there are `splits`. */
export async function countByCell(
  engine: Engine,
  grids: readonly Grid[],
  splits: Splits[] = [],
  share = 1,
): Promise<Group[]> {
  return readGroups(await engine.query((bind) => cellsSql(engine, grids, splits, share, bind)));
}
