// Every saved histogram can be asked with a filter, and a filter that is a box gets its answer.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { kindOf } from '@rangecast/core';
import { withFilters } from '@rangecast/filter';
import { load } from '@rangecast/methods';
import { expect, test } from 'vitest';

const FOLDER = join(import.meta.dirname, '../golden');
const files = readdirSync(FOLDER, { recursive: true })
  .filter((file) => file.endsWith('.rc'))
  .filter((file) => !['table', 'shapes'].includes(kindOf(readFileSync(join(FOLDER, file)))));

test.for(files)('%s answers filters as it does boxes', (file) => {
  const histogram = load(readFileSync(join(FOLDER, file)));
  const { columns, rows, skippedRows } = histogram;
  const asked = withFilters(histogram);
  expect(asked.count()).toBeCloseTo(rows + skippedRows, 6);

  for (const { min, max } of histogram.buckets().slice(0, 20)) {
    const inside = Object.fromEntries(
      columns.map(({ name }, d) => [name, { gte: min[d], lte: max[d] }]),
    );
    const box = { min, max };
    expect(asked.count(inside)).toBeCloseTo(histogram.count(box), 6);
    // Past 2^53, a filter's bounds also allow for rounding.
    if ([...min, ...max].every((end) => Math.abs(end) < 2 ** 53)) {
      expect(asked.bounds(inside)).toEqual(histogram.bounds(box));
    }
    // The papers' φ is offered as they wrote it, and its counts do not add up.
    if (file.endsWith('bqhist-paper.rc')) continue;
    const complete = Object.fromEntries(columns.map(({ name }) => [name, { not: null }]));
    const outside = asked.count({ ...complete, NOT: inside });
    expect((asked.count(inside) + outside + 1) / (rows + 1)).toBeCloseTo(1, 6);
  }
});
