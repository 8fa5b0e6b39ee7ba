import { passes, type TextTest } from '@rangecast/filter/internal';
import { EMPTY_BIN, FIRST_TEXT_BIN, UNLISTED_BIN, type TextMarginal } from '../model.js';
import type { Mode, Selection } from './selection.js';

/** Finds each bin's rows that pass a test of a text column. */
export class TextSelector {
  /** Each listed value's bucket. It is made when first needed, which keeps loading quick. */
  private buckets: Map<string, number> | undefined;

  constructor(
    private readonly marginal: TextMarginal,
    private readonly selection: Selection,
  ) {}

  select(test: TextTest, mode: Mode): void {
    const { selection } = this;
    const { dictionary, counts, bins, binCounts } = this.marginal;
    const { others } = test;
    if (test.passesEmpty) selection.add(EMPTY_BIN, binCounts[EMPTY_BIN]);
    if (others === true) {
      for (let bin = FIRST_TEXT_BIN; bin < binCounts.length; bin++)
        selection.add(bin, binCounts[bin]);
    } else if (others) {
      for (let i = 0; i < dictionary.length; i++)
        if (others(dictionary[i])) selection.add(bins[i], counts[i]);
    }

    this.buckets ??= new Map(dictionary.map((value, bucket) => [value, bucket]));
    let isUnlistedMixed = typeof others === 'function';
    let unlistedExceptions = 0;
    for (const value of test.exceptions) {
      const sign = others === false || passes(test, value) ? 1 : -1;
      const bucket = this.buckets.get(value);
      if (bucket !== undefined) {
        selection.add(bins[bucket], sign * counts[bucket]);
      } else {
        isUnlistedMixed = true;
        unlistedExceptions += sign;
      }
    }

    const unlisted = binCounts[UNLISTED_BIN];
    if (unlisted === 0) return;
    let share = Number(isUnlistedMixed ? mode === 'high' : others);
    if (isUnlistedMixed && mode === 'count')
      share = unlistedShare(this.marginal, test, unlistedExceptions);
    selection.add(UNLISTED_BIN, unlisted * share);
  }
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
