import assert from 'node:assert/strict';
import { assertFinds, assertNoWorse, meanError } from '../accuracy.js';
import { assertAddsUp, assertAllRules, assertSameAnswers, assertSameBytes } from '../rules.js';
import {
  typicalQueries,
  nextDown,
  nextUp,
  pointBox,
  show,
  wholeSpace,
  withRange,
} from '../queries.js';
import { below, times } from '../random.js';
import type { Check, Feedback, Estimator, Subject, Value } from '../subject.js';
import { clustered, generate, type ScaleName } from '../tables.js';
import {
  forAllDimensions,
  forAllSettings,
  forAllTrials,
  startTrial,
  type Trial,
} from '../trials.js';

const MISSING = [null, undefined, NaN, Infinity, -Infinity];

/** Column `d` holds only `value`: a range gets every row if it touches that value, or else none. */
function assertFlatAt(trial: Trial, d: number, value: number): void {
  const space = wholeSpace(trial.estimator.dimensions);
  assertFinds(trial, withRange(space, d, value, value));
  assertFinds(trial, withRange(space, d, -Infinity, value));
  assertFinds(trial, withRange(space, d, value, Infinity));
  assertFinds(trial, withRange(space, d, -Infinity, nextDown(value)));
  assertFinds(trial, withRange(space, d, nextUp(value), Infinity));
}

function assertNothingOutside(subject: Subject): void {
  forAllTrials(subject, ({ table, estimator }) => {
    const space = wholeSpace(estimator.dimensions);
    table.columns.forEach((column, d) => {
      for (const outside of [
        withRange(space, d, -Infinity, nextDown(Math.min(...column))),
        withRange(space, d, nextUp(Math.max(...column)), Infinity),
      ]) {
        const count = estimator.count(outside);
        assert(count === 0, `${show(outside)} is outside the data but counts ${count}`);
      }
    });
  });
}

function assertDomainGrows(subject: Subject, feedback: Feedback<Estimator>): void {
  forAllDimensions(subject, (dimensions, random) => {
    const old = clustered(random, dimensions, 500);
    const trial = startTrial(subject, old, {}, random);
    const reloaded = subject.load(trial.estimator.toBytes());
    const columns = old.columns.map((column) => [...column, ...times(200, () => 5 + random())]);
    const beyond = { min: times(dimensions, () => 5), max: times(dimensions, () => 6) };
    const estimator = feedback.learn(trial.estimator, beyond, columns);
    assertSameBytes(feedback.learn(reloaded, beyond, columns), estimator, 'loading, then learning');

    const grown = { ...trial, table: { columns }, estimator };
    assertFinds(grown, beyond);
    assertAllRules(grown);
  });
}

