import { createBQHist, createMaxEnt, createSTHoles } from '@rangecast/adaptive';
import { loadBQHist, loadMaxEnt, loadSTHoles } from '@rangecast/adaptive';
import type { Density, Kernel, MergeRule } from '@rangecast/adaptive';
import { buildCompact, buildShapes, loadCompact, loadShapes } from '@rangecast/compact';
import { MAX_COLUMNS, MAX_TABLE_COLUMNS } from '@rangecast/core/internal';
import { buildHotspot, loadHotspot } from '@rangecast/hotspot';
import { buildSpline, loadSpline } from '@rangecast/spline';
import type { SplineModel, SplinePartitioner } from '@rangecast/spline';
import { buildTable, loadTable } from '@rangecast/table';
import type { Method, MethodName, ShapeMethod, TableMethod } from './method.js';

/** Far more than the scheduler's default: nobody waits for a training query's result. */
const TRAINING_CAPACITY = 1000;

/** Every estimator. A kind that has no entry here does not compile. */
export const CATALOGUE = {
  spline: {
    name: 'spline',
    title: 'Spline',
    package: '@rangecast/spline',
    input: 'columns',
    columns: [1, 1],
    defaultBuckets: 100,
    build: ([values], options) => buildSpline(values, options),
    load: loadSpline,
    options: {
      meanError: {
        description: 'the mean error to keep under, in place of a size',
        placeholder: 'rows',
        type: 'positiveNumber',
        isBudget: true,
      },
      model: {
        description: 'the line in each bucket',
        placeholder: 'name',
        type: ['lscsg', 'lscg', 'lsls', 'constant'] satisfies SplineModel[],
      },
      partitioner: {
        description: 'how buckets are chosen',
        placeholder: 'name',
        type: [
          'minherr',
          'minherr-tight',
          'v-optimal',
          'v-optimal-area',
          'v-optimal-linear',
          'v-optimal-linear-area',
          'maxdiff',
          'maxdiff-area',
          'equi-width',
          'equi-sum',
        ] satisfies SplinePartitioner[],
      },
      search: {
        description: 'how minherr and v-optimal search',
        placeholder: 'mode',
        type: ['auto', 'exact', 'near-optimal'],
      },
    },
  },
  compact: {
    name: 'compact',
    title: 'Compact',
    package: '@rangecast/compact',
    input: 'columns',
    columns: [2, MAX_COLUMNS],
    build: buildCompact,
    load: loadCompact,
    options: {
      queries: {
        description: 'a sample of the queries to come, which steers the bytes',
        placeholder: 'file',
        type: 'queries',
      },
    },
  },
  hotspot: {
    name: 'hotspot',
    title: 'Hotspot',
    package: '@rangecast/hotspot',
    input: 'columns',
    columns: [2, 3],
    defaultBuckets: 500,
    build: buildHotspot,
    load: loadHotspot,
    options: {
      detector: {
        description: "how hotspots are found; sweep is the paper's, for small data",
        placeholder: 'name',
        type: ['grid', 'sweep'],
      },
      minDensity: {
        description: 'how many times as dense as its bucket a hotspot is (default: 1)',
        placeholder: 'k',
        type: 'positiveNumber',
      },
    },
  },
  stholes: {
    name: 'stholes',
    title: 'STHoles',
    package: '@rangecast/adaptive',
    input: 'rows',
    columns: [1, MAX_COLUMNS],
    defaultBuckets: 200,
    create: createSTHoles,
    load: loadSTHoles,
    // With no order to choose, a buffer would only cost time.
    schedule: { order: 'arrival', capacity: 1 },
  },
  bqhist: {
    name: 'bqhist',
    title: 'BQHist',
    package: '@rangecast/adaptive',
    input: 'rows',
    columns: [1, MAX_COLUMNS],
    defaultBuckets: 200,
    create: createBQHist,
    load: loadBQHist,
    options: {
      density: {
        description: "how a bucket's own rows are spread",
        placeholder: 'name',
        type: ['tilted', 'blended', 'added', 'paper'] satisfies Density[],
      },
      kernel: {
        description: 'how density falls around a hole',
        placeholder: 'name',
        type: [
          ...(['exponential', 'uniform', 'linear', 'polynomial', 'quadratic'] satisfies Kernel[]),
          'auto',
        ],
      },
      degree: {
        description: 'of the polynomial kernel (default: 2)',
        placeholder: 'n',
        type: 'positiveInteger',
      },
      merge: {
        description: 'which buckets merge',
        placeholder: 'rule',
        type: ['penalty', 'gap', 'weighted-gap'] satisfies MergeRule[],
      },
      coverThreshold: {
        description: 'a bucket whose holes cover this much of it has no kernels',
        placeholder: 'share',
        type: 'share',
      },
    },
    schedule: { order: 'hottest', capacity: TRAINING_CAPACITY },
    scheduleOptions: {
      capacity: {
        description: `the queries that wait at once (default: ${TRAINING_CAPACITY})`,
        placeholder: 'n',
        type: 'positiveInteger',
      },
      shortlist: {
        description: 'the hottest queries among which the density gap decides',
        placeholder: 'n',
        type: 'positiveInteger',
      },
      discount: {
        description:
          "how far a query falls behind for repeating others; 0 is the paper's order (default: 4)",
        placeholder: 'n',
        type: 'nonNegativeNumber',
      },
    },
  },
  maxent: {
    name: 'maxent',
    title: 'MaxEnt',
    package: '@rangecast/adaptive',
    input: 'counts',
    columns: [1, 8],
    create: createMaxEnt,
    load: loadMaxEnt,
  },
  table: {
    name: 'table',
    title: 'Table',
    package: '@rangecast/table',
    input: 'table',
    columns: [1, MAX_TABLE_COLUMNS],
    build: buildTable,
    load: loadTable,
  },
  shapes: {
    name: 'shapes',
    title: 'Shapes',
    package: '@rangecast/compact',
    input: 'corners',
    columns: [4, 4],
    build: buildShapes,
    load: loadShapes,
  },
} satisfies { [Name in MethodName]: (Method | TableMethod | ShapeMethod) & { name: Name } };

/**
 * The methods that count points in boxes, in order of preference: where several suit some columns, the command
 * line builds the first.
 */
export const METHODS: readonly Method[] = Object.values(CATALOGUE).filter(
  (method) => method.input !== 'table' && method.input !== 'corners',
);
