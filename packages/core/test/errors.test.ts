import { expect, test } from 'vitest';
import { describe } from '../src/internal.js';

test('a message tells a number from a string or a bigint that looks like it', () => {
  expect([5, '5', 5n].map(describe)).toEqual(['5', '"5"', '5n']);
});
