import { createScheduler, loadBQHist, loadSTHoles } from '@rangecast/adaptive';
import type { STHoles, STHolesOptions } from '@rangecast/adaptive';
import { buildExactIndex } from '@rangecast/evaluation';
import { boundingBox, type Box, type Columns } from '@rangecast/geometry';

export const BUCKETS = 200;

/** Another seed than the queries that a histogram is then judged on. */
export const TRAINING_SEED = 2;

/** A query and the rows that it returns. */
export interface Lesson {
  readonly box: Box;
  readonly rows: Float64Array[];
}

/** The options for a start that knows the table's extent, row count and whole-number columns. */
export function uniformStart(columns: readonly Float64Array[]): STHolesOptions {
  return {
    domain: boundingBox(columns),
    rows: columns[0].length,
    kinds: columns.map((values) => (values.every(Number.isInteger) ? 'integer' : 'number')),
    buckets: BUCKETS,
  };
}

export function lessonsOf(columns: Columns, queries: readonly Box[]): Lesson[] {
  const exact = buildExactIndex(columns);
  return queries.map((box) => ({ box, rows: exact.select(box) }));
}

export function teach(histogram: STHoles, lessons: readonly Lesson[]): STHoles {
  for (const { box, rows } of lessons) histogram.learn(box, rows);
  return histogram;
}

/**
 * The first `limit` lessons in the order of BQHist's scheduler, with all the queries waiting. The
 * order follows from the boxes and their counts alone, so any histogram can be taught in it.
 */
export function scheduled(columns: Columns, queries: readonly Box[], limit: number): Lesson[] {
  const scheduler = createScheduler<Box>({
    domain: boundingBox(columns),
    capacity: queries.length,
    maxWait: Infinity,
  });
  for (const box of queries) scheduler.submit(box, box);
  const exact = buildExactIndex(columns);
  const lessons: Lesson[] = [];
  for (let query; lessons.length < limit && (query = scheduler.next());) {
    const rows = exact.select(query.item);
    scheduler.complete(query, rows[0].length);
    lessons.push({ box: query.item, rows });
  }
  return lessons;
}

/** A copy, by way of the stored form. */
export function reloaded(histogram: STHoles): STHoles {
  return (histogram.kind === 'bqhist' ? loadBQHist : loadSTHoles)(histogram.toBytes());
}
