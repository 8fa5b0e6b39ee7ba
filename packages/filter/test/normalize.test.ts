import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createNormalizer, passes } from '../src/internal.js';
import { columns, whereObjects } from './cases.js';
import { refusal } from './refusal.js';

const normalize = createNormalizer(columns);
const EVERY_ROW = { type: 'and', parts: [] };
const NO_ROW = { type: 'or', parts: [] };

/** The cells that pass a filter on one column. */
const passing = (where, cells) => cells.filter((cell) => passes(normalize(where), cell));

test('the result is in normal form', () => {
  const check = (filter, parent) => {
    if (filter.type === 'ranges') {
      const { ranges } = filter;
      ranges.forEach((end, i) => {
        if (i % 2 === 1) expect(end).toBeGreaterThanOrEqual(ranges[i - 1]);
        else if (i > 0) expect(end).toBeGreaterThan(ranges[i - 1]);
      });
    }
    if (!filter.parts || (!parent && filter.parts.length === 0)) return;
    expect(filter.type).not.toBe(parent);
    expect(filter.parts.length).toBeGreaterThan(1);
    const own = filter.parts.filter((part) => !part.parts).map(({ column }) => column);
    expect(own).toEqual([...new Set(own)].sort());
    for (const part of filter.parts) check(part, filter.type);
  };
  fc.assert(
    fc.property(whereObjects(), ({ object }) => check(normalize(object))),
    { seed: 16, numRuns: 300 },
  );
});

test.each([
  [{ i: 1, s: 'a' }, { AND: [{ s: { in: ['a'] } }, { i: { gte: 1, lte: 1 } }] }],
  [{ i: { in: [3, 1, 3, 2] } }, { OR: [{ i: 2 }, { i: 3n }, { i: 1 }] }],
  [{ n: { in: [1, 1 + 2 ** -52] } }, { n: { gte: 1, lte: 1 + 2 ** -52 } }],
  [{ NOT: { n: { lt: 1 } } }, { n: { gte: 1 } }],
  [{ NOT: { OR: [{ n: 1 }, { s: null }] } }, { n: { not: 1 }, s: { not: null } }],
  [{ OR: [{ n: { lt: 1 } }, { n: { gte: 1 } }] }, { n: { not: null } }],
  [{ n: -0 }, { n: 0 }],
  [{ s: { contains: '' } }, { s: { not: null } }],
  [{ s: { like: '%%' } }, { s: { not: null } }],
  [{ s: { like: 'a\\%' } }, { s: 'a%' }],
  [{ s: { in: ['a', 'b'], startsWith: 'a' } }, { s: 'a' }],
  [{ t: '1970-01-02' }, { t: new Date(86_400_000) }],
  [{ t: 86_400_000 }, runInNewContext('({ t: { equals: new Date(86400000) } })')],
])('equivalent filters agree: %o', (a, b) => {
  expect(normalize(a)).toEqual(normalize(b));
});

describe('empty objects and lists', () => {
  test.each([
    undefined,
    {},
    { i: undefined, absent: undefined },
    { i: {} },
    { i: { not: {} } },
    { AND: [] },
    { NOT: [] },
    { NOT: {} },
    { NOT: { i: { gt: undefined } } },
    { NOT: { AND: [{}] } },
    { i: { notIn: [] } },
    { NOT: { i: { in: [] } } },
    { OR: [{ AND: [] }, { i: 1 }] },
    { OR: [{ i: null }, { i: { not: null } }] },
  ])('%j passes every row', (where) => expect(normalize(where)).toEqual(EVERY_ROW));

  test.each([
    { OR: [] },
    { OR: [{ s: { contains: undefined } }] },
    { AND: [{ OR: [] }] },
    { i: { in: [] } },
    { i: { notIn: [1, null] } },
    { NOT: { i: { in: [null] } } },
    { i: { gt: 2, lt: 1 }, s: 'a' },
    { n: { gt: Infinity } },
    { n: { lt: -Infinity } },
  ])('%j passes none', (where) => expect(normalize(where)).toEqual(NO_ROW));

  test('a branch of OR with no condition is left out', () => {
    expect(normalize({ OR: [{ s: undefined }, { i: 1 }] })).toEqual(normalize({ i: 1 }));
  });
});

