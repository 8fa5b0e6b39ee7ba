import { expect, test } from 'vitest';
import { writeCdf } from '../src/cdf.js';
import { Counter } from '../src/counter.js';
import { randomFrom, sum } from './tables.js';

const SLOPES = [-1, -0.5, 0, 0.5, 1];

function leavesOf(boxes) {
  let rows = 0;
  return {
    rowsBefore: Float64Array.of(0, ...boxes.map((box) => (rows += box.rows))),
    sides: Float64Array.from(boxes.flatMap(({ spans }) => spans.flat())),
    slopes: Float32Array.from(boxes.flatMap(({ slopes }) => slopes)),
  };
}

/** The plain twin of `Counter`: it looks at every leaf. */
function answerByScan(boxes, query) {
  const rowsWhere = (holds) =>
    sum(
      boxes
        .filter(({ spans }) => spans.every((span, d) => holds(span, query[d])))
        .map(({ rows }) => rows),
    );
  const estimates = boxes.map(({ rows, spans, slopes }) =>
    spans.reduce((part, [start, end], d) => {
      const [from, to] = query[d].map((at) =>
        Math.min(Math.max((at - start) / (end - start), 0), 1),
      );
      return part * (to - from) * (1 + slopes[d] * (from + to - 1));
    }, rows),
  );
  return {
    estimate: sum(estimates),
    low: rowsWhere(([start, end], [low, high]) => low <= start && end <= high),
    high: rowsWhere(([start, end], [low, high]) => low < end && start < high),
  };
}

// The numbers of leaves lie around the ends of a word, and of a word of the summary.
test.each([
  [0, 2],
  [1, 2],
  [32, 2],
  [33, 3],
  [1024, 2],
  [1025, 2],
  [2500, 2],
  [700, 5],
])('%i leaves of %i columns give the answers of a scan', (length, dimensions) => {
  const random = randomFrom(length);
  const whole = (limit) => Math.floor(limit * random());
  const spansOf = (widest) =>
    Array.from({ length: dimensions }, () => whole(200) - 20).map((at) => [
      at,
      at + 1 + whole(widest),
    ]);
  const boxes = Array.from({ length }, () => ({
    rows: 1 + whole(50),
    spans: spansOf(20),
    slopes: Array.from({ length: dimensions }, () => SLOPES[whole(5)]),
  })).sort((a, b) => a.spans[0][0] - b.spans[0][0]);
  const counter = new Counter(leavesOf(boxes), Array(dimensions).fill(undefined));

  const everything = Array(dimensions).fill([-Infinity, Infinity]);
  for (const query of [everything, ...Array.from({ length: 60 }, (_, i) => spansOf(1 + 5 * i))]) {
    const { estimate, ...bounds } = answerByScan(boxes, query);
    counter.range.set(query.flat());
    counter.measure();
    expect(counter.estimate[0]).toBeCloseTo(estimate, 8);
    expect(counter.bounds()).toEqual(bounds);
  }
});

test('a leaf as wide as the doubles, or as narrow, is counted', () => {
  const countIn = (span, range) => {
    const leaves = leavesOf([{ rows: 8, spans: [span, [0, 1]], slopes: [0, 0] }]);
    const counter = new Counter(leaves, [undefined, undefined]);
    counter.range.set([...range, 0, 1]);
    counter.measure();
    return counter.estimate[0];
  };
  expect(countIn([-Number.MAX_VALUE, Infinity], [0, Infinity])).toBeCloseTo(4, 12);
  expect(countIn([0, Number.MIN_VALUE], [0, 1])).toBe(8);
  expect(countIn([0, Number.MIN_VALUE], [-1, 0])).toBe(0);
  expect(countIn([0, 1e-300], [1e300, Infinity])).toBe(0);
});

test.each(SLOPES)('a marginal with a slope of %d has a CDF that never falls', (slope) => {
  const marginal = leavesOf([{ rows: 1000, spans: [[1, 2]], slopes: [slope] }]);
  const positions = Float64Array.from(
    [1, 1.3, 1.7, 2].flatMap((at) =>
      Array.from({ length: 400 }, (_, i) => at + (i - 200) * 2 ** -52),
    ),
  );
  const cdf = positions.slice();
  positions.forEach((_, at) => writeCdf(marginal, positions, at, cdf));
  expect(cdf).toEqual(cdf.toSorted());
  expect([cdf[0], cdf.at(-1)]).toEqual([0, 1000]);
  expect(cdf[600]).toBeCloseTo(300 * (1 - 0.7 * slope), 9);
});
