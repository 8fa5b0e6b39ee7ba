// What must hold of any estimator on any table. The checks choose the tables.
import assert from 'node:assert/strict';
import { face, nextDown, nextUp, show, wholeSpace, withRange } from './queries.js';
import { below } from './random.js';
import type { Box, Estimator } from './subject.js';
import { scan } from './tables.js';
import type { Trial } from './trials.js';

/** The rounding allowed when estimates are compared or added, as a share of the rows. */
export const ROUNDING = 1e-9;

/** Rule 1. It needs no table, so it also judges an estimator loaded from altered bytes. */
export function assertInRange(estimator: Estimator, queries: readonly Box[]): void {
  const { dimensions, rows, skippedRows } = estimator;
  assert(rows >= 0 && rows < Infinity, `rows is ${rows}`);
  assert(skippedRows >= 0 && skippedRows < Infinity, `skippedRows is ${skippedRows}`);
  const whole = estimator.count(wholeSpace(dimensions));
  assert(whole === rows, `the whole space counts ${whole} of ${rows} rows`);

  queries.forEach((box, index) => {
    const count = estimator.count(box);
    if (!(count >= 0 && count <= rows)) assert.fail(`${show(box)} counts ${count} of ${rows} rows`);

    const share = count === 0 ? 0 : count / (rows + skippedRows);
    const selectivity = estimator.selectivity(box);
    if (!(Math.abs(selectivity - share) <= ROUNDING * share)) {
      assert.fail(`${show(box)} has selectivity ${selectivity}, not ${share}`);
    }

    const d = index % dimensions;
    const [low, high] = [box.min[d], box.max[d]];
    const inverted =
      low < high
        ? withRange(box, d, high, low)
        : withRange(box, d, nextUp(low), low === Infinity ? nextDown(low) : low);
    const none = estimator.count(inverted);
    if (none !== 0) assert.fail(`the inverted box ${show(inverted)} counts ${none}`);
  });
}

/** A static estimator knows its table's size exactly; one that learns has only an estimate of it. */
export function assertDescribesTable({ subject, table, estimator }: Trial): void {
  assert.equal(estimator.dimensions, table.columns.length);
  if (subject.learning !== 'static') return;
  assert.equal(estimator.rows, scan(table, wholeSpace(estimator.dimensions)));
}

/** Rule 2, first half. */
export function assertMonotone({ table, estimator, queries, random }: Trial): void {
  for (const box of queries) {
    const d = below(random, estimator.dimensions);
    const [low, high] = [box.min[d], box.max[d]];
    const place = face(random, table.columns[d]);
    const count = estimator.count(box);
    for (const larger of [
      withRange(box, d, Math.min(low, place), Math.max(high, place)),
      withRange(box, d, nextDown(low), nextUp(high)),
      withRange(box, d, -Infinity, Infinity),
    ]) {
      const more = estimator.count(larger);
      if (!(more >= count - ROUNDING * estimator.rows)) {
        assert.fail(`${show(box)} counts ${count}, but the larger ${show(larger)} counts ${more}`);
      }
    }
  }
}

export function assertAddsUp(estimator: Estimator, whole: Box, parts: readonly Box[]): void {
  const count = estimator.count(whole);
  const counts = parts.map((part) => estimator.count(part));
  const sum = counts.reduce((a, b) => a + b);
  if (!(Math.abs(sum - count) <= ROUNDING * estimator.rows)) {
    const terms = parts.map((part, index) => `${show(part)} counts ${counts[index]}`);
    assert.fail(`${show(whole)} counts ${count}, but its parts ${sum}: ${terms.join('; ')}`);
  }
}

/** Rule 2, second half: a box is what lies below a value, at it, and above it. */
export function assertAdditive({ table, estimator, queries, random }: Trial): void {
  for (const query of queries) {
    const d = below(random, estimator.dimensions);
    const places = [query.min[d], query.max[d], face(random, table.columns[d])];
    const [low, cut, high] = Float64Array.from(places).sort();
    if (!Number.isFinite(cut)) continue;
    assertAddsUp(estimator, withRange(query, d, low, high), [
      withRange(query, d, low, nextDown(cut)),
      withRange(query, d, cut, cut),
      withRange(query, d, nextUp(cut), high),
    ]);
  }
}

export function assertSameAnswers(
  actual: Estimator,
  expected: Estimator,
  queries: readonly Box[],
): void {
  const answerOf = (estimator: Estimator, box: Box): (number | undefined)[] => {
    const bounds = estimator.bounds(box);
    return [estimator.count(box), bounds?.low, bounds?.high, estimator.rows];
  };
  const inWords = ([count, low, high, rows]: (number | undefined)[]): string =>
    `${count} (${low === undefined ? 'no bounds' : `${low} to ${high}`}) of ${rows}`;
  assert.equal(actual.dimensions, expected.dimensions);
  for (const box of queries) {
    const [got, wanted] = [answerOf(actual, box), answerOf(expected, box)];
    if (got.some((number, i) => number !== wanted[i])) {
      assert.fail(`${show(box)} counts ${inWords(got)}, not ${inWords(wanted)}`);
    }
  }
}

export function assertSameBytes(actual: Estimator, expected: Estimator, cause: string): void {
  assert(Buffer.from(actual.toBytes()).equals(expected.toBytes()), `${cause} changes the bytes`);
}

/** Rule 3, second half. */
export function assertRoundTrips({ subject, estimator, queries }: Trial): void {
  const loaded = subject.load(estimator.toBytes());
  assertSameAnswers(loaded, estimator, queries);
  assert.equal(loaded.skippedRows, estimator.skippedRows);
  assertSameBytes(loaded, estimator, 'loading and saving');
}

/** Rule 4, with no allowance for rounding. */
export function assertBounded({ subject, table, estimator, queries }: Trial): void {
  for (const box of queries) {
    const bounds = estimator.bounds(box);
    if (!subject.guaranteesBounds) {
      assert.equal(bounds, undefined, 'there are bounds, though none are guaranteed');
      continue;
    }
    assert(bounds, 'there are no bounds, though they are guaranteed');
    const { low, high } = bounds;
    const [truth, count] = [scan(table, box), estimator.count(box)];
    const enclosed = low <= Math.min(truth, count) && Math.max(truth, count) <= high;
    if (!(enclosed && low >= 0 && high <= estimator.rows)) {
      assert.fail(`${show(box)} holds ${truth} and counts ${count}, with bounds ${low} to ${high}`);
    }
  }
}

export function assertAllRules(trial: Trial): void {
  assertDescribesTable(trial);
  assertInRange(trial.estimator, trial.queries);
  assertMonotone(trial);
  assertAdditive(trial);
  assertRoundTrips(trial);
  assertBounded(trial);
}
