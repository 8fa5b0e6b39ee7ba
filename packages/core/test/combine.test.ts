import { expect, test, vi } from 'vitest';
import { combine, loadCombined } from '../src/index.js';

/** An estimator of a user's own: it puts half its rows in any box, and stores them in one byte. */
const part = (rows, more = {}) => ({
  dimensions: 1,
  rows,
  skippedRows: 1,
  count: () => rows / 2,
  bounds: () => ({ low: 1, high: rows }),
  toBytes: () => Uint8Array.of(rows),
  ...more,
});
const column = (name, kind) => ({ columns: [{ name, kind }] });
const box = { min: [0], max: [1] };

test('answers add up, through nesting and storage', () => {
  const all = combine([combine([part(4), part(6)]), part(7)]);
  for (const estimator of [all, loadCombined(all.toBytes(), ([rows]) => part(rows))]) {
    expect(estimator).toMatchObject({ dimensions: 1, rows: 17, skippedRows: 3 });
    expect(estimator.count(box)).toBe(8.5);
    expect(estimator.selectivity(box)).toBe(8.5 / 20);
    expect(estimator.bounds(box)).toEqual({ low: 3, high: 17 });
  }
});

test('a part that another copy of the package combined can be stored too', async () => {
  vi.resetModules();
  const other = await import('../src/index.js');
  expect(other.combine).not.toBe(combine);
  const all = combine([other.combine([part(4), part(6)]), part(7)]);
  expect(loadCombined(all.toBytes(), ([rows]) => part(rows)).rows).toBe(17);
});

test('loading needs a loader for the parts', () => {
  expect(() => loadCombined(combine([part(4)]).toBytes())).toThrow(
    expect.objectContaining({ code: 'INVALID_OPTION' }),
  );
});

test('one part with no guarantee leaves the whole with none', () => {
  expect(combine([part(4), part(6, { bounds: () => undefined })]).bounds(box)).toBeUndefined();
});

test("a column takes the parts' name, and a kind that holds all their values", () => {
  const shared = (...parts) => combine(parts).columns[0];
  expect(shared(part(1, column('at', 'date')), part(1, column('c0', 'timestamp')))).toEqual({
    name: 'at',
    kind: 'timestamp',
  });
  expect(shared(part(1, column('n', 'integer')), part(0, column('n', 'number'))).kind).toBe(
    'integer',
  );
});

test.each([
  ['INVALID_OPTION', []],
  ['INVALID_OPTION', [part(1), null]],
  ['DIMENSION_MISMATCH', [part(1), part(1, { dimensions: 2 })]],
  ['INVALID_COLUMNS', [part(1, column('lon', 'number')), part(1, column('lat', 'number'))]],
  ['LIMIT_EXCEEDED', [part(2 ** 52), part(2 ** 52)]],
])('parts that do not go together give %s', (code, parts) => {
  expect(() => combine(parts)).toThrow(expect.objectContaining({ code }));
});
