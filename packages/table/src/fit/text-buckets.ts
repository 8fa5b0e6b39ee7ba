// Chooses which of a text column's values its dictionary lists.
import { RangecastError } from '@rangecast/core';
import { describe, type TextColumn } from '@rangecast/core/internal';
import { sum } from '../arrays.js';
import { countBins, FIRST_TEXT_BIN, NO_SLACK, type TextMarginal } from '../model.js';
import type { Candidates } from './candidates.js';
import { sampleIndexes } from './sample.js';

/** As many keys as a `Map` holds in V8. */
const MAX_DISTINCT = 2 ** 24;
/** About what a value's count, bin and end take, and each character that it does not share. */
const VALUE_BITS = 12;
const CHARACTER_BITS = 5;
/** What listing a value gains for each of its rows, in nats, and for being one of few. */
const ROW_GAIN = 6;
const CHOICE_GAIN = 0.6;
/** A column has as many samples as the square root of its unlisted rows would buy at this many bits. */
const SAMPLE_BITS = 400;
const MAX_SAMPLES = 32;
/** Samples are picked from this many rows. */
const SAMPLED_ROWS = 2048;
/** A long sample keeps this much of its start and of its end, which is where patterns mostly look. */
const SAMPLE_EDGE = 16;

interface Entry {
  readonly value: string;
  readonly count: number;
  /** The highest price at which it is worth listing. */
  readonly worth: number;
}

export function textCandidates(column: TextColumn, leastPrice: number): Candidates {
  const { values, ...info } = column;
  const counts = countValues(column);
  const distinct = counts.size;
  const rows = sum([...counts.values()]);
  const entries = appraise(counts, rows, leastPrice);
  const sampled = Array.from(sampleIndexes(values.length, SAMPLED_ROWS), (row) => values[row])
    .filter((value) => value !== null)
    .sort();

  const choose = (price: number, mostBins: number): TextMarginal => {
    const listed = entries.filter(({ worth }) => worth >= price);
    const dictionary = listed.map(({ value }) => value);
    const listedCounts = listed.map(({ count }) => count);
    const unlisted = rows - sum(listedCounts);
    // A stand-in, which costs as many bits as any: `binValues` chooses the real bins.
    const bins = listed.map((_, i) => FIRST_TEXT_BIN + (i % mostBins));
    const known = new Set(dictionary);
    const others = sampled.filter((value) => !known.has(value));
    return {
      type: 'text',
      column: info,
      distinct,
      ...NO_SLACK,
      dictionary,
      counts: listedCounts,
      bins,
      binCounts: countBins([values.length - rows, unlisted], listedCounts, bins),
      samples: pickSamples(
        others,
        Math.min(distinct - listed.length, Math.sqrt(unlisted / (price * SAMPLE_BITS))),
      ),
    };
  };
  return { choose };
}

function countValues({ name, values }: TextColumn): Map<string, number> {
  const places = new Map<string, number>();
  const counts: number[] = [];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value === null) continue;
    const place = places.get(value);
    if (place !== undefined) {
      counts[place]++;
    } else if (counts.length < MAX_DISTINCT) {
      places.set(value, counts.push(1) - 1);
    } else {
      throw new RangecastError(
        'LIMIT_EXCEEDED',
        `Column ${describe(name)} has over ${MAX_DISTINCT} different values; leave it out.`,
      );
    }
  }
  for (const [value, place] of places) places.set(value, counts[place]);
  return places;
}

/**
 * The values that might be listed, in order. Listing one tells its count, and lets the clusters learn
 * what goes with it. That is worth nothing if it occurs once, so ids take no room. But a rare value
 * among few gets asked for, as a checkbox in a filter panel does.
 */
function appraise(counts: ReadonlyMap<string, number>, rows: number, leastPrice: number): Entry[] {
  const gainOf = (count: number): number =>
    ROW_GAIN * (count - 1) + CHOICE_GAIN * (rows / counts.size - 1);
  const values: string[] = [];
  for (const [value, count] of counts)
    if (gainOf(count) >= leastPrice * VALUE_BITS) values.push(value);
  return values.sort().map((value, i) => {
    const count = counts.get(value) ?? 0;
    const characters = value.length - sharedLength(value, values[i - 1] ?? '');
    return { value, count, worth: gainOf(count) / (VALUE_BITS + CHARACTER_BITS * characters) };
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
