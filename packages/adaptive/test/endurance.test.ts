import { expect, test } from 'vitest';
import { createBQHist, createSTHoles } from '../src/index.js';
import { boxNearRow, clusters, randomFrom, rowsIn, square } from './tables.js';

const BUCKETS = 16;

/** A tenth each are of zero width, repeated, nested in the last, and partly or wholly outside. */
function nextQuery(random, columns, last) {
  const box = boxNearRow(random, columns);
  const row = Math.floor(random() * columns[0].length);
  const inside = (share) => last.min.map((low, d) => low + share * (last.max[d] - low));
  const shifted = (by) => ({
    min: box.min.map((it) => it + by),
    max: box.max.map((it) => it + by),
  });
  const awkward = [
    { min: box.min.with(0, columns[0][row]), max: box.max.with(0, columns[0][row]) },
    last,
    { min: inside(0.25), max: inside(0.75) },
    { min: box.min, max: box.max.with(1, 500) },
    shifted(-300),
  ];
  return awkward.at(Math.floor(10 * random())) ?? box;
}

function faultsIn(buckets) {
  const path = [];
  const families = new Map();
  return buckets.flatMap((bucket) => {
    const { min, max, count, depth } = bucket;
    path[depth] = bucket;
    const parent = path[depth - 1];
    const siblings = families.get(parent) ?? [];
    families.set(parent, [...siblings, bucket]);
    const isInside =
      !parent || min.every((low, d) => low >= parent.min[d] && max[d] <= parent.max[d]);
    const isApart = siblings.every((it) =>
      min.some((low, d) => low > it.max[d] || max[d] < it.min[d]),
    );
    return isInside && isApart && count >= 0 ? [] : [bucket];
  });
}

/** All that can be reached from a value: its objects, and their entries. */
function footprint(value, seen = new Set()) {
  if (typeof value !== 'object' || value === null || seen.has(value)) return 0;
  seen.add(value);
  const parts = value instanceof Map ? [...value].flat() : Object.values(value);
  return parts.reduce((sum, part) => sum + 1 + footprint(part, seen), 1);
}

test.each([
  ['STHoles', createSTHoles],
  ['BQHist', createBQHist],
])('%s is valid, within budget and no larger after 100,000 awkward queries', (_, create) => {
  const random = randomFrom(1);
  const columns = clusters(random, 2, 120);
  // The domain leaves some rows out, so the root has to grow.
  const histogram = create({ domain: square(2, 30, 70), rows: 60, buckets: BUCKETS });
  const footprints = [];
  let box = square(2, 40, 60);
  for (let i = 1; i <= 100_000; i++) {
    box = nextQuery(random, columns, box);
    histogram.learn(box, rowsIn(columns, box));
    if (i % 500 > 0) continue;
    const buckets = histogram.buckets();
    expect(buckets.length).toBeLessThanOrEqual(BUCKETS);
    expect(faultsIn(buckets)).toEqual([]);
    footprints.push(footprint(histogram));
  }
  expect(Math.max(...footprints.slice(-20))).toBeLessThan(
    1.5 * Math.max(...footprints.slice(0, 20)),
  );
  expect(histogram.rows).toBeGreaterThan(110);
  expect(histogram.rows).toBeLessThan(150);
});
