// Chooses which of a text column's values its dictionary lists.
import type { TableColumnInfo } from '@rangecast/core';
import { sum } from '../arrays.js';
import { countBins, FIRST_TEXT_BIN, NO_SLACK, type TextMarginal } from '../model.js';
import type { Candidates } from './source.js';
import type { TextTally } from './text-tally.js';

/** About what a value's count, bin and end take, and each character that it does not share. */
const VALUE_BITS = 12;
const CHARACTER_BITS = 5;
/** What listing a value gains for each of its rows, in nats, and for being one of few. */
const ROW_GAIN = 6;
const CHOICE_GAIN = 0.6;
/** A column has as many samples as the square root of its unlisted rows would buy at this many bits. */
const SAMPLE_BITS = 400;
const MAX_SAMPLES = 32;
/** A long sample keeps this much of its start and of its end, which is where patterns mostly look. */
const SAMPLE_EDGE = 16;

interface Entry {
  readonly value: string;
  readonly count: number;
  /** The highest price at which it is worth listing. */
  readonly worth: number;
}

export function textCandidates(
  column: TableColumnInfo,
  tally: TextTally,
  leastPrice: number,
): Candidates<TextMarginal> {
  const { emptyRows, rows, sampled } = tally;
  const entries = appraise(tally, leastPrice);
  return (price, mostBins) => {
    const listed = entries.filter(({ worth }) => worth >= price);
    const dictionary = listed.map(({ value }) => value);
    const listedCounts = listed.map(({ count }) => count);
    const unlisted = rows - sum(listedCounts);
    // In a pool of summaries the tally's number is an estimate, which may not fit the counts.
    const unlistedValues = Math.min(Math.max(tally.distinct - listed.length, 1), unlisted);
    // A stand-in, which costs as many bits as any: `binValues` chooses the real bins.
    const bins = listed.map((_, i) => FIRST_TEXT_BIN + (i % mostBins));
    const known = new Set(dictionary);
    const others = sampled.filter((value) => !known.has(value));
    return {
      type: 'text',
      column,
      distinct: listed.length + unlistedValues,
      ...NO_SLACK,
      dictionary,
      counts: listedCounts,
      bins,
      binCounts: countBins([emptyRows, unlisted], listedCounts, bins),
      samples: pickSamples(
        others,
        Math.min(unlistedValues, Math.sqrt(unlisted / (price * SAMPLE_BITS))),
      ),
    };
  };
}

/**
 * The values that might be listed, in order. Listing one tells its count, and lets the clusters learn
 * what goes with it. That is worth nothing if it occurs once, so ids take no room. But a rare value
 * among few gets asked for, as a checkbox in a filter panel does.
 */
function appraise({ counts, weights, rows, distinct }: TextTally, leastPrice: number): Entry[] {
  const gainOf = (value: string, count: number): number =>
    ROW_GAIN * ((weights?.get(value) ?? count) - 1) + CHOICE_GAIN * (rows / distinct - 1);
  const values: string[] = [];
  for (const [value, count] of counts)
    if (gainOf(value, count) >= leastPrice * VALUE_BITS) values.push(value);
  return values.sort().map((value, i) => {
    const count = counts.get(value) ?? 0;
    const characters = value.length - sharedLength(value, values[i - 1] ?? '');
    const bits = VALUE_BITS + CHARACTER_BITS * characters;
    return { value, count, worth: gainOf(value, count) / bits };
  });
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Evenly spaced in order, so that they serve as quantiles for ranges and prefixes. */
function pickSamples(sorted: readonly string[], wanted: number): string[] {
  const length = Math.min(Math.round(wanted) || 0, MAX_SAMPLES, sorted.length);
  return Array.from({ length }, (_, i) => {
    const value = sorted[Math.floor(((i + 0.5) * sorted.length) / length)];
    return value.length > 2 * SAMPLE_EDGE
      ? value.slice(0, SAMPLE_EDGE) + value.slice(-SAMPLE_EDGE)
      : value;
  }).sort();
}
