// All that an estimator can be asked, as JSON. An open side is null, as in a file of queries.
import { describeTable } from '@rangecast/table';

export function boxOf({ min, max }) {
  return { min: min.map((low) => low ?? -Infinity), max: max.map((high) => high ?? Infinity) };
}

export function answersOf(histogram, queries) {
  const { kind, columns, dimensions, rows, skippedRows, meanErrorBound } = histogram;
  const buckets = histogram.buckets();
  const answers = {
    ...{ kind, columns, dimensions, rows, skippedRows, meanErrorBound },
    quantiles: histogram.quantile && [0, 0.1, 0.5, 0.9, 1].map((at) => histogram.quantile(at)),
    buckets: { length: buckets.length, first: buckets.at(0), last: buckets.at(-1) },
    answers: queries.map(boxOf).map((box) => ({
      count: histogram.count(box),
      selectivity: histogram.selectivity(box),
      ...histogram.bounds(box),
      sum: histogram.sum?.(box),
      average: histogram.average?.(box),
    })),
  };
  return JSON.parse(JSON.stringify(answers));
}

export function tableAnswersOf(summary, queries) {
  const { kind, columns, rows } = summary;
  const { clusters, columns: described } = describeTable(summary);
  const answers = {
    ...{ kind, columns, rows, clusters },
    contents: described.map(({ name, emptyRows, distinct, values }) => ({
      ...{ name, emptyRows, distinct },
      listed: values.length,
      commonest: values.slice(0, 3).map(({ value, count }) => [String(value), count]),
    })),
    answers: queries.map(({ where }) => ({
      count: summary.count(where),
      selectivity: summary.selectivity(where),
      ...summary.bounds(where),
    })),
  };
  return JSON.parse(JSON.stringify(answers));
}
