import { describe, expect, test } from 'vitest';
import { conjunctiveWorkload, evaluate, panelWorkload, tableTruth } from '../src/index.js';
import { awkwardRows, plainCount } from './tables.js';

const rows = awkwardRows(400);
const share = (list, test) => list.filter(test).length / list.length;

describe.each([conjunctiveWorkload, panelWorkload])('%o', (draw) => {
  test('is counted as a plain scan counts it', () => {
    const filters = draw(rows, { size: 600 });
    const counts = filters.map((where) => plainCount(rows, where));
    expect(tableTruth(rows, filters).truths).toEqual(counts);
    expect(share(counts, (count) => count > 0)).toBeGreaterThan(0.7);
  });

  test('is fixed by its seed, and a longer one starts with the shorter', () => {
    expect(draw(rows, { size: 40 }).slice(0, 20)).toEqual(draw(rows, { size: 20, seed: 1 }));
    expect(draw(rows, { size: 20, seed: 2 })).not.toEqual(draw(rows, { size: 20 }));
  });

  test('tests only the chosen columns, as the kinds that they are given', () => {
    const options = { columns: ['id'], kinds: { id: 'text' } };
    const filters = draw(rows, { ...options, size: 50 });
    expect(new Set(filters.flatMap(Object.keys))).toEqual(new Set(['id']));
    expect(Math.min(...tableTruth(rows, filters, options).truths)).toBeGreaterThan(0);
  });

  test('refuses no rows, and a bad option', () => {
    expect(() => draw({ a: [] })).toThrow('The table has no rows');
    expect(() => draw([{}])).toThrow('The table has no columns');
    expect(() => draw(rows, { sise: 5 })).toThrow('There is no option "sise"');
    expect(() => draw(rows, { size: -1 })).toThrow('size is -1');
  });
});

test('conjunctive filters have one to sixteen tests, and nine in ten are centred on a row', () => {
  const wide = Object.fromEntries(
    Array.from({ length: 30 }, (_, d) => [`c${d}`, rows.map(({ id }) => `v${id}`)]),
  );
  const filters = conjunctiveWorkload(wide);
  const lengths = filters.map((where) => Object.keys(where).length);
  expect([Math.min(...lengths), Math.max(...lengths)]).toEqual([1, 16]);
  expect(share(tableTruth(wide, filters).truths, (count) => count > 0)).toBeCloseTo(0.9, 1);
});

test('panel filters have one to four tests, and every operator', () => {
  const texts = panelWorkload(rows, { columns: ['id', 'price', 'open', 'day', '__proto__'] }).map(
    (where) => JSON.stringify(where),
  );
  const lengths = texts.map((text) => text.match(/"(id|price|open|day|__proto__)"/g).length);
  expect(new Set(lengths)).toEqual(new Set([1, 2, 3, 4]));
  for (const part of ['"in"', '"notIn"', '"not"', '"OR"', '"gt"', '"lte"', 'null', 'true']) {
    expect(share(texts, (text) => text.includes(part))).toBeGreaterThan(0.01);
  }
});

test('nested filters and patterns are counted as a plain scan counts them', () => {
  const parts = [...panelWorkload(rows, { size: 400 }), { OR: { startsWith: 'a' } }];
  const filters = parts.map((_, i) => {
    const [a, b, c, d, e] = [0, 1, 2, 3, 4].map((step) => parts[(i + step) % parts.length]);
    return { OR: [{ AND: [a, { OR: [b, c] }] }, { AND: [d, e] }] };
  });
  expect(tableTruth(rows, filters).truths).toEqual(filters.map((where) => plainCount(rows, where)));
  expect(tableTruth(rows, [{}, { OR: [] }, { NOT: { nothing: 'x' } }]).truths).toEqual([400, 0, 0]);
});

test('a bad filter is refused', () => {
  expect(() => tableTruth(rows, [{ prise: 1 }])).toThrow('the nearest is "price"');
  expect(() => tableTruth(rows, { price: 1 })).toThrow('pass an array of filters');
});

test('evaluate scores the estimates and bounds of filters', async () => {
  const truth = tableTruth({ min: [1, 2, 3, 4] }, [{ min: 1 }, { min: { gt: 0 } }]);
  const guess = {
    count: () => 2,
    bounds: () => ({ low: 0, high: 3 }),
    toBytes: () => new Uint8Array(5),
  };
  expect(await evaluate(guess, truth)).toMatchObject({
    qError: { max: 2 },
    failedBounds: 1,
    boundWidth: 3,
    storedBytes: 5,
  });
  await expect(evaluate({ ...guess, count: () => NaN }, truth)).rejects.toThrow(
    'count of queries[0] gave NaN',
  );
});
