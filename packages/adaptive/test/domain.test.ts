import { describe, expect, test } from 'vitest';
import { createMaxEnt, createScheduler, createSTHoles } from '../src/index.js';

const refusal = (message) =>
  expect.objectContaining({ code: 'INVALID_OPTION', message: expect.stringMatching(message) });

describe.each([createSTHoles, createMaxEnt, createScheduler])('%o', (create) => {
  test.each([
    [{ min: [0] }, /^The domain is not a box/],
    [{ min: [NaN], max: [1] }, /^The domain's min\[0\] is NaN; pass a number\.$/],
    [{ min: [0], max: [Infinity] }, /^The domain runs from 0 to Infinity/],
    [{ min: [1], max: [0] }, /^The domain runs from 1 to 0/],
  ])('refuses the domain %o as an option, not as a query', (domain, message) => {
    expect(() => create({ domain })).toThrow(refusal(message));
  });
});

test.each([createSTHoles, createMaxEnt])('%o refuses a domain with no value in it', (create) => {
  const options = { domain: { min: [0.2], max: [0.8] }, kinds: ['integer'] };
  expect(() => create(options)).toThrow(refusal(/^The domain holds no value/));
});
