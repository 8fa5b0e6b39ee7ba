import type { TableColumnInfo } from '@rangecast/core';
import type { TextColumn } from '@rangecast/core/internal';
import { addTo, sum } from '../arrays.js';
import { joinSketches, keepingSketch, sketchOf, type Sketch } from '../fit/sketch.js';
import type { Candidates } from '../fit/source.js';
import { textCandidates } from '../fit/text-buckets.js';
import { SAMPLED_ROWS, tallyText, type TextTally } from '../fit/text-tally.js';
import { EMPTY_BIN, UNLISTED_BIN, type TextMarginal } from '../model.js';
import { NO_BUCKET, pooledDistinct } from './column-pool.js';
import type { ColumnPool, Fragment, Placement } from './column-pool.js';

/** One part's marginal, with the price at which its values were listed. */
export interface TextPart {
  readonly marginal: TextMarginal;
  readonly price: number;
}

/** A value needs about this many rows, for each nat of the price, to be listed. */
const LISTED_ROWS = 10;
/** A value that was not listed has up to this share of the rows that would have listed it. */
const JUST_UNDER = 0.7;
/** Values that came late may have more: up to this many times the rows of an average unlisted one. */
const MOST_MEANS = 1.5;
/** One that is expected to have had this many times those rows, and was not listed, was not there. */
const ABSENT = 4;
/** Guesses take no more than this share of a part's unlisted rows. */
const GUESSED_SHARE = 0.8;
/** A value whose count would be partly a guess counts for this much, as it widens the bounds. */
const GUESS_WEIGHT = 0.9;

/** The least that a count is likely to be next time: three standard deviations below it. */
const lowerLimit = (count: number): number => Math.max(count - 3 * Math.sqrt(count), 0);

const filledRows = ({ binCounts }: TextMarginal): number => sum(binCounts) - binCounts[EMPTY_BIN];

export class TextPool implements ColumnPool {
  private readonly tally: TextTally;
  private readonly sketch: Sketch;
  /** For each part, its guessed rows of the values that it does not list. */
  private readonly guesses: readonly ReadonlyMap<string, number>[];

  constructor(
    private readonly column: TableColumnInfo,
    private readonly parts: readonly TextPart[],
    batch: TextColumn,
  ) {
    const marginals = parts.map(({ marginal }) => marginal);
    const added = tallyText(batch);
    const rows = added.rows + sum(marginals.map(filledRows));
    const counts = new Map(added.counts);
    /** The rows of the parts that have unlisted values; and for each value, of those that list it. */
    let vagueRows = 0;
    const listingRows = new Map<string, number>();
    for (const marginal of marginals) {
      const vague = marginal.binCounts[UNLISTED_BIN] > 0 ? filledRows(marginal) : 0;
      vagueRows += vague;
      marginal.dictionary.forEach((value, i) => {
        if (marginal.counts[i] > 0) addTo(counts, value, marginal.counts[i]);
        addTo(listingRows, value, vague);
      });
    }
    const unknownRows = (value: string): number => vagueRows - (listingRows.get(value) ?? 0);

    const evidence = Array.from(counts, ([value, count]) => ({
      value,
      count,
      rows: rows - unknownRows(value),
    }));
    this.guesses = parts.map((part) => guessCounts(part, evidence));
    for (const guessed of this.guesses) for (const [value, n] of guessed) addTo(counts, value, n);

    // A value that is common in the new rows is likely to stay so, and could never be learnt from
    // its count in one batch.
    const weights = new Map<string, number>();
    for (const [value, count] of counts) {
      const trend = (lowerLimit(added.counts.get(value) ?? 0) * rows) / added.rows || 0;
      weights.set(value, Math.max(unknownRows(value) > 0 ? GUESS_WEIGHT * count : count, trend));
    }

    const sketches = marginals.map(({ sketch, dictionary }) => sketch ?? sketchOf(dictionary));
    sketches.push(sketchOf([...added.counts.keys()]));
    this.sketch = joinSketches(sketches);
    const estimate = pooledDistinct(
      [...marginals, added].map(({ distinct }) => distinct),
      sketches,
    );
    this.tally = {
      emptyRows: added.emptyRows + sum(marginals.map(({ binCounts }) => binCounts[EMPTY_BIN])),
      rows,
      distinct: vagueRows > 0 ? Math.max(estimate, counts.size) : counts.size,
      counts,
      weights,
      sampled: pooledSample(marginals, added, rows),
    };
  }

