import { nextDown, nextUp } from '@rangecast/geometry';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { snap as snapRange } from '../src/axis.js';
import { fitAxis } from '../src/input/fit-axis.js';
import { BitReader, BitWriter, readAxis, share, writeAxis } from '../src/internal.js';

const DAY = 86_400_000;

test.each([
  ['whole numbers', [3, -2, 10], { scale: 1, origin: -2, stride: 1, size: 13 }],
  ['prices', [0.1, 0.25, 19.95], { scale: 100, origin: 10, stride: 5, size: 398 }],
  ['days', [DAY, 3 * DAY, 4 * DAY], { scale: 1, origin: DAY, stride: DAY, size: 4 }],
  ['one value', [7.5], { scale: 10, origin: 75, stride: 1, size: 1 }],
  ['huge whole numbers', [1, 1e300], { scale: 1, size: Infinity }],
  ['measurements', [Math.PI, 1], { scale: 0, size: Infinity }],
])('the axis of %s', (_, values, axis) => {
  expect(fitAxis(Float64Array.from(values))).toMatchObject(axis);
});

const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const decimals = fc
  .tuple(fc.array(fc.maxSafeInteger(), { minLength: 1 }), fc.nat(20), fc.nat(22))
  .map(([digits, shift, places]) =>
    digits.map((n) => Number(`${Math.trunc(n / 2 ** shift)}e-${places}`)),
  );
const column = fc.oneof(
  decimals,
  fc.array(finite, { minLength: 1 }),
  fc.array(
    fc.integer({ min: -1074, max: 1023 }).map((e) => (-2) ** e),
    { minLength: 1 },
  ),
  fc.array(finite.map(Math.round), { minLength: 1 }),
);

test('positions are ordered exactly as values are, and survive storage', () => {
  const property = fc.property(column, finite, (values, other) => {
    const writer = new BitWriter();
    writeAxis(writer, fitAxis(Float64Array.from(values)));
    const axis = readAxis(new BitReader(writer.finish()));
    const snap = (limit) => {
      const range = Float64Array.of(limit, limit);
      snapRange(axis, range, 0);
      return { start: range[0], end: range[1] };
    };
    return values.every((value) => {
      const position = axis.position(value);
      const isOnRightSide = (limit) =>
        Object.is(position >= snap(limit).start, value >= limit) &&
        Object.is(position < snap(limit).end, value <= limit);
      return (
        axis.value(position) === value &&
        axis.before(axis.after(position)) === position &&
        snap(value).end === snap(nextUp(value)).start &&
        [value, nextUp(value), nextDown(value), other, Infinity, -Infinity].every(isOnRightSide)
      );
    });
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('shares hold at both ends of the doubles', () => {
  expect(share(0, 1e308, -1e308, 1e308)).toBe(0.5);
  expect(share(0, Infinity, -Number.MAX_VALUE, Infinity)).toBe(0.5);
  expect(share(Number.MAX_VALUE, Infinity, Number.MAX_VALUE, Infinity)).toBe(1);
  expect(share(0, 5e-324, 0, 2e-323)).toBe(0.25);
});
