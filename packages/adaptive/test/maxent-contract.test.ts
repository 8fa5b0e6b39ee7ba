import { describeContract } from '@rangecast/contract';
import { createMaxEnt, loadMaxEnt } from '../src/index.js';
import { countIn } from './tables.js';

const TRAINING_QUERIES = 60;

// It is told the table's extent and size, and the counts of boxes whose corners are rows.
describeContract('MaxEnt', {
  dimensions: [1, 3],
  budgets: [{ bytes: 400 }, { bytes: 2048 }],
  guaranteesBounds: false,
  lacks: { rawColumns: 'it is given only counts', weights: 'it is given only counts' },
  learning: {
    learn(histogram, box, columns) {
      histogram.learn(box, countIn(columns, box));
      return histogram;
    },
  },
  build(columns, { bytes, names }) {
    const ends = (pick) => columns.map((column) => (column.length > 0 ? pick(...column) : 0));
    const domain = { min: ends(Math.min), max: ends(Math.max) };
    const kinds = columns.map((column) => (column.every(Number.isInteger) ? 'integer' : 'number'));
    const rows = countIn(columns, domain);
    const histogram = createMaxEnt({ bytes, names, domain, rows, kinds });

    const points = columns[0].length;
    const counts = Array.from({ length: Math.min(TRAINING_QUERIES, points) }, (_, i) => {
      const corner = (pick) =>
        columns.map((column) => pick(column[i], column[(7 * i + 3) % points]));
      const box = { min: corner(Math.min), max: corner(Math.max) };
      return { ...box, count: countIn(columns, box) };
    });
    histogram.learnAll([...counts, { ...domain, count: rows }]);
    return histogram;
  },
  load: loadMaxEnt,
});
