import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  BitDecoder,
  BitEncoder,
  BitReader,
  BitWriter,
  codeCount,
  codedBits,
  codeRegion,
  lineAbove,
  lineBelow,
  REGION_CONTEXTS,
  stepIn,
} from '../src/internal.js';

const contexts = new Int32Array(REGION_CONTEXTS);
const side = (start, end) => ({ start: [start], end: [end] });

/** What `code` reads back after it wrote `value`, in as many bits as were foretold. */
function roundTrip(code, value) {
  const writer = new BitWriter();
  code(new BitEncoder(writer), value);
  expect(codedBits((coder) => code(coder, value))).toBe(writer.length);
  return code(new BitDecoder(new BitReader(writer.finish())));
}

/** Four edges in order, of any magnitudes or close together on one scale. Adding 0 turns -0 to 0. */
const edges = fc
  .oneof(
    fc.array(fc.double({ noNaN: true, min: -Number.MAX_VALUE }), { minLength: 4, maxLength: 4 }),
    fc
      .tuple(
        fc.constantFrom(Number.MIN_VALUE, 2 ** -30, 0.1, 1, 2 ** 970),
        fc.constantFrom(0, -500, 2 ** 53 - 500),
        fc.array(fc.nat(1000), { minLength: 4, maxLength: 4 }),
      )
      .map(([unit, origin, steps]) => steps.map((step) => (origin + step) * unit)),
  )
  .map((four) => four.map((edge) => edge + 0).sort((a, b) => a - b || 0))
  .filter(([, start, end]) => start < end);

test('any box comes back exactly from within its parent', () => {
  const property = fc.property(edges, fc.boolean(), fc.boolean(), ([a, b, c, d], low, high) => {
    const parent = side(low ? b : a, high ? c : d);
    const code = (coder, region) => codeRegion(coder, contexts, parent, region);
    expect(roundTrip(code, side(b, c))).toEqual(side(b, c));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('a side on a coarse grid takes a few bits', () => {
  const code = (coder) => codeRegion(coder, contexts, side(-0.1, 99.9), side(24, 40));
  expect(codedBits(code)).toBe(2 + 4 + 4 + 4);
});

test.each([0, 1, 2, 255, 256, 2 ** 32, 2 ** 53 - 1, 2 ** 53])(
  'a count of %d comes back',
  (count) => {
    expect(roundTrip((coder, value) => codeCount(coder, contexts, value), count)).toBe(count);
  },
);

test('a side that is snapped inward stays within itself, and is not empty', () => {
  const finite = edges.filter(([, , end]) => end < Infinity);
  const property = fc.property(finite, ([, start, end]) => {
    const step = stepIn(start, end, 8);
    const [from, to] = [lineAbove(start, step), lineBelow(end, step)];
    expect(start <= from && from < to && to <= end).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
