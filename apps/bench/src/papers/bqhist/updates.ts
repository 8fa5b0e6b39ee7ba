import { bellData, swapRows } from '@rangecast/evaluation';
import { loadHistogram } from '@rangecast/methods/internal';
import { against, type ErrorOf, type Experiment, type Reading, type Trial } from '../experiment.js';
import { BELL_PLANE, indexed, ROWS, tableOf } from '../tables.js';
import { FOUR_LEVELS, METRIC, nested, ours, paper, run, scorerOf, STHOLES } from './learning.js';

const LEARNERS = Object.entries({
  Ours: ours({ buffer: Infinity }),
  STHoles: STHOLES,
  Paper: paper({ buffer: Infinity }),
});
const PERCENTS = [25, 50, 75, 100];
const LIMITS = [350, 500];
const SWAPS = LIMITS.map((limit) => `Swapped, ${limit} queries`);
const LOADS = 'Loaded, 500 queries';

function* swaps(trial: Trial): Generator<Reading> {
  const [gaussian, logistic] = [tableOf('Gaussian', trial), tableOf('Logistic', trial)];
  const [first, second, heldOut] = [0, 1, 2].map((batch) =>
    nested(BELL_PLANE, FOUR_LEVELS, trial, { batch }),
  );
  const before = { ...gaussian, domain: BELL_PLANE };
  const changes = [0, ...PERCENTS].map((x) => {
    const options = { share: x / 100, seed: trial.seed };
    const after = indexed(swapRows(gaussian.columns, logistic.columns, options), BELL_PLANE);
    return { x, after, score: scorerOf(after, heldOut) };
  });
  for (const [at, limit] of LIMITS.map(trial.scaled).entries()) {
    for (const [method, learner] of LEARNERS) {
      const trained = learner.start(before, trial);
      run(trained, before, learner.choose(before, first, limit, trial));
      for (const { x, after, score } of changes) {
        const histogram = loadHistogram(trained.toBytes()) as typeof trained;
        run(histogram, after, learner.choose(after, second, limit, trial));
        yield { case: SWAPS[at], method, x, ...score(histogram) };
      }
    }
  }
}

function* loads(trial: Trial): Generator<Reading> {
  const { seed, scaled } = trial;
  const heldOut = nested(BELL_PLANE, FOUR_LEVELS, trial, { batch: PERCENTS.length });
  const batches = PERCENTS.map((x) =>
    bellData({ rows: scaled(ROWS / PERCENTS.length), bells: 25, seed: 1000 * x + seed }),
  );
  const tables = batches.map((_, at) => {
    const loaded = batches.slice(0, at + 1);
    const columns = [0, 1].map((d) => Float64Array.from(loaded.flatMap((batch) => [...batch[d]])));
    return indexed(columns, BELL_PLANE);
  });
  for (const [method, learner] of LEARNERS) {
    const histogram = learner.start(tables[0], trial);
    for (const [batch, table] of tables.entries()) {
      if (batch > 0) histogram.addRows(batches[batch][0].length, BELL_PLANE);
      const offered = nested(BELL_PLANE, FOUR_LEVELS, trial, { batch });
      run(histogram, table, learner.choose(table, offered, scaled(500), trial));
      yield { case: LOADS, method, x: PERCENTS[batch], ...scorerOf(table, heldOut)(histogram) };
    }
  }
}

/** How far a method's error moves, up and down, along its curve. */
function totalVariation(errorOf: ErrorOf, method: string): number {
  const errors = [0, ...PERCENTS].map((x) => errorOf(method, { at: [x] }));
  return errors.slice(1).reduce((sum, error, at) => sum + Math.abs(error - errors[at]), 0);
}

export const updates: Experiment = {
  id: 'bqhist-updates',
  title: 'Workload 6: data updates',
  setUp: `In the 2007 test, a histogram learns on Gaussian data, a share of the rows is swapped for
    logistic ones, and it learns from as many queries again. In the 2009 test, the table is loaded a
    quarter of its bells at a time; both methods are told how many rows came, and then run more
    queries. Each round is a fresh draw of workload 1, all in BQHist's buffer, and the error is on
    one more draw.`,
  metric: METRIC,
  curve: { label: 'Rows swapped or loaded, %' },
  measure: (trial) => [...swaps(trial), ...loads(trial)],
  claims: [
    {
      says: 'BQHist has less error than STHoles after the data changes',
      expects: 'lower',
      ratio: against('Paper', ['STHoles'], { at: PERCENTS }),
      changed: against('Ours', ['STHoles'], { at: PERCENTS }),
      reason: `The papers' histogram has more error than STHoles before any row is swapped, as in
        workload 1, so the updates are not the cause.`,
    },
    {
      says: '2007: its error moves less as more rows are swapped',
      expects: 'lower',
      cases: SWAPS,
      ratio: (errorOf) => totalVariation(errorOf, 'Paper') / totalVariation(errorOf, 'STHoles'),
      changed: (errorOf) => totalVariation(errorOf, 'Ours') / totalVariation(errorOf, 'STHoles'),
      reason: `Each method runs hundreds of queries after the swap, and ends near the error that it has
        with no swap. What movement is left is small, and is not steadily less for either.`,
    },
  ],
};
