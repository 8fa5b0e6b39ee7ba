import assert from 'node:assert/strict';
import { assertNoWorse, meanError } from '../accuracy.js';
import {
  assertAdditive,
  assertBounded,
  assertDescribesTable,
  assertInRange,
  assertMonotone,
  assertRoundTrips,
  assertSameAnswers,
  assertSameBytes,
} from '../rules.js';
import { typicalQueries, edgeCaseQueries } from '../queries.js';
import type { Check } from '../subject.js';
import { clustered } from '../tables.js';
import { forAllSettings, forAllTrials } from '../trials.js';

const CHANGES_OF_UNITS: Record<string, (value: number, column: number) => number> = {
  'scaling by 1e-300': (value) => value * 1e-300,
  'scaling by 1e300': (value) => value * 1e300,
  'scaling to near ±1e308': (value) => (value - 0.5) * 1e308 * 2,
  'scaling columns by 1e-9 and 1e9 in turn': (value, d) => value * (d % 2 ? 1e9 : 1e-9),
  'shifting by -1e9': (value) => value - 1e9,
  'moving to an hour of epoch milliseconds': (value) => Math.round(1.7e12 + value * 3.6e6),
};

export const rules: Check[] = [
  {
    name: '1: counts lie in [0, rows], with all in the whole space and none in an inverted box',
    run: (subject) =>
      forAllTrials(subject, (trial) => {
        assertDescribesTable(trial);
        assert.equal(trial.estimator.skippedRows, 0);
        assertInRange(trial.estimator, trial.queries);
      }),
  },
  {
    name: '2: a larger box never counts fewer rows',
    run: (subject) => forAllTrials(subject, assertMonotone),
  },
  {
    name: '2: parts that share no value add up to the whole',
    run: (subject) => forAllTrials(subject, assertAdditive),
  },
  {
    name: '3: the same input gives the same bytes',
    run: (subject) =>
      forAllTrials(subject, ({ table, options, estimator }) => {
        const again = subject.build(structuredClone(table.columns), structuredClone(options));
        assertSameBytes(again, estimator, 'building again');
      }),
  },
  {
    name: '3: a loaded estimator gives identical answers',
    run: (subject) => forAllTrials(subject, assertRoundTrips),
  },
  {
    name: '4: bounds enclose the true count and the estimate, or are not given',
    run: (subject) => forAllTrials(subject, assertBounded),
  },
  {
    name: '5: scaling or shifting a column does not change quality',
    run: (subject) =>
      forAllSettings(subject, (dimensions, budget, random) => {
        const table = clustered(random, dimensions, 1000);
        const queries = typicalQueries(random, table, 150);
        const baseline = meanError(subject, table, budget, queries);
        for (const [name, change] of Object.entries(CHANGES_OF_UNITS)) {
          const columns = table.columns.map((column, d) => column.map((x) => change(x, d)));
          const moved = queries.map(({ min, max }) => ({
            min: min.map(change),
            max: max.map(change),
          }));
          assertNoWorse(meanError(subject, { columns }, budget, moved), baseline, name);
        }
      }),
  },
  {
    name: "6: the caller's arrays are neither changed nor kept",
    run: (subject) =>
      forAllSettings(subject, (dimensions, budget, random) => {
        const table = clustered(random, dimensions, 300);
        // A Float64Array is what a builder is most tempted to use in place.
        const columns = table.columns.map((column) => Float64Array.from(column));
        const weights = Float64Array.from(columns[0], (_, row) => row % 5);
        const options = subject.lacks?.weights ? budget : { ...budget, weights };
        const queries = edgeCaseQueries(random, table, 30);
        const before = structuredClone({ columns, options, queries });

        const estimator = subject.build(columns, options);
        const bytes = estimator.toBytes();
        const saved = Uint8Array.from(bytes);
        const loaded = subject.load(bytes);
        assertSameAnswers(loaded, estimator, queries);
        assert.deepEqual({ columns, options, queries }, before);
        assert(Buffer.from(bytes).equals(saved), 'loading changes the bytes given');

        for (const array of [...columns, weights, bytes]) array.fill(0);
        const untouched = subject.load(saved);
        for (const built of [estimator, loaded]) {
          assertSameAnswers(built, untouched, queries);
          assertSameBytes(built, untouched, "reusing the caller's arrays");
        }
      }),
  },
];
