import { RangecastError } from '@rangecast/core';
import { expect } from 'vitest';

/** The error that a call throws, which must be a RangecastError of one line. */
export function refusal(call) {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(RangecastError);
    expect(error.message).toMatch(/^[^\n]+\.$/);
    return error;
  }
  return expect.fail('It was accepted.');
}
