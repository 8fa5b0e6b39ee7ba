// A text column's marginal: its dictionary with each value's rows and bin, and then its samples.
import type { TableColumnInfo } from '@rangecast/core';
import {
  checkField,
  codeUniform,
  codeWhole,
  createSeries,
  WHOLE_CONTEXTS,
  type RangeCoder,
  type Series,
} from '@rangecast/core/internal';
import { countBins, EMPTY_BIN, FIRST_TEXT_BIN, type Slack, type TextMarginal } from '../model.js';
import type { StringCoder } from './string-coder.js';

/** Codes every text column of a table, so that what it learns from one serves the next. */
export class TextCoder {
  private readonly whole: Series;

  constructor(
    private readonly coder: RangeCoder,
    private readonly strings: StringCoder,
  ) {
    this.whole = createSeries(coder);
  }

  code(
    column: TableColumnInfo,
    rows: number,
    known?: TextMarginal,
  ): Omit<TextMarginal, keyof Slack> {
    const { coder, whole } = this;
    const empty = whole(rows, known?.binCounts[EMPTY_BIN]);
    const distinct = whole(rows - empty, known?.distinct);
    const dictionary = this.codeSorted(distinct, known?.dictionary);
    const isSorted = dictionary.every((value, i) => i === 0 || dictionary[i - 1] < value);
    checkField(isSorted, 'a dictionary is out of order');

    let unlisted = rows - empty;
    const sizes = new Int32Array(WHOLE_CONTEXTS);
    const unit = 1 + Math.floor(unlisted / (8 * distinct));
    const counts = dictionary.map((_, i) => {
      // Every later value, listed or not, has a row at least.
      const most = unlisted - (distinct - i);
      const count =
        1 +
        (i === distinct - 1
          ? most
          : codeWhole(coder, sizes, 0, most, known && known.counts[i] - 1, unit));
      unlisted -= count;
      return count;
    });
    checkField(distinct > 0 || unlisted === 0, 'a column has rows but no values');

    const bins = this.codeBins(dictionary.length, known);
    const samples = this.codeSorted(distinct - dictionary.length, known?.samples);
    const binCounts = countBins([empty, unlisted], counts, bins);
    return { type: 'text', column, distinct, dictionary, counts, bins, samples, binCounts };
  }

  private codeSorted(most: number, known?: readonly string[]): string[] {
    const coded: string[] = [];
    const length = this.whole(most, known?.length);
    for (let i = 0, previous = ''; i < length; i++) {
      coded.push((previous = this.strings.code(previous, true, known?.[i])));
    }
    return coded;
  }

  /** Neighbours in the dictionary often behave alike, so a bin is coded given the one before. */
  private codeBins(values: number, known?: TextMarginal): number[] {
    const { coder } = this;
    const size = this.whole(values, known && known.binCounts.length - FIRST_TEXT_BIN);
    const repeats = new Int32Array(2);
    const bins: number[] = [];
    for (let i = 0, bin = FIRST_TEXT_BIN, isSame = false; i < values; i++) {
      isSame = coder.flag(repeats, Number(isSame), known?.bins[i] === bin);
      if (!isSame)
        bin = FIRST_TEXT_BIN + codeUniform(coder, size, known && known.bins[i] - FIRST_TEXT_BIN);
      bins.push(bin);
    }
    return bins;
  }
}
