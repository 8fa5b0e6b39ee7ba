import { RangecastError, type Box, type ColumnInfo } from '@rangecast/core';
import { focusedWorkload, type ExactIndex } from '@rangecast/evaluation';
import { readAllQueries } from '../queries.js';
import { warn } from '../terminal.js';
import { grouped } from '../wording.js';

const SCORED = { size: 2000, seed: 1 };
const TRAINING = { size: 1000, seed: 2 };

/** Learning reads every row that a query returns. This many, an arbitrary limit, take seconds. */
const MAX_TRAINING_ROWS = 25_000_000;

/** The user's own queries. Where there is no file, queries are drawn around the rows. */
export interface QueryFiles {
  readonly queries?: string;
  readonly train?: string;
}

export function checkHasQueries<Query>(path: string, queries: Query[]): Query[] {
  if (queries.length > 0) return queries;
  throw new RangecastError('INVALID_QUERY', `${path} has no queries; add some, or leave it out.`);
}

/** The queries to score, and the queries to learn from. No box is in both. */
export async function workloadFor(
  values: readonly Float64Array[],
  columns: readonly ColumnInfo[],
  files: QueryFiles,
  shapes?: { readonly wrap: boolean },
): Promise<{ scored: Box[]; training: Box[] }> {
  const boxesOf = async (path: string | undefined, draw: typeof SCORED): Promise<Box[]> => {
    if (path === undefined) return focusedWorkload(values, draw);
    return checkHasQueries(path, await readAllQueries(path, columns, shapes));
  };
  const scored = await boxesOf(files.queries, SCORED);
  const offered = await boxesOf(files.train, TRAINING);

  const seen = new Set(scored.map(keyOf));
  const training = offered.filter((box) => !seen.has(keyOf(box)));
  if (training.length < offered.length) {
    warn(
      `Left out ${grouped(offered.length - training.length)} of the ${grouped(offered.length)} training queries, as they are also scored.`,
    );
  }
  return { scored, training };
}

/** The first of the drawn queries, up to the one that takes the rows returned past the limit. */
export function affordable(training: readonly Box[], exact: Pick<ExactIndex, 'count'>): Box[] {
  const kept: Box[] = [];
  for (let rows = 0; kept.length < training.length && rows < MAX_TRAINING_ROWS;) {
    const box = training[kept.length];
    kept.push(box);
    rows += exact.count(box);
  }
  if (kept.length < training.length) {
    warn(
      `The training queries return so many rows that feedback methods get only ${grouped(kept.length)} of them; a --train file is used in full.`,
    );
  }
  return kept;
}

function keyOf({ min, max }: Box): string {
  return [Array.from(min), Array.from(max)].join();
}