test('NOT with a list, and not with an object, negate each member', () => {
  expect(passing({ NOT: [{ i: 1 }, { i: 2 }] }, [null, 1, 2, 3])).toEqual([3]);
  expect(passing({ i: { not: { gt: 2, lt: 2 } } }, [null, 1, 2, 3])).toEqual([2]);
  expect(passing({ NOT: { i: { gte: 2, lte: 2 } } }, [null, 1, 2, 3])).toEqual([1, 3]);
});

test('infinities are values, and NaN is empty', () => {
  const cells = [-Infinity, 0, Infinity, NaN];
  expect(passing({ n: { not: Infinity } }, cells)).toEqual([-Infinity, 0]);
  expect(passing({ n: { gt: -Infinity } }, cells)).toEqual([0, Infinity]);
  expect(passing({ n: null }, cells)).toEqual([NaN]);
});

test('a bigint compares exactly with doubles', () => {
  const cells = [-Infinity, -(2 ** 53), 2 ** 53, 2 ** 53 + 2, 2 ** 53 + 4, 1.7e308, Infinity];
  const comparisons = {
    equals: (a, b) => a >= b && a <= b,
    lt: (a, b) => a < b,
    lte: (a, b) => a <= b,
    gt: (a, b) => a > b,
    gte: (a, b) => a >= b,
  };
  for (const size of [2n ** 53n, 2n ** 53n + 1n, 2n ** 53n + 3n, 10n ** 400n]) {
    for (const value of [size, -size]) {
      for (const [operator, compare] of Object.entries(comparisons)) {
        const where = { OR: [{ n: { [operator]: value } }, { n: null }] };
        expect(passing(where, cells)).toEqual(cells.filter((cell) => compare(cell, value)));
      }
    }
  }
});

test("a rounded column's tests keep their ties, even if no range is left", () => {
  const rounded = createNormalizer([{ name: 'id', kind: 'integer', isRounded: true }]);
  const id = 2n ** 60n;
  expect(rounded({ id: id + 1n })).toMatchObject({ ranges: [2 ** 60, 2 ** 60], ties: [2 ** 60] });
  expect(rounded({ id: { gt: id, lt: id + 9n } })).toMatchObject({ ranges: [], ties: [2 ** 60] });
  expect(rounded({ id: { notIn: [id, 7], gt: 1 } }).ties).toEqual([1, 7, 2 ** 60]);
});

test.each([
  ['2024-02-29', Date.UTC(2024, 1, 29)],
  ['2024-02', Date.UTC(2024, 1)],
  ['2024-03-01 14:30', Date.UTC(2024, 2, 1, 14, 30)],
  ['2024-03-01T14:30:05.5Z', Date.UTC(2024, 2, 1, 14, 30, 5, 500)],
  ['2024-03-01T00:00-0330', Date.UTC(2024, 2, 1, 3, 30)],
  ['2024-01-01T00:00:00.000001', 1_704_067_200_000.001],
  ['1969-12-31T23:59:59.999999', -0.001],
  ['0050-01-01', Date.parse('0050-01-01T00:00Z')],
  ['+010000-01-01T00:00:00.000Z', Date.UTC(10_000, 0)],
])('reads the date %s', (text, time) => {
  expect(normalize({ t: text }).ranges).toEqual([time, time]);
});

test.each(['2023-02-29', '2024-13-01', '2024-01-00', '2024-01-01T24:00', '03/04/2024', '2024', ''])(
  'refuses the date %j',
  (t) => expect(refusal(() => normalize({ t })).message).toContain('a real ISO date'),
);

test('a pattern of many wildcards does not backtrack without end', () => {
  const cells = ['a'.repeat(5000), `${'a'.repeat(5000)}b`];
  expect(passing({ s: { like: `${'%a'.repeat(200)}%b` } }, cells)).toEqual([cells[1]]);
});

