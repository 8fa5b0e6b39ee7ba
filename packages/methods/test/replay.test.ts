import { createBQHist } from '@rangecast/adaptive';
import { expect, test, vi } from 'vitest';
import { replay } from '../src/train.js';

const queries = Array.from({ length: 50 }, (_, i) => ({ min: [i], max: [i + 5] }));

function run(select, limit) {
  const histogram = createBQHist({ domain: { min: [0], max: [60] }, rows: 100 });
  const schedule = { order: 'hottest', capacity: 10 };
  return replay(histogram, queries, { source: { select }, schedule, limit });
}

test('no query past the limit reaches the source', async () => {
  const select = vi.fn().mockResolvedValue([[]]);
  await run(select, 17);
  expect(select).toHaveBeenCalledTimes(17);
});

test.each([3, 50])('a failure of query %d ends the run with its error', async (failing) => {
  const select = vi.fn(async () => {
    if (select.mock.calls.length === failing) throw new Error('The source is gone.');
    return [[]];
  });
  await expect(run(select, Infinity)).rejects.toThrow('The source is gone.');
  expect(select).toHaveBeenCalledTimes(failing);
});
