// All that a histogram can be asked, as JSON. An open side is null, as in a file of queries.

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
