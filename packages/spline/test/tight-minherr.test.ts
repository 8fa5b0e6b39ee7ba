import { readTable } from '@rangecast/core/internal';
import { expect, test } from 'vitest';
import { distributionOf } from '../src/distribution.js';
import { buildSpline } from '../src/index.js';
import { MinHerr } from '../src/partition/minherr.js';
import { TightMinHerr } from '../src/partition/tight-minherr.js';
import { everyPartition, leastCost, tightCost } from './reference/objectives.js';
import { countOf, partitionOf, total, valuesOf, widthOf } from './reference/points.js';
import { MEDIUM, ragged, SMALL } from './samples.js';

const cut = (points, options) =>
  partitionOf(buildSpline(points, { partitioner: 'minherr-tight', ...options }), points);

/** Objectives (31) and (27). */
function objectivesOf(points) {
  const weights = points.map(([, frequency]) => frequency);
  const table = readTable([valuesOf(points)], { weights }, { method: 'spline', least: 1, most: 1 });
  const [data, fitting] = [distributionOf(table), { model: 'lscsg', isClamped: false }];
  return [new MinHerr(data, fitting), new TightMinHerr(data, fitting)];
}

test("the bucket of the paper's section 4.3.1 costs 19 by (27), where Theorem 4 allows 34", () => {
  // Its errors are 0.75, -4.25 and 1.75, over widths of 1, 1 and 2: 5 * 1 + 1 * 2 + 6 * 2.
  const points = [
    [0, 4],
    [1, 5],
    [4, 9],
  ];
  const [loose, tight] = objectivesOf(points);
  expect(4 * tightCost(points, 4, { paper: true })).toBeCloseTo(19, 9);
  expect(tight.cost(0, 3) / loose.cost(0, 3)).toBeCloseTo(19 / (4 * 8.5), 6);
});

test.each([true, false])('with paper: %s, no partition has a lower objective (27)', (paper) => {
  let differences = 0;
  for (const { seed, points, buckets } of SMALL.slice(0, 30)) {
    const options = { buckets, paper, search: 'exact' };
    const costOf = (bucket) => tightCost(bucket, widthOf(points), options);
    const least = leastCost(everyPartition(points, buckets), costOf);
    const excessOf = (partitioner) =>
      total(cut(points, { ...options, partitioner }).map(costOf)) - least;
    const tieBreak = 1e-9 * countOf(points) * widthOf(points);
    expect(excessOf('minherr-tight'), `seed ${seed}`).toBeLessThanOrEqual(tieBreak);
    if (excessOf('minherr') > tieBreak) differences++;
  }
  expect(differences).toBeGreaterThan(0);
});

test.each(Object.keys(MEDIUM))('on %s, near-optimal is within 5 per cent at 8 buckets', (name) => {
  const points = MEDIUM[name].slice(-80);
  const [, tight] = objectivesOf(points);
  const costOf = (bucket) =>
    tight.cost(points.indexOf(bucket[0]), points.indexOf(bucket.at(-1)) + 1);
  const [exact, near] = ['exact', 'near-optimal'].map((search) =>
    total(cut(points, { buckets: 8, search, paper: true }).map(costOf)),
  );
  expect(near / exact).toBeGreaterThan(0.999);
  expect(near / exact).toBeLessThanOrEqual(1.05);
});

test('the exact search refuses a long column', () => {
  expect(() => cut(ragged(1, 1001), { search: 'exact' })).toThrow(
    'takes 1000 distinct values at most',
  );
});
