import type { Box } from '@rangecast/geometry';
import { corrupt, readBytes } from './bytes/bit-reader.js';
import { kindOf, seal, unseal } from './bytes/envelope.js';
import { describe, RangecastError } from './errors.js';
import type {
  Bounds,
  Bucket,
  Bytes,
  ColumnInfo,
  Estimator,
  Histogram,
  SkippedBucket,
  Sums,
} from './estimator.js';
import { invalidOption } from './input/options.js';
import { countsShapes, partsOf, wraps, type Part } from './parts.js';
import { roundingOf } from './rounding.js';
import { defaultName, MAX_ROWS } from './summary.js';

class Combined<Each extends Part> implements Histogram {
  readonly kind = 'combined';
  readonly dimensions: number;

  constructor(
    readonly parts: readonly Each[],
    readonly columns: readonly ColumnInfo[],
  ) {
    this.dimensions = columns.length;
  }

  // Totals are not kept, because a part that learns from feedback changes its own.
  get rows(): number {
    return this.parts.reduce((sum, part) => sum + part.rows, 0);
  }

  get skippedRows(): number {
    return this.parts.reduce((sum, part) => sum + part.skippedRows, 0);
  }

  get skippedBuckets(): SkippedBucket[] {
    return this.parts.flatMap((part) => part.skippedBuckets ?? []);
  }

  count(box: Box): number {
    let sum = 0;
    for (const part of this.parts) sum += part.count(box);
    return sum;
  }

  selectivity(box: Box): number {
    return this.count(box) / (this.rows + this.skippedRows || 1);
  }

  bounds(box: Box): Bounds | undefined {
    const sum = { low: 0, high: 0 };
    for (const part of this.parts) {
      const bounds = part.bounds(box);
      if (!bounds) return undefined;
      sum.low += bounds.low;
      sum.high += bounds.high;
    }
    return sum;
  }

  buckets(): Bucket[] {
    return this.parts.flatMap((part) => part.buckets?.() ?? []);
  }

  toBytes(): Bytes {
    // The parts hold their own totals.
    return seal('combined', { columns: this.columns, rows: 0, skippedRows: 0 }, (writer) => {
      writer.varint(this.parts.length);
      for (const part of this.parts) {
        const bytes = part.toBytes();
        writer.varint(bytes.length);
        writer.bytes(bytes);
      }
    });
  }
}

class CombinedWithSums extends Combined<Part & Sums> implements Sums {
  sum(box: Box): number {
    const sum = this.parts.reduce((sum, part) => sum + part.sum(box), 0);
    // The parts' sums may overflow though the whole does not.
    return Number.isFinite(sum) ? sum : (this.average(box) ?? 0) * this.count(box);
  }

  average(box: Box): number | undefined {
    const count = this.count(box);
    if (count === 0) return undefined;
    let [average, least, greatest] = [0, Infinity, -Infinity];
    for (const part of this.parts) {
      const mean = part.average(box);
      if (mean === undefined) continue;
      average += mean * (part.count(box) / count);
      least = Math.min(least, mean);
      greatest = Math.max(greatest, mean);
    }
    // Rounding must not take it outside the parts' own.
    return Math.min(Math.max(average, least), greatest);
  }
}

function hasSums(part: Part): part is Part & Sums {
  return typeof part.sum === 'function' && typeof part.average === 'function';
}

/**
 * Combines splines, which keep their sums and averages.
 *
 * @example
 * ```js
 * import { combine } from '@rangecast/core';
 * import { buildSpline } from '@rangecast/spline';
 *
 * const week = combine([buildSpline([1, 2, 3]), buildSpline([3, 4])]);
 * console.log(week.sum({ min: [3], max: [9] })); // 10
 * ```
 */
export function combine(estimators: readonly (Estimator & Sums)[]): Histogram & Sums;
/**
 * Answers for several partitions or appended batches as one estimator. The parts may be of
 * different kinds, but cover the same columns in the same order, and no row twice. Layers of
 * shapes combine only with each other, and only if all of them wrap or none does.
 *
 * @example
 * ```js
 * import { combine } from '@rangecast/core';
 * import { buildSpline } from '@rangecast/spline';
 *
 * const week = combine([buildSpline([1, 2, 3]), buildSpline([3, 4])]);
 * console.log(week.count({ min: [3], max: [9] })); // 3
 * ```
 */
export function combine(estimators: readonly Estimator[]): Histogram;
export function combine(estimators: readonly Estimator[]): Histogram {
  checkParts(estimators);
  const parts = estimators.flatMap(partsOf);
  checkLayers(parts);
  let room = MAX_ROWS;
  for (const { rows, skippedRows } of parts) room -= rows + skippedRows;
  if (room < 0) {
    throw new RangecastError('LIMIT_EXCEEDED', 'The parts have over 2^53 rows; combine fewer.');
  }
  const columns = Array.from({ length: parts[0].dimensions }, (_, d) => sharedColumn(parts, d));
  return parts.every(hasSums) ? new CombinedWithSums(parts, columns) : new Combined(parts, columns);
}

