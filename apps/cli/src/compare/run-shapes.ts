import type { Box } from '@rangecast/core';
import { buildExactIndex, cornerSpace } from '@rangecast/evaluation';
import { CATALOGUE, familyOf, querySourceOf } from '@rangecast/methods/internal';
import type { Table } from '@rangecast/sources/node';
import { tell } from '../terminal.js';
import type { Comparison } from './comparison.js';
import { DEFAULT_BYTES, pointEntrants } from './run.js';
import { checkHasRows, tryEach, type Entrant } from './trials.js';
import { affordable, workloadFor, type QueryFiles } from './workload.js';

const PLANE = ['x', 'y'].map((name) => ({ name, kind: 'number' as const }));

/** Ranks the summary of shapes beside a grid, and beside every estimator of four columns of corners. */
export async function runShapeComparison(
  path: string,
  { columns: corners, rows, skippedRows }: Pick<Table, 'columns' | 'rows' | 'skippedRows'>,
  flags: QueryFiles & { readonly bytes?: number; readonly wrap?: boolean },
): Promise<Comparison> {
  const { bytes = DEFAULT_BYTES, wrap = false, queries, train } = flags;
  checkHasRows(path, rows);
  const space = cornerSpace(corners, { wrap });
  const { scored, training: offered } = await workloadFor(space.centres, PLANE, flags, { wrap });
  tell('Counting exactly');
  const truth = space.truth(scored);
  const exact = buildExactIndex(space.columns);
  const count = (view: Box): number =>
    space.boxesOf(view).reduce((sum, box) => sum + exact.count(box), 0);
  const training = train === undefined ? affordable(offered, { count }) : offered;
  const table = { columns: space.columns, kinds: space.columns.map(() => 'number' as const) };
  const boxes = training.flatMap((view) => space.boxesOf(view));
  const data = { table, source: querySourceOf(table, exact), queries: boxes };

  const { shapes } = CATALOGUE;
  const entrants: Entrant<Box>[] = [
    {
      method: shapes.name,
      family: familyOf(shapes),
      build: (onProgress) => shapes.build(corners, { bytes, wrap, onProgress }),
    },
    { method: 'grid', family: 'baseline', build: () => space.buildGrid(bytes) },
    ...pointEntrants(data, bytes).map(({ build, ...label }): Entrant<Box> => ({
      ...label,
      build: async (onProgress) => space.askedWithViews(await build(onProgress)),
    })),
  ];
  const { results, leftOut } = await tryEach(entrants, truth);
  return {
    source: path,
    columns: PLANE,
    rows,
    skippedRows,
    shapes: { wrap },
    bytes,
    queries: { count: scored.length, file: queries ?? null },
    training: { count: training.length, file: train ?? null },
    truths: truth.truths,
    ranking: results.sort((a, b) => a.relativeError - b.relativeError),
    leftOut,
  };
}
