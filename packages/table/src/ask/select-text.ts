import { passes, type TextTest } from '@rangecast/filter/internal';
import { lowerBound } from '../arrays.js';
import { EMPTY_BIN, FIRST_TEXT_BIN, UNLISTED_BIN, type TextMarginal } from '../model.js';
import type { Mode } from './mode.js';

/** Fills `passing` with each bin's rows that pass a test. */
export function selectText(
  marginal: TextMarginal,
  test: TextTest,
  mode: Mode,
  passing: Float64Array,
): void {
  const { dictionary, counts, bins, binCounts } = marginal;
  const { others } = test;
  passing[EMPTY_BIN] = test.passesEmpty ? binCounts[EMPTY_BIN] : 0;
  for (let bin = FIRST_TEXT_BIN; bin < binCounts.length; bin++) {
    passing[bin] = others === true ? binCounts[bin] : 0;
  }
  if (typeof others === 'function') {
    for (let i = 0; i < dictionary.length; i++)
      if (others(dictionary[i])) passing[bins[i]] += counts[i];
  }

  let isUnlistedMixed = typeof others === 'function';
  let unlistedExceptions = 0;
  for (const value of test.exceptions) {
    const sign = passes(test, value) ? 1 : -1;
    const i = lowerBound(dictionary, value);
    if (dictionary[i] === value) {
      passing[bins[i]] += sign * counts[i];
    } else {
      isUnlistedMixed = true;
      unlistedExceptions += sign;
    }
  }

  const unlisted = binCounts[UNLISTED_BIN];
  if (unlisted === 0 || !isUnlistedMixed) passing[UNLISTED_BIN] = others ? unlisted : 0;
  else if (mode !== 'count') passing[UNLISTED_BIN] = mode === 'high' ? unlisted : 0;
  else passing[UNLISTED_BIN] = unlisted * unlistedShare(marginal, test, unlistedExceptions);
}

/** A pattern passes the share of the samples that it passes, and each named value is an average one. */
function unlistedShare(
  { samples, distinct, dictionary }: TextMarginal,
  { others }: TextTest,
  exceptions: number,
): number {
  const tried = samples.length > 0 ? samples : [''];
  const share =
    typeof others === 'boolean'
      ? Number(others)
      : tried.filter((value) => others(value)).length / tried.length;
  return Math.min(Math.max(share + exceptions / (distinct - dictionary.length), 0), 1);
}