/** Opens the bytes of splines that were combined, which keep their sums and averages. */
export function loadCombined(
  bytes: Uint8Array | ArrayBuffer,
  loadPart: (bytes: Uint8Array) => Estimator & Sums,
): Histogram & Sums;
/**
 * Opens the bytes of a {@link combine} result.
 *
 * @param loadPart - Opens one part: a package's loader, or a function that picks one by
 * {@link kindOf}.
 *
 * @example
 * ```js
 * import { combine, loadCombined } from '@rangecast/core';
 * import { buildSpline, loadSpline } from '@rangecast/spline';
 *
 * const bytes = combine([buildSpline([1, 2, 3]), buildSpline([3, 4])]).toBytes();
 * console.log(loadCombined(bytes, loadSpline).rows); // 5
 * ```
 */
export function loadCombined(
  bytes: Uint8Array | ArrayBuffer,
  loadPart: (bytes: Uint8Array) => Estimator,
): Histogram;
export function loadCombined(
  bytes: Uint8Array | ArrayBuffer,
  loadPart: (bytes: Uint8Array) => Estimator,
): Histogram {
  if (typeof loadPart !== 'function') {
    throw invalidOption('loadPart', loadPart, 'a loader for the parts, such as loadCompact');
  }
  const stored = unseal(bytes, 'combined', (reader) =>
    Array.from({ length: reader.varint(reader.remaining / 8) }, () =>
      readBytes(reader, reader.varint()),
    ),
  );
  if (stored.length === 0) throw corrupt('it has no parts');
  return combine(
    stored.map((part) => {
      // `combine` flattens, so nesting is damage, and would let a small file exhaust the stack.
      if (isCombined(part)) throw corrupt('a part has parts');
      return loadPart(part);
    }),
  );
}

function isCombined(part: Uint8Array): boolean {
  try {
    return kindOf(part) === 'combined';
  } catch {
    return false; // The user's own format, or damage that its loader will name.
  }
}

function checkParts(parts: unknown): void {
  const isEstimator = (part?: Partial<Estimator>): boolean => typeof part?.count === 'function';
  if (!Array.isArray(parts) || parts.length === 0 || !Array.from(parts).every(isEstimator)) {
    throw new RangecastError(
      'INVALID_OPTION',
      'There is nothing to combine, or a part is not an estimator; pass an array of estimators.',
    );
  }
  const dimensions = new Set(parts.map((part: Estimator) => part.dimensions));
  if (dimensions.size > 1) {
    throw new RangecastError(
      'DIMENSION_MISMATCH',
      `The parts have ${[...dimensions].join(' and ')} columns; build them on the same ones.`,
    );
  }
}

/** Every part must take a box to mean the same, or a view across the antimeridian would miss some. */
function checkLayers(parts: readonly Part[]): void {
  const differ = (test: (part: Part) => boolean): boolean => new Set(parts.map(test)).size > 1;
  if (differ(countsShapes)) {
    throw new RangecastError(
      'WRONG_KIND',
      'Some parts count shapes and some count points; build the points as shapes too.',
    );
  }
  if (differ(wraps)) {
    throw new RangecastError(
      'INVALID_OPTION',
      'Some of the shapes wrap at the antimeridian and some do not; build them all with wrap, or none.',
    );
  }
}

/** The name that the parts agree on, and a kind that holds every part's values. */
function sharedColumn(parts: readonly Part[], d: number): ColumnInfo {
  const names = new Set(parts.map((part) => part.columns?.[d].name ?? defaultName(d)));
  names.delete(defaultName(d));
  if (names.size > 1) {
    throw new RangecastError(
      'INVALID_COLUMNS',
      `The parts call column ${d} ${[...names].map(describe).join(' and ')}; build them on the same columns, in the same order.`,
    );
  }
  // A part with no rows had no values to tell its kind from.
  const informed = parts.some(({ rows }) => rows > 0) ? parts.filter(({ rows }) => rows) : parts;
  const kinds = new Set(informed.map((part) => part.columns?.[d].kind ?? 'number'));
  const widest = kinds.has('date') || kinds.has('timestamp') ? 'timestamp' : 'number';
  return {
    name: [...names].at(0) ?? defaultName(d),
    kind: kinds.size > 1 ? widest : [...kinds][0],
    ...roundingOf(parts.map((part) => part.columns?.[d])),
  };
}