  candidates(leastPrice: number): Candidates {
    return keepingSketch(textCandidates(this.column, this.tally, leastPrice), () => this.sketch);
  }

  place({ dictionary }: TextMarginal): Placement {
    const buckets = new Map(dictionary.map((value, bucket) => [value, bucket]));
    const fragments: Fragment[] = [];
    let uncertain = 0;
    this.parts.forEach(({ marginal }, part) => {
      let stillListed = 0;
      marginal.dictionary.forEach((value, i) => {
        const bucket = buckets.get(value) ?? NO_BUCKET;
        if (bucket !== NO_BUCKET) stillListed++;
        fragments.push({ part, oldBin: marginal.bins[i], bucket, rows: marginal.counts[i] });
      });
      let unlisted = marginal.binCounts[UNLISTED_BIN];
      // Any of the part's unlisted rows may hold a value that only the new marginal lists.
      if (stillListed < dictionary.length) uncertain += unlisted;
      for (const [value, rows] of this.guesses[part]) {
        const bucket = buckets.get(value);
        if (bucket === undefined) continue;
        fragments.push({ part, oldBin: UNLISTED_BIN, bucket, rows });
        unlisted -= rows;
      }
      fragments.push({ part, oldBin: UNLISTED_BIN, bucket: NO_BUCKET, rows: unlisted });
    });
    return { fragments: fragments.filter(({ rows }) => rows > 0), uncertain };
  }
}

/** A value's count in the rows in which it is known. */
interface Evidence {
  readonly value: string;
  readonly count: number;
  readonly rows: number;
}

/** A part's rows of the values that it does not list, going by their counts elsewhere. */
function guessCounts(
  { marginal, price }: TextPart,
  evidence: readonly Evidence[],
): Map<string, number> {
  const unlisted = marginal.binCounts[UNLISTED_BIN];
  if (unlisted === 0) return new Map();
  const listed = new Set(marginal.dictionary);
  const lowerQuartile = marginal.counts.toSorted((a, b) => a - b).at(marginal.counts.length / 4);
  const threshold = Math.min(LISTED_ROWS * price, lowerQuartile ?? Infinity);
  const rows = filledRows(marginal);
  // The mean of the posterior, if the unlisted values' repeats are exponentially distributed.
  const repeats = unlisted / Math.max(marginal.distinct - listed.size, 1) - 1;
  const expect = (seen: Evidence): number =>
    (repeats * (seen.count + 1)) / (1 + (repeats * seen.rows) / rows);
  const most = Math.max(JUST_UNDER * threshold, MOST_MEANS * repeats);
  const wanted = evidence
    .filter((seen) => !listed.has(seen.value) && expect(seen) >= 1 && expect(seen) <= ABSENT * most)
    .map((seen) => ({ value: seen.value, count: Math.min(expect(seen), most) }));
  const scale = Math.min((GUESSED_SHARE * unlisted) / sum(wanted.map(({ count }) => count)), 1);
  return new Map(wanted.map(({ value, count }) => [value, Math.floor(scale * count)]));
}

/** As `TextTally.sampled`: each known value or sample, repeated in proportion to its rows. */
function pooledSample(parts: readonly TextMarginal[], added: TextTally, rows: number): string[] {
  const weighed = parts.flatMap(({ dictionary, counts, samples, binCounts }) => [
    ...dictionary.map((value, i) => ({ value, rows: counts[i] })),
    ...samples.map((value) => ({ value, rows: binCounts[UNLISTED_BIN] / samples.length })),
  ]);
  for (const value of added.sampled)
    weighed.push({ value, rows: added.rows / added.sampled.length });
  const sampled: string[] = [];
  let due = 0.5;
  for (const entry of weighed.sort((a, b) => (a.value < b.value ? -1 : 1))) {
    for (due += (SAMPLED_ROWS * entry.rows) / rows; due >= 1; due--) sampled.push(entry.value);
  }
  return sampled;
}