export const ordinaryData: Check[] = [
  {
    name: 'no rows',
    run: (subject) =>
      forAllSettings(subject, (dimensions, budget, random) => {
        const trial = startTrial(subject, { columns: times(dimensions, () => []) }, budget, random);
        assert.equal(trial.estimator.rows, 0);
        assertAllRules(trial);
      }),
  },
  {
    name: 'one row, or all rows equal',
    run: (subject) =>
      forAllSettings(subject, (dimensions, budget, random) => {
        for (const rows of [1, 200]) {
          const point = times(dimensions, () => random() - 0.5);
          const columns = point.map((value) => times(rows, () => value));
          const trial = startTrial(subject, { columns }, budget, random);
          assertAllRules(trial);
          assertFinds(trial, pointBox(point));
          point.forEach((value, d) => assertFlatAt(trial, d, value));
        }
      }),
  },
  {
    name: 'a constant column',
    run: (subject) =>
      forAllSettings(subject, (dimensions, budget, random) => {
        const [d, value] = [below(random, dimensions), random()];
        const { columns } = clustered(random, dimensions, 400);
        const table = { columns: columns.with(d, Array<number>(400).fill(value)) };
        const trial = startTrial(subject, table, budget, random);
        assertAllRules(trial);
        assertFlatAt(trial, d, value);
      }),
  },
  {
    name: 'points on a line',
    run: (subject) =>
      forAllSettings(subject, (dimensions, budget, random) => {
        const scales = Array<ScaleName>(dimensions).fill('doubles');
        for (const shape of ['diagonal', 'axisLines'] as const) {
          assertAllRules(startTrial(subject, generate(random, shape, scales, 400), budget, random));
        }
      }),
  },
  {
    name: 'a query for a point that holds a large share of the rows finds them',
    run: (subject) =>
      forAllDimensions(subject, (dimensions, random) => {
        for (const heavy of [times(dimensions, () => 0), times(dimensions, () => random() - 0.5)]) {
          const columns = clustered(random, dimensions, 3000).columns.map((column, d) =>
            column.map((value, row) => (row % 5 === 0 ? heavy[d] : value - 0.5)),
          );
          assertFinds(startTrial(subject, { columns }, {}, random), pointBox(heavy), 0.1);
        }
      }),
  },
  {
    name: 'whole numbers: between 7 and 7 estimates the sevens',
    run: (subject) =>
      forAllDimensions(subject, (dimensions, random) => {
        const columns = times(dimensions, () => times(3000, () => 1 + below(random, 9)));
        const sevens = withRange(wholeSpace(dimensions), below(random, dimensions), 7, 7);
        assertFinds(startTrial(subject, { columns }, {}, random), sevens, 0.25);
      }),
  },
  {
    name: 'whole numbers: [1, 5] and [6, 9] add up to [1, 9]',
    run: (subject) =>
      forAllSettings(subject, (dimensions, budget, random) => {
        const columns = times(dimensions, () => times(600, () => below(random, 40)));
        const { estimator, queries } = startTrial(subject, { columns }, budget, random);
        for (const box of [wholeSpace(dimensions), ...queries]) {
          const d = below(random, dimensions);
          const parts = [withRange(box, d, 1, 5), withRange(box, d, 6, 9)];
          assertAddsUp(estimator, withRange(box, d, 1, 9), parts);
        }
      }),
  },
  {
    name: 'a row with null, undefined, NaN or ±Infinity is skipped and counted, never read as 0',
    needs: 'rawColumns',
    run: (subject) =>
      forAllSettings(subject, (dimensions, budget, random) => {
        for (const kept of [0, 200]) {
          const table = clustered(random, dimensions, kept, 'epochMilliseconds');
          const columns = table.columns.map((column): Value[] => [...column]);
          const gaps = MISSING.flatMap((value) => times(dimensions, (at) => ({ value, at })));
          for (const { value, at } of gaps) {
            const row = below(random, columns[0].length + 1);
            // The rest of a skipped row is far from the data, so that keeping any of it shows.
            columns.forEach((column, d) => column.splice(row, 0, d === at ? value : 0));
          }
          const estimator = subject.build(columns, budget);
          assert.equal(estimator.skippedRows, gaps.length);
          const trial = { ...startTrial(subject, table, budget, random), estimator };
          assertAllRules(trial);
          for (let d = 0; d < dimensions; d++) {
            assertFinds(trial, withRange(wholeSpace(dimensions), d, -Infinity, 1e12));
          }
        }
      }),
  },
  {
    name: 'epoch milliseconds, and values near ±1e308',
    run: (subject) =>
      forAllSettings(subject, (dimensions, budget, random) => {
        const { columns } = clustered(random, dimensions, 400, 'huge');
        const ends = [-Number.MAX_VALUE, Number.MAX_VALUE];
        for (const table of [
          clustered(random, dimensions, 400, 'epochMilliseconds'),
          { columns: columns.map((column) => [...column, ...ends]) },
        ]) {
          assertAllRules(startTrial(subject, table, budget, random));
        }
      }),
  },
  {
    name: 'a BigInt64Array or an array of dates is read as its numbers',
    needs: 'rawColumns',
    run: (subject) =>
      forAllDimensions(subject, (dimensions, random) => {
        // Columns are read alike under every budget, and the smallest is the quickest to build.
        const [budget] = subject.budgets;
        const table = clustered(random, dimensions, 300, 'epochMilliseconds');
        const trial = startTrial(subject, table, budget, random);
        const bigints = table.columns.map((column) => BigInt64Array.from(column, BigInt));
        assertSameAnswers(subject.build(bigints, budget), trial.estimator, trial.queries);
        const dates = table.columns.map((column) => column.map((time) => new Date(time)));
        assertAllRules({ ...trial, estimator: subject.build(dates, budget) });
      }),
  },
  {
    name: 'a far outlier leaves the other rows their resolution',
    run: (subject) =>
      forAllDimensions(subject, (dimensions, random) => {
        const table = clustered(random, dimensions, 2000);
        const queries = typicalQueries(random, table, 150);
        const baseline = meanError(subject, table, {}, queries);
        for (const outlier of [1e9, -1e300]) {
          const columns = table.columns.map((column) => [...column, outlier]);
          const error = meanError(subject, { columns }, {}, queries);
          assertNoWorse(error, baseline, `one row at ${outlier}`);
        }
      }),
  },
  {
    name: 'counts through weights are exact up to 2^53',
    needs: 'weights',
    run: (subject) =>
      forAllSettings(subject, (dimensions, budget, random) => {
        for (const total of [2 ** 53 - 1, 2 ** 53]) {
          const { columns } = clustered(random, dimensions, 200);
          const weights = times(199, () => Math.floor(2 ** (45 * random())));
          weights.push(total - weights.reduce((a, b) => a + b));
          const trial = startTrial(subject, { columns, weights }, budget, random);
          assert.equal(trial.estimator.rows, total);
          assertAllRules(trial);
        }
      }),
  },
  {
    name: 'a query outside the data counts 0, or teaches a feedback estimator a larger domain',
    run: (subject) =>
      subject.learning === 'static'
        ? assertNothingOutside(subject)
        : assertDomainGrows(subject, subject.learning),
  },
];
