import { RangecastError } from '@rangecast/core';
import { describe, expect, test } from 'vitest';
import { buildSpline } from '../src/index.js';
import { ragged, range, times } from './samples.js';

function expectRefusal(action, code, words) {
  let error;
  try {
    action();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(RangecastError);
  expect(error).toMatchObject({ code, message: expect.stringMatching(/^.+$/) });
  expect(error.message).toMatch(words);
}

test.each([
  [null, 'INVALID_OPTION', 'null'],
  [40, 'INVALID_OPTION', '40'],
  [{ bucket: 4 }, 'INVALID_OPTION', '"bucket"'],
  [{ buckets: 2.5 }, 'INVALID_OPTION', '2.5'],
  [{ buckets: '4' }, 'INVALID_OPTION', '"4"'],
  [{ buckets: 0 }, 'BUDGET_TOO_SMALL', 'at least 1'],
  [{ buckets: 10_001 }, 'LIMIT_EXCEEDED', /10,?000/],
  [{ bytes: NaN }, 'INVALID_OPTION', 'NaN'],
  [{ bytes: 5 }, 'BUDGET_TOO_SMALL', '5 bytes'],
  [{ buckets: 4, bytes: 400 }, 'INVALID_OPTION', 'buckets and bytes'],
  [{ buckets: 4, meanError: 1 }, 'INVALID_OPTION', 'buckets and meanError'],
  [{ bytes: 400, meanError: 1 }, 'INVALID_OPTION', 'bytes and meanError'],
  [{ meanError: 0 }, 'INVALID_OPTION', 'above 0'],
  [{ meanError: -1 }, 'INVALID_OPTION', 'above 0'],
  [{ meanError: Infinity }, 'INVALID_OPTION', 'Infinity'],
  [{ meanError: '1' }, 'INVALID_OPTION', '"1"'],
  [{ meanError: 1, model: 'lsls' }, 'INVALID_OPTION', 'lsls'],
  [{ model: 'cubic' }, 'INVALID_OPTION', 'lscsg'],
  [{ partitioner: 'MINHERR' }, 'INVALID_OPTION', 'minherr'],
  [{ search: 'fast' }, 'INVALID_OPTION', 'near-optimal'],
  [{ paper: 'yes' }, 'INVALID_OPTION', 'boolean'],
  [{ names: ['a', 'b'] }, 'INVALID_OPTION', 'names'],
])('the options %o get %s', (options, code, words) => {
  expectRefusal(() => buildSpline([1, 2, 4], options), code, words);
});

test.each([
  ['no input', undefined, {}, 'INVALID_COLUMNS'],
  ['a string', '124', {}, 'INVALID_COLUMNS'],
  ['a Set', new Set([1, 2]), {}, 'INVALID_COLUMNS'],
  ['a column inside an array', [[1, 2, 4]], {}, 'INVALID_COLUMNS'],
  ['a value among pairs', [[1, 2], 4], {}, 'INVALID_COLUMNS'],
  ['a pair among values', [4, [1, 2]], {}, 'INVALID_VALUE'],
  ['text for a value', new Map([['1', 2]]), {}, 'INVALID_VALUE'],
  ['a negative frequency', [[1, -2]], {}, 'INVALID_WEIGHTS'],
  ['a fractional frequency', new Map([[1, 0.5]]), {}, 'INVALID_WEIGHTS'],
  ['pairs as well as weights', [[1, 2]], { weights: [3] }, 'INVALID_OPTION'],
])('%s is refused', (_, input, options, code) => {
  expectRefusal(() => buildSpline(input, options), code, '; ');
});

test.each([-0.1, 50, NaN, '0.5', null, undefined])('a quantile of %o is refused', (share) => {
  expectRefusal(() => buildSpline([1, 2, 4]).quantile(share), 'INVALID_OPTION', '0 to 1');
});

test.each(['sum', 'average'])('%s checks its query', (verb) => {
  const spline = buildSpline([1, 2, 4]);
  expectRefusal(() => spline[verb](range(NaN, 1)), 'INVALID_QUERY', 'NaN');
  expectRefusal(() => spline[verb]({ min: [0, 0], max: [1, 1] }), 'DIMENSION_MISMATCH', '2');
});

test('a mean error that takes more than 10,000 buckets is refused', () => {
  const options = { meanError: 1e-6, partitioner: 'equi-sum' };
  expectRefusal(() => buildSpline(ragged(1, 15_000), options), 'LIMIT_EXCEEDED', /10,?000/);
});

describe('the exact search', () => {
  const tooMany = ragged(1, 4001);

  test.each(['minherr', 'v-optimal', 'v-optimal-linear-area'])(
    'of %s refuses 4,001 distinct values before it starts',
    (partitioner) => {
      for (const size of [{ buckets: 10 }, { bytes: 500 }, { meanError: 10 }]) {
        const onProgress = (done) => expect(done).toBe(0);
        const options = { ...size, partitioner, search: 'exact', onProgress };
        expectRefusal(() => buildSpline(tooMany, options), 'LIMIT_EXCEEDED', /4,?000/);
      }
    },
  );

  test('takes 4,000 distinct values, in any number of rows', () => {
    const rows = times(12_000, (i) => (i % 4000) ** 2);
    const options = { buckets: 2, partitioner: 'v-optimal', search: 'exact' };
    expect(buildSpline(rows, options).rows).toBe(12_000);
  });
});
