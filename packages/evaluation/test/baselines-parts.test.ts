import { BitReader, BitWriter } from '@rangecast/core/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hilbertOrder } from '../src/baselines/hilbert.js';
import { buildBaseline } from '../src/baselines/index.js';
import { analyse, synthesise } from '../src/baselines/lifting.js';
import { readSigned, writeSigned } from '../src/baselines/lists.js';
import { partition } from '../src/baselines/sap/partition.js';
import { PrefixSums } from '../src/baselines/sap/prefix-sums.js';

const upTo = (length: number) => Array.from({ length }, (_, i) => i);
const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

test('a list reads back, whatever the size of its numbers', () => {
  const numbers = fc.array(fc.oneof(fc.integer({ min: -3, max: 3 }), fc.maxSafeInteger()));
  const roundTrip = fc.property(numbers, (values) => {
    const writer = new BitWriter();
    writeSigned(writer, values);
    expect(readSigned(new BitReader(writer.finish()), values.length)).toEqual(values);
  });
  fc.assert(roundTrip, { seed: 1 });
});

test.each([2, 3, 4])('the Hilbert curve takes only unit steps in %i dimensions', (dimensions) => {
  const columns = upTo(dimensions).map((d) =>
    Float64Array.from(upTo(8 ** dimensions), (i) => (i >> (3 * d)) & 7),
  );
  const order = [...hilbertOrder({ columns, cells: columns.map(() => 8) })];
  const steps = order
    .slice(1)
    .map((to, i) => total(columns.map((c) => Math.abs(c[to] - c[order[i]]))));
  expect(new Set(steps)).toEqual(new Set([1]));
});

describe('bior2.4', () => {
  test('its synthesis wavelet has four vanishing moments, and no more', () => {
    const signal = new Float64Array(65);
    signal[33] = 1;
    synthesise(signal);
    const moment = (power: number) => total([...signal].map((y, i) => y * (i - 33) ** power));
    expect(upTo(5).map((power) => Math.abs(moment(power)) < 1e-9)).toEqual([
      true,
      true,
      true,
      true,
      false,
    ]);
  });

  test('synthesis undoes analysis', () => {
    const samples = Float64Array.from(upTo(33), (i) => (i * (32 - i) * 37) % 101);
    const signal = samples.slice();
    analyse(signal);
    expect(signal).not.toEqual(samples);
    synthesise(signal);
    signal.forEach((value, i) => expect(value).toBeCloseTo(samples[i], 9));
  });
});

describe.each([0, 1] as const)('SAP%i', (degree) => {
  /** The least-squares constant or line through some sums, at one of them. */
  const fit = (sums: number[], at: number) => {
    const offsets = sums.map((_, i) => i - (sums.length - 1) / 2);
    const slope =
      total(sums.map((sum, i) => sum * offsets[i])) / (total(offsets.map((x) => x * x)) || 1);
    return total(sums) / sums.length + degree * slope * offsets[at];
  };

  /** Every closed range, with its true count and the estimate that SAP's definition gives. */
  const answers = (counts: number[], edges: number[]) => {
    const rows = (from: number, to: number) => total(counts.slice(from, to));
    const bucketOf = (cell: number) => [
      edges.findLast((e) => e <= cell) ?? 0,
      edges.find((e) => e > cell) ?? 0,
    ];
    return upTo(counts.length).flatMap((max) =>
      upTo(max + 1).map((min) => {
        const [[a, b], [c, d]] = [bucketOf(min), bucketOf(max)];
        const suffix = fit(
          upTo(b - a).map((i) => rows(a + i, b)),
          min - a,
        );
        const prefix = fit(
          upTo(d - c).map((i) => rows(c, c + i + 1)),
          max - c,
        );
        const estimate =
          a === c ? (rows(a, b) * (max + 1 - min)) / (b - a) : suffix + rows(b, c) + prefix;
        return { min, max, estimate, truth: rows(min, max + 1) };
      }),
    );
  };
  const error = (counts: number[], edges: number[]) =>
    total(answers(counts, edges).map(({ estimate, truth }) => (estimate - truth) ** 2));

  const edgesOf = (counts: number[], size: number) => {
    const columns = [Float64Array.from(counts.keys())];
    const points = {
      columns,
      weights: Float64Array.from(counts),
      cells: [counts.length],
      rows: total(counts),
    };
    return partition(new PrefixSums(points), size, degree).map(({ at }) => at);
  };
  const cases = (least: number) =>
    [
      fc.array(fc.integer({ min: least, max: 30 }), { minLength: 5, maxLength: 9 }),
      fc.integer({ min: 1, max: 4 }),
    ] as const;

  test('no partition has less squared error over all ranges', () => {
    const isOptimal = fc.property(...cases(0), (counts, size) => {
      const errors = upTo(2 ** (counts.length - 1))
        .map((cuts) => [
          0,
          ...upTo(counts.length).filter((at) => (2 * cuts) & (1 << at)),
          counts.length,
        ])
        .filter((edges) => edges.length === size + 1)
        .map((edges) => error(counts, edges));
      expect(error(counts, edgesOf(counts, size))).toBeCloseTo(Math.min(...errors), 6);
    });
    fc.assert(isOptimal, { seed: 2, numRuns: 60 });
  });

  test("away from the column's ends, it answers as its definition does", () => {
    const agrees = fc.property(...cases(1), (counts, buckets) => {
      const built = buildBaseline(`sap${degree}`, [upTo(counts.length)], {
        weights: counts,
        buckets,
      });
      for (const { min, max, estimate } of answers(counts, edgesOf(counts, buckets))) {
        if (min === 0 || max === counts.length - 1) continue;
        const clamped = Math.min(Math.max(estimate, 0), total(counts));
        expect(built.count({ min: [min], max: [max] })).toBeCloseTo(clamped, 1);
      }
    });
    fc.assert(agrees, { seed: 3, numRuns: 60 });
  });
});
