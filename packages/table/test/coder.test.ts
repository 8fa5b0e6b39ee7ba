import { below, seeded, times } from '@rangecast/contract';
import {
  codeDouble,
  codeUniform,
  createSeries,
  RangeDecoder,
  RangeEncoder,
} from '@rangecast/core/internal';
import { expect, test } from 'vitest';
import { StringCoder } from '../src/format/string-coder.js';

const random = seeded();

/** Checks that the values come back from the code that `createCode` makes, and gives its bits. */
function roundTrip(values, createCode) {
  const encoder = new RangeEncoder();
  values.forEach(createCode(encoder));
  const bytes = encoder.finish();
  const decoder = new RangeDecoder(bytes);
  const read = createCode(decoder);
  expect(values.map((_, i) => read(undefined, i))).toEqual(values);
  decoder.finish();
  return 8 * bytes.length;
}

test.each([0, 0.01, 0.2, 0.5, 0.9, 1])(
  'flags that are true %d of the time take their entropy',
  (p) => {
    const flags = times(30_000, () => random() < p);
    const share = flags.filter(Boolean).length / flags.length;
    const entropy = -(share * Math.log2(share) + (1 - share) * Math.log2(1 - share)) || 0;
    const bits = roundTrip(flags, (coder) => {
      const contexts = new Int32Array(1);
      return (flag) => coder.flag(contexts, 0, flag);
    });
    expect(Math.abs(bits / flags.length - entropy)).toBeLessThan(0.01);
  },
);

test.each([2, 3, 4096, 4097, 1e9, 2 ** 53])('one of %d numbers takes its logarithm', (size) => {
  const values = [0, size - 1, ...times(2000, () => below(random, size))];
  const bits = roundTrip(values, (coder) => (value) => codeUniform(coder, size, value));
  // The last block of 4,096 is as likely as any other, however few numbers it has.
  expect(bits / values.length).toBeLessThan(Math.log2(size) + (size === 4097 ? 1.1 : 0.02));
});

test('a carry passes through a long run of bytes', () => {
  const values = [127, ...Array(500).fill(255), ...times(500, () => below(random, 255))];
  roundTrip(values, (coder) => (value, i) => coder.uniform(255 + Number(i <= 500), value));
});

test('whole numbers of every size come back', () => {
  const values = [0, 2 ** 52, ...times(1000, (i) => below(random, 2 ** (i % 53)))];
  roundTrip(values, (coder) => {
    const series = createSeries(coder);
    return (value) => series(2 ** 52, value);
  });
});

test('doubles come back bit for bit', () => {
  const sizes = [Number.MIN_VALUE, 2 ** -1022, 0.1, 1, 1 + 2 ** -52, 1e308, Number.MAX_VALUE];
  const values = [0, ...sizes, ...sizes.map((size) => -size)];
  roundTrip(values, (coder) => (value) => codeDouble(coder, -Number.MAX_VALUE, Infinity, value));
});

test.each([true, false])('strings of any code units come back, sorted: %s', (isSorted) => {
  const unit = () => String.fromCharCode(below(random, random() < 0.7 ? 130 : 2 ** 16));
  const values = [
    '',
    '\0',
    '\uffff',
    '\uffff\uffff',
    ...times(300, (i) => times(i % 9, unit).join('')),
  ];
  if (isSorted) values.sort();
  roundTrip(values, (coder) => {
    const strings = new StringCoder(coder);
    return (value, i) => strings.code(values[i - 1] ?? '', isSorted, value);
  });
});