test("the names of an object's own machinery are ordinary", () => {
  const names = ['__proto__', 'constructor', 'toString', 'mode', 'not'];
  const odd = createNormalizer(names.map((name) => ({ name, kind: 'text' })));
  names.forEach((name, column) => {
    const filter = odd(JSON.parse(`{ "${name}": { "in": ["${name}"] } }`));
    expect(filter).toMatchObject({ column, exceptions: new Set([name]) });
    expect(refusal(() => normalize({ [name]: 1 })).code).toBe('UNKNOWN_COLUMN');
  });
  expect(refusal(() => normalize({ i: { constructor: 1 } })).code).toBe('INVALID_QUERY');
});

test('AND, OR and NOT are columns where the table has them, unless given an array', () => {
  const gates = createNormalizer(['AND', 'OR', 'NOT'].map((name) => ({ name, kind: 'integer' })));
  expect(gates({ OR: [{ AND: 1 }, { NOT: [{ NOT: { gte: 2 } }] }, { OR: null }] })).toMatchObject({
    type: 'or',
    parts: [{ ranges: [1, 1] }, { passesEmpty: true }, { ranges: [-Infinity, 2 - 2 ** -52] }],
  });
});

test.each([
  [null, 'The filter is null; pass an object'],
  ['i > 1', 'through parseWhere'],
  [[{ i: 1 }], 'is an array'],
  [new Map([['i', 1]]), 'class Map'],
  [{ OR: [{ i: 1 }, undefined] }, 'A filter under OR is undefined'],
  [{ NOT: null }, 'A filter under NOT is null'],
  [{ i: '1' }, 'For integer column "i", equals is "1"; pass a number'],
  [{ i: [1] }, 'is an array; pass a number'],
  [{ n: { gt: NaN } }, 'gt is NaN'],
  [{ n: { lt: null } }, 'lt is null'],
  [{ n: new Date(0) }, 'is a Date; pass a number'],
  [{ t: new Date(NaN) }, 'an invalid Date'],
  [{ b: 1 }, 'pass true or false'],
  [{ b: { gt: false } }, 'no operator "gt" for boolean column "b"; use equals, not, in, notIn.'],
  [{ i: { contains: '1' } }, 'no operator "contains"'],
  [{ i: { equals: 1, mode: 'insensitive' } }, 'no operator "mode"'],
  [{ i: { in: 1 } }, 'in is 1; pass an array'],
  [{ i: { in: [1, undefined] } }, 'in[1] is undefined'],
  [{ s: { notIn: ['a', 2] } }, 'notIn[1] is 2; pass a string'],
  [{ s: /a/ }, 'class RegExp'],
  [{ s: { search: 'a' } }, 'no operator "search"'],
  [{ s: { isSet: true } }, 'no operator "isSet"'],
  [{ s: { equals: 'a', mode: 'loose' } }, '"default" or "insensitive"'],
  [{ s: { like: 'a\\' } }, 'no lone \\ at its end'],
])('refuses %o', (where, message) => {
  expect(refusal(() => normalize(where))).toMatchObject({
    code: 'INVALID_QUERY',
    message: expect.stringContaining(message),
  });
});

test('an unknown column is answered with the nearest', () => {
  const flights = createNormalizer(['origin', 'carrier'].map((name) => ({ name, kind: 'text' })));
  const messageFor = (name) => refusal(() => flights({ [name]: 'a' })).message;
  expect(messageFor('Carier')).toBe('There is no column "Carier"; the nearest is "carrier".');
  expect(messageFor('fare')).toBe(
    'There is no column "fare"; the columns are "carrier", "origin".',
  );
});

test('any value is a filter or a typed error', () => {
  const key = fc.constantFrom('i', 's', 't', 'b', 'AND', 'OR', 'NOT', 'not', 'in', 'gt', 'like');
  const values = { key, withBigInt: true, withDate: true, withMap: true, withNullPrototype: true };
  const codes = new Set();
  for (const where of fc.sample(fc.object(values), { seed: 16, numRuns: 2000 })) {
    try {
      codes.add(normalize(where).type && 'valid');
    } catch {
      codes.add(refusal(() => normalize(where)).code);
    }
  }
  expect(codes).toEqual(new Set(['valid', 'INVALID_QUERY', 'UNKNOWN_COLUMN']));
});
