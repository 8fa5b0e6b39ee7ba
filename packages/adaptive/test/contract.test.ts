import { describeContract } from '@rangecast/contract';
import { createBQHist, createSTHoles, loadBQHist, loadSTHoles } from '../src/index.js';
import { scan } from './tables.js';

/** Enough to visit most rows. The rest stay spread over the root, however far an outlier takes it. */
const TRAINING_QUERIES = 60;

/** Runs a query by a full scan, and feeds the rows back. */
function learn(histogram, box, columns, weights) {
  const found = scan(columns, box);
  const of = (array) => found.map((row) => array[row]);
  histogram.learn(box, columns.map(of), { weights: weights && of(weights) });
  return histogram;
}

/** The suite passes no weights when it teaches, so each histogram's are kept here. */
const weightsOf = new WeakMap();

/** It reads the whole table, boxes whose corners are rows, and the table again to undo any drift. */
function subject(create, settings) {
  return {
    dimensions: [1, 2, 4],
    budgets: [{ buckets: 4 }, { buckets: 20 }, { bytes: 1024 }],
    guaranteesBounds: false,
    learning: {
      learn: (histogram, box, columns) => learn(histogram, box, columns, weightsOf.get(histogram)),
    },
    build(columns, { weights, ...options }) {
      const numbers = columns.map((column) =>
        Array.from(column).map((value) => Number(value ?? NaN)),
      );
      // It has no data to tell a column's kind from, so its user says.
      const kinds = numbers.map((column) =>
        column.filter(Number.isFinite).every(Number.isInteger) ? 'integer' : 'number',
      );
      const histogram = create({ ...options, ...settings, kinds });
      const side = (limit) => columns.map(() => limit);
      const everything = { min: side(-Infinity), max: side(Infinity) };
      histogram.learn(everything, columns, { weights });

      const finite = scan(numbers, { min: side(-Number.MAX_VALUE), max: side(Number.MAX_VALUE) });
      for (let i = 0; i < Math.min(TRAINING_QUERIES, finite.length); i++) {
        const [a, b] = [finite[i], finite[(7 * i + 3) % finite.length]];
        const min = numbers.map((column) => Math.min(column[a], column[b]));
        const max = numbers.map((column) => Math.max(column[a], column[b]));
        learn(histogram, { min, max }, numbers, weights);
      }
      histogram.learn(everything, columns, { weights });
      weightsOf.set(histogram, weights);
      return histogram;
    },
    load: create === createSTHoles ? loadSTHoles : loadBQHist,
  };
}

describeContract('STHoles', subject(createSTHoles, {}));
describeContract('BQHist', { ...subject(createBQHist, {}), dimensions: [2] });
describeContract('parametric BQHist with gap merges', {
  ...subject(createBQHist, {
    density: 'added',
    kernel: 'polynomial',
    coverThreshold: 1,
    merge: 'gap',
  }),
  dimensions: [1, 3],
});
