// examples/README.md fixes what the examples print. This holds that to their full scans.
import { expect, it } from 'vitest';
import { parsePage } from '../src/markdown.js';
import { read } from '../src/repository.js';
import { parseTranscript } from '../src/shell.js';

const runs = parsePage(read('examples/README.md')).blocks.flatMap((b) => parseTranscript(b.code));

function findIn(example, pattern) {
  const { shown } = runs.find(({ line }) => line.includes(example));
  return Array.from(shown.matchAll(pattern), ([, ...groups]) => groups);
}

it("the API's totals are near COUNT(*), and exact unless they say about", () => {
  const totals = findIn('paged-api', /of (about )?([\d,]+) results \((\d+) to (\d+)\).* (\d+)/g);
  expect(totals).toHaveLength(5);
  for (const [about, ...figures] of totals) {
    const [total, low, high, truth] = figures.map((text) => Number(text.replaceAll(',', '')));
    expect(truth).toBeGreaterThanOrEqual(low);
    expect(truth).toBeLessThanOrEqual(high);
    expect(Math.abs(total - truth)).toBeLessThanOrEqual(about ? truth / 5 : 0);
  }
});

it("the map's estimates are near the scans, and its bounds hold them", () => {
  const views = findIn('map-viewport', /about (\d+) \((\d+) to (\d+)\).* finds (\d+)/g);
  expect(views).toHaveLength(5);
  for (const [estimate, low, high, truth] of views.map((view) => view.map(Number))) {
    expect(truth).toBeGreaterThanOrEqual(low);
    expect(truth).toBeLessThanOrEqual(high);
    expect(Math.abs(estimate - truth)).toBeLessThan(truth / 10);
  }
  const tiles = findIn('map-viewport', /about (\d+) places.* finds (\d+)/g);
  expect(tiles).toHaveLength(4);
  for (const [estimate, truth] of tiles) expect(estimate / truth).toBeCloseTo(1, 1);
});

it('the planner chooses as true counts would, and uses every plan', () => {
  const choices = findIn('index-or-scan', /: (.+) \(.*by true counts, (.+) \(/g);
  for (const [estimated, best] of choices) expect(estimated).toBe(best);
  expect(new Set(choices.flat()).size).toBe(3);
});

it("the log's error falls every day, to under a quarter of the first", () => {
  const errors = findIn('query-log', /off by (\d+)%/g).map(Number);
  expect(errors).toEqual(errors.toSorted((a, b) => b - a));
  expect(errors.at(-1)).toBeLessThan(errors[0] / 4);
});
