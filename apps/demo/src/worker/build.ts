import { createBQHist, createMaxEnt, createRunner, createSTHoles } from '@rangecast/adaptive';
import { buildCompact } from '@rangecast/compact';
import type { Box, BuildOptions, Bytes, Histogram } from '@rangecast/core';
import { buildExactIndex, focusedWorkload, type ExactIndex } from '@rangecast/evaluation';
import { buildHotspot } from '@rangecast/hotspot';
import { buildSpline, type SplineOptions } from '@rangecast/spline';
import { TRAINING_QUERIES, type MethodName } from '../methods.js';
import { sparingly, type OnProgress } from './progress.js';
import { outlineOf, type Rows } from './rows.js';

/** Not the seed of the queries that are scored. */
const TRAINING_SEED = 2;

type Builder = (
  rows: Rows,
  bytes: number,
  onProgress: OnProgress,
) => Promise<Histogram> | Histogram;

function fromTable(
  make: (columns: Float64Array[], options: BuildOptions & { bytes: number }) => Histogram,
): Builder {
  return ({ columns, names, kinds }, bytes, onProgress) =>
    make(columns, { names, kinds, bytes, onProgress });
}

function spline(method: SplineOptions): Builder {
  return fromTable(([values], options) => buildSpline(values, { ...options, ...method }));
}

interface Lesson {
  readonly exact: ExactIndex;
  readonly queries: Box[];
}

const lessons = new WeakMap<Rows, Lesson>();

function lessonFor(rows: Rows): Lesson {
  const lesson = lessons.get(rows) ?? {
    exact: buildExactIndex(rows.columns),
    queries: focusedWorkload(rows.columns, { size: TRAINING_QUERIES, seed: TRAINING_SEED }),
  };
  lessons.set(rows, lesson);
  return lesson;
}

function fromResults(create: typeof createSTHoles, order: 'arrival' | 'hottest'): Builder {
  return async (rows, bytes, onProgress) => {
    const { exact, queries } = lessonFor(rows);
    const histogram = create({ ...outlineOf(rows, exact.rows), bytes });
    let done = 0;
    const runner = createRunner(histogram, {
      order,
      capacity: queries.length,
      maxWait: Infinity,
      execute(box) {
        onProgress(++done / queries.length);
        return exact.select(box);
      },
    });
    // Each result is dropped as it comes; all of them at once could fill the memory.
    await Promise.all(queries.map((box) => runner.submit(box).then(() => undefined)));
    return histogram;
  };
}

const fromCounts: Builder = (rows, bytes) => {
  const { exact, queries } = lessonFor(rows);
  const histogram = createMaxEnt({ ...outlineOf(rows, exact.rows), bytes });
  histogram.learnAll(queries.map((box) => ({ ...box, count: exact.count(box) })));
  return histogram;
};

export const BUILDERS: Record<MethodName, Builder> = {
  compact: fromTable(buildCompact),
  hotspot: fromTable(buildHotspot),
  stholes: fromResults(createSTHoles, 'arrival'),
  bqhist: fromResults(createBQHist, 'hottest'),
  maxent: fromCounts,
  spline: spline({}),
  lscg: spline({ model: 'lscg' }),
  lsls: spline({ model: 'lsls', partitioner: 'v-optimal-linear' }),
  'equi-sum': spline({ model: 'constant', partitioner: 'equi-sum' }),
  'equi-width': spline({ model: 'constant', partitioner: 'equi-width' }),
};

/** The stored form, which is all that the page gets of a histogram. */
export async function build(
  method: MethodName,
  rows: Rows,
  bytes: number,
  onProgress: OnProgress,
): Promise<Bytes> {
  const histogram = await BUILDERS[method](rows, bytes, sparingly(onProgress));
  return histogram.toBytes();
}
