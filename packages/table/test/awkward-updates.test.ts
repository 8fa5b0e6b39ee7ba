import { times } from '@rangecast/contract';
import { expect, test } from 'vitest';
import { buildTable, mergeTables } from '../src/index.js';

test.each([
  ['dates', (i) => new Date(86_400_000 * (19_000 + i))],
  ['times', (i) => new Date(1.7e12 + 60_000 * i + ((i * i) % 997))],
])('later %s are drift, though they come one row at a time', (_, timeOf) => {
  let summary = buildTable({ at: times(100, timeOf) }, { bytes: 100 });
  for (let i = 100; i < 160; i++) summary = summary.insert({ at: [timeOf(i)] });
  expect(summary.drift).toBeCloseTo(60 / 160, 1);
  expect(summary.needsRebuild).toBe(true);
});

test('a wide table is merged and updated in little more than the least budget for its build', () => {
  const columns = new Map(times(60, (c) => [`c${c}`, times(200, (r) => (r * r * (c + 1)) % 97)]));
  const leastFor = (make) => {
    try {
      make(30);
    } catch ({ message }) {
      return Number(/at least (\d+)/.exec(message)[1]);
    }
  };
  const built = leastFor((bytes) => buildTable(columns, { bytes }));
  const summary = buildTable(columns, { bytes: 2 * built });
  const truth = 2 * columns.get('c3').filter((x) => x < 40).length;
  for (const make of [
    (bytes) => mergeTables([summary, summary], { bytes }),
    (bytes) => summary.insert(columns, { bytes }),
  ]) {
    const least = leastFor(make);
    expect(least).toBeLessThan(1.25 * built);
    const result = make(least);
    const { low, high } = result.bounds({ c3: { lt: 40 } });
    expect([low <= truth, truth <= high, result.toBytes().length <= least]).toEqual([
      true,
      true,
      true,
    ]);
  }
});
