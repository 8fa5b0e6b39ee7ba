import { combine, RangecastError } from '@rangecast/core';
import { bellData, buildExactIndex, focusedWorkload } from '@rangecast/evaluation';
import { describe, expect, test, vi } from 'vitest';
import { load } from '../src/index.js';
import { CATALOGUE, fit, loadHistogram, METHODS, querySourceOf, suits } from '../src/internal.js';

function trainingSet(dimensions, rows = 100) {
  const [values] = bellData({ rows: rows * dimensions, dimensions: 1, bells: 3 });
  const columns = Array.from({ length: dimensions }, (_, d) =>
    values.filter((_, i) => i % dimensions === d),
  );
  const table = { columns, kinds: columns.map(() => 'number') };
  // An exact index takes no more columns than the widest method, and only training asks it.
  const index = dimensions <= 16 ? buildExactIndex(columns) : { rows };
  const queries = dimensions <= 16 ? focusedWorkload(columns, { size: 10 }) : [];
  return { table, source: querySourceOf(table, index), queries };
}

describe.each(METHODS)('$name', (method) => {
  const [fewest, most] = method.columns;
  const data = trainingSet(fewest);
  const make = (options, { table, source } = data) =>
    method.input === 'columns'
      ? method.build(table.columns, options)
      : method.create({ domain: source.domain, ...options });

  test('is fitted within its bytes, and `load` opens it with the same answers', async () => {
    const onProgress = vi.fn();
    const histogram = await fit(method, data, { bytes: 1024, onProgress });
    const bytes = histogram.toBytes();
    expect(bytes.length).toBeLessThanOrEqual(1024);
    expect(onProgress).toHaveBeenLastCalledWith(1);
    for (const loaded of [load(bytes), load(bytes.buffer)]) {
      expect(loaded.kind).toBe(method.name);
      for (const box of data.queries) expect(loaded.count(box)).toBeCloseTo(histogram.count(box));
    }
  });

  test('takes the numbers of columns that it claims, and no others', async () => {
    for (const count of [fewest - 1, fewest, most, most + 1].filter(Boolean)) {
      const dimensions = await fit(method, trainingSet(count)).then(
        (histogram) => histogram.dimensions,
        (error) => expect(error).toBeInstanceOf(RangecastError),
      );
      expect(dimensions === count).toBe(suits(method, count));
    }
  });

  test('has the default budget that it claims', () => {
    const { defaultBuckets: buckets } = method;
    if (!buckets) return expect(() => make({ buckets: 10 })).toThrow('buckets');
    const large = trainingSet(fewest, 4 * buckets);
    const byDefault = make({}, large).toBytes();
    expect(make({ buckets }, large).toBytes()).toEqual(byDefault);
    expect(make({ buckets: buckets / 2 }, large).toBytes()).not.toEqual(byDefault);
  });

  test('takes each option that it lists, and the first choice changes nothing', () => {
    const samples = {
      positiveInteger: 3,
      positiveNumber: 2.5,
      nonNegativeNumber: 0,
      share: 0.5,
      queries: data.queries,
    };
    for (const [name, { type }] of Object.entries(method.options ?? {})) {
      const made = (samples[type] ? [samples[type]] : type).map((value) => make({ [name]: value }));
      if (Array.isArray(type)) expect(made[0].toBytes()).toEqual(make({}).toBytes());
    }
    expect(() => make({ unlisted: 1 })).toThrow('unlisted');
  });

  test('names its package and its loader', async () => {
    expect((await import(method.package))[`load${method.title}`]).toBe(method.load);
  });
});

test('`load` opens a combination of every kind that takes two columns', async () => {
  const data = trainingSet(2);
  const methods = METHODS.filter((method) => suits(method, 2));
  const parts = await Promise.all(methods.map((method) => fit(method, data)));
  const loaded = load(combine(parts).toBytes());
  for (const box of data.queries) {
    expect(loaded.count(box)).toBeCloseTo(parts.reduce((sum, part) => sum + part.count(box), 0));
  }
});

test('`load` opens a table summary, which `loadHistogram` refuses', () => {
  const bytes = CATALOGUE.table.build({ colour: ['red', null, 'red'] }).toBytes();
  expect(load(bytes).kind).toBe('table');
  expect(load(bytes).count({ colour: 'red' })).toBe(2);
  expect(() => loadHistogram(bytes)).toThrow(expect.objectContaining({ code: 'WRONG_KIND' }));
});

describe('shapes', () => {
  // A square from 0 to 2, and one that crosses the antimeridian.
  const corners = [
    [0, 170],
    [0, 0],
    [2, -170],
    [2, 2],
  ];
  const layer = CATALOGUE.shapes.build(corners, { wrap: true });
  const flat = CATALOGUE.shapes.build([[0], [0], [2], [2]]);
  const pacific = { min: [175, 1], max: [-175, 5] };

  test('are no method for points, and `load` opens them, alone or in layers', () => {
    expect(METHODS).not.toContain(CATALOGUE.shapes);
    expect(load(layer.toBytes())).toMatchObject({ kind: 'shapes', wrap: true, dimensions: 2 });
    expect(load(layer.toBytes()).count(pacific)).toBe(1);
    expect(load(combine([layer, layer]).toBytes()).count(pacific)).toBe(2);
  });

  test('combine only with shapes that wrap alike', () => {
    const points = CATALOGUE.compact.build([[1], [1]]);
    expect(() => combine([points, flat])).toThrow('build the points as shapes too');
    expect(() => combine([combine([flat, flat]), layer])).toThrow('all with wrap, or none');
  });

  test.for([flat, combine([flat, flat])])('are no prior ($kind)', (prior) => {
    expect(() => CATALOGUE.maxent.create({ prior })).toThrow('pass a prior that counts points');
  });
});

test('`load` names what is wrong with other bytes', async () => {
  const bytes = (await fit(METHODS[0], trainingSet(1))).toBytes();
  const refusal = (code) => expect.objectContaining({ code });
  expect(() => load('places.rc')).toThrow(refusal('NOT_A_HISTOGRAM'));
  expect(() => load(bytes.subarray(0, 20))).toThrow(refusal('BYTES_TRUNCATED'));
  expect(() => load(bytes.with(20, ~bytes[20]))).toThrow(refusal('BYTES_CORRUPT'));
});
