import { createBQHist, createSTHoles, type STHoles } from '@rangecast/adaptive';
import { accuracyOf, focusedWorkload, groundTruth } from '@rangecast/evaluation';
import { CREDITS, POINT_SETS } from '../data/real.js';
import { figure, table, whole } from '../format.js';
import { BUCKETS, lessonsOf, scheduled, teach, TRAINING_SEED, uniformStart } from '../training.js';

const FEW = 250;
const ALL = 1000;

/** Each histogram is to be scored before the next is asked for, as STHoles goes on learning. */
function* contenders(columns: Float64Array[]): Generator<[string, STHoles]> {
  const start = uniformStart(columns);
  const queries = focusedWorkload(columns, { size: ALL, seed: TRAINING_SEED });
  const stholes = createSTHoles(start);
  yield [`STHoles, ${FEW}`, teach(stholes, lessonsOf(columns, queries.slice(0, FEW)))];
  yield [`STHoles, ${whole(ALL)}`, teach(stholes, lessonsOf(columns, queries.slice(FEW)))];

  const lessons = scheduled(columns, queries, FEW);
  for (const merge of ['penalty', 'gap'] as const) {
    for (const kernel of ['auto', 'uniform', 'linear', 'polynomial', 'exponential'] as const) {
      const histogram = createBQHist({ ...start, merge, kernel });
      yield [`BQHist, ${FEW}, ${merge}, ${kernel}`, teach(histogram, lessons)];
    }
  }
}

function scoreAll(columns: Float64Array[]): Record<string, string>[] {
  const { queries, truths } = groundTruth(columns, focusedWorkload(columns));
  return Array.from(contenders(columns), ([method, histogram]) => {
    const estimates = queries.map((box) => histogram.count(box));
    const { relativeError, absoluteError } = accuracyOf(estimates, truths);
    const drift = `${figure((100 * (histogram.rows - columns[0].length)) / columns[0].length)}%`;
    return { method, relative: figure(relativeError), absolute: figure(absoluteError), drift };
  });
}

export function accuracyOnRealData(): string[] {
  const scores = Object.values(POINT_SETS).map((read) => scoreAll(read()));
  const tableOf = (measure: string): string =>
    table(
      ['Method, queries run', ...Object.keys(POINT_SETS)],
      scores[0].map(({ method }, at) => [method, ...scores.map((set) => set[at][measure])]),
    );
  return [
    `${BUCKETS} buckets, from a uniform start. Of ${whole(ALL)} focused queries, STHoles runs the ` +
      "first, and BQHist its scheduler's choice. Errors are on other focused queries, against " +
      'exact counts.',
    'Mean relative error.',
    tableOf('relative'),
    'Mean absolute error, in rows.',
    tableOf('absolute'),
    "Drift of the histogram's total from the table's.",
    tableOf('drift'),
    CREDITS,
  ];
}
