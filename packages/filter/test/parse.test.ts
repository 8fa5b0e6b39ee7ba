import { RangecastError } from '@rangecast/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseWhere, toBoxes } from '../src/index.js';
import { createNormalizer } from '../src/internal.js';
import { columns as mixed, whereTexts } from './cases.js';
import { refusal } from './refusal.js';

const numeric = [
  { name: 'x', kind: 'number' },
  { name: 'Größe "m"', kind: 'integer' },
  { name: 'date', kind: 'date' },
];
const columns = [...numeric, { name: 'name', kind: 'text' }, { name: 'ok', kind: 'boolean' }];
const MARCH = Date.UTC(2001, 2, 1);
const parseDate = (text) => (text === '1 Mar 2001' ? MARCH : undefined);
const boxesOf = (text) => toBoxes(parseWhere(text, { columns, parseDate }), numeric);

test.each([
  ['x = 3', 0, 3, 3],
  ['x==3', 0, 3, 3],
  ['x<=-1.5e3', 0, -Infinity, -1500],
  ['x >= +.5', 0, 0.5, Infinity],
  ['x > 1', 0, 1 + 2 ** -52, Infinity],
  ['x < 1', 0, -Infinity, 1 - 2 ** -53],
  ['1 < x', 0, 1 + 2 ** -52, Infinity],
  ['−2 >= x', 0, -Infinity, -2],
  ['X BETWEEN -10 And 30', 0, -10, 30],
  ['1 <= x <= 2', 0, 1, 2],
  ['x >= 1 and x between 0 and 9 and 5 >= x', 0, 1, 5],
  ['((x >= 1) && (x <= 2))', 0, 1, 2],
  ['"GRÖSSE ""M""" = 7', 1, 7, 7],
  ['`Größe "m"` = 7', 1, 7, 7],
  ["date >= '2001-03-01'", 2, MARCH, Infinity],
  ["date = DATE '1 Mar 2001'", 2, MARCH, MARCH],
  ["'2001-03-01T02:00+01:00' >= date", 2, -Infinity, MARCH + 3_600_000],
  ["date >= '2001-03-01 00:00:00.0005'", 2, MARCH + 0.5, Infinity],
])('%s is one range', (text, d, low, high) => {
  expect(boxesOf(text)).toEqual([
    {
      min: numeric.map((_, i) => (i === d ? low : -Infinity)),
      max: numeric.map((_, i) => (i === d ? high : Infinity)),
    },
  ]);
});

test('comparisons on different columns make one box, and a backward range none', () => {
  expect(boxesOf("x between 1 and 2 and date <= '2001-03-01'")).toEqual([
    { min: [1, -Infinity, -Infinity], max: [2, Infinity, MARCH] },
  ]);
  expect(boxesOf('x between 30 and 10')).toEqual([]);
});

test.each([
  ["a in ('UA', 'AA') and b > 15 and b <= 20", { a: { in: ['UA', 'AA'] }, b: { gt: 15, lte: 20 } }],
  ['a = 1 or b = 2 and not c', { OR: [{ a: 1 }, { b: 2, NOT: [{ c: true }] }] }],
  ['a = 1 || a != 2', { OR: [{ a: 1 }, { a: { not: 2 } }] }],
  ['a > 1 and a > 2', { AND: [{ a: { gt: 1 } }, { a: { gt: 2 } }] }],
  ['a not in (1,2,-3)', { a: { notIn: [1, 2, -3] } }],
  ['a in ()', { a: { in: [] } }],
  ['a is null and b is not null', { a: null, b: { not: null } }],
  ['a = null', { a: { in: [null] } }],
  ['1 between a and b', { a: { lte: 1 }, b: { gte: 1 } }],
  ['a = 9007199254740993', { a: 9007199254740993n }],
  ['a = -9007199254740993.0', { a: -9007199254740993n }],
  ['a = 9007199254740991 and b < 1e30', { a: 9007199254740991, b: { lt: 1e30 } }],
  ["a = 'it''s' and b = '2001-03-01'", { a: "it's", b: '2001-03-01' }],
  ["a < timestamp '2001-03-01 00:00'", { a: { lt: new Date(MARCH) } }],
  ["a like 'N5%'", { a: { startsWith: 'N5' } }],
  ["a ilike '%x'", { a: { endsWith: 'x', mode: 'insensitive' } }],
  ["a like '%5!%%' escape '!'", { a: { contains: '5%' } }],
  ["a like 'c:\\'", { a: { equals: 'c:\\' } }],
  ["a like '\\_!_%b' escape '!'", { a: { like: '\\\\_\\_%b' } }],
  [
    "a ilike 'x%' and a > 'B'",
    { AND: [{ a: { startsWith: 'x', mode: 'insensitive' } }, { a: { gt: 'B' } }] },
  ],
  ['true', { AND: [] }],
  ['a = 1 and not true', { OR: [] }],
  ['(false or a = 1) and true', { a: 1 }],
])('%s needs no options', (text, where) => {
  expect(parseWhere(text)).toStrictEqual(where);
});

test.each([
  'in',
  'is',
  'like',
  'ilike',
  'escape',
  'null',
  'TRUE',
  'false',
  'distinct',
  '__proto__',
])('a column may be called %s', (name) => {
  for (const options of [{}, { columns: [{ name, kind: 'number' }] }]) {
    const entries = (text) => Object.entries(parseWhere(text, options));
    expect(entries(`${name} = 1`)).toEqual([[name, 1]]);
    expect(entries(`1 <= ${name} <= 2`)).toEqual([[name, { gte: 1, lte: 2 }]]);
    expect(entries(`${name} between 1 and 2`)).toEqual([[name, { gte: 1, lte: 2 }]]);
    expect(entries(`${name} in (1) and ${name} is not null`)).toEqual([
      [name, { in: [1], not: null }],
    ]);
  }
});

test('columns called AND, OR and NOT stay apart from the connectives', () => {
  const gates = ['AND', 'OR', 'NOT'].map((name) => ({ name, kind: 'integer' }));
  const read = (text, known) => createNormalizer(known)(parseWhere(text));
  const renamed = gates.map(({ kind }, i) => ({ name: 'abc'[i], kind }));
  expect(read('"OR" > 1 and ("AND" = 1 or "NOT" = 2) and not "NOT" = 3', gates)).toEqual(
    read('b > 1 and (a = 1 or c = 2) and not c = 3', renamed),
  );
});

test('names that differ only by case must be matched exactly', () => {
  const twins = { columns: ['ab', 'AB'].map((name) => ({ name, kind: 'number' })) };
  expect(parseWhere('AB >= 1', twins)).toEqual({ AB: { gte: 1 } });
  expect(() => parseWhere('Ab >= 1', twins)).toThrow('may be "ab" or "AB"');
});

test.each([
  ['', 1, 'expected a column or a value, but found the end'],
  ['x >', 4, 'expected a column or a value'],
  ['x > 1 and', 10, 'expected a column or a value'],
  ['x 1', 3, 'expected =, <>, <, <=, >, >=, "between"'],
  ['x', 2, 'expected =, <>'],
  ['my x > 1', 4, 'needs double quotes'],
  ['or > 1', 1, 'needs double quotes'],
  ['x => 1', 4, 'found ">"'],
  ['x > 1 x < 2', 7, 'expected "and", "or" or the end'],
  ['x between 1 2', 13, 'the "and" of "between"'],
  ['(x > 1', 7, 'expected "and", "or" or ")"'],
  ['x > 1)', 6, 'found ")"'],
  ['x not 1', 7, 'expected "in", "between"'],
  ['x is 1', 6, 'expected null, true or false'],
  ['x in 1', 6, 'expected "("'],
  ['x in (1 2)', 9, 'expected "," or ")"'],
  ['x in (1,)', 9, 'expected a column or a value'],
  ['x in (select 1)', 7, 'expected a value'],
  ['name in (UA)', 10, 'text takes single quotes'],
  ['1 in (1)', 1, 'expected a column'],
  ['y > 1', 1, 'no column "y"; the columns are "x",'],
  ["nme = 'a'", 1, 'the nearest is "name"'],
  ['x > date', 5, 'one column with one value'],
  ['name = "UA"', 8, 'text or a date single ones'],
  ['1 < 2', 1, 'one column with one value'],
  ["ok and lower(name) = 'a'", 8, 'the function "lower" cannot be estimated'],
  ['x + 1 > 2', 3, 'arithmetic'],
  ['x+1 > 2', 2, 'arithmetic'],
  ['x > 2 * 3', 7, 'arithmetic'],
  ['x > 2 -1', 7, 'arithmetic'],
  ['x > 1,000', 5, '"1,000" is not a number'],
  ['x in (1) and x > 1,000', 18, '"1,000" is not a number'],
  ['x > 10km', 5, '"10km" is not a number'],
  ["x > '1'", 5, 'holds numbers'],
  ["x like '1%'", 3, 'holds numbers'],
  ['x is true', 6, 'holds numbers'],
  ['name = 1', 8, 'holds text'],
  ["name = date '2001-03-01'", 13, 'holds text'],
  ['ok = 1', 6, 'holds booleans'],
  ['ok > false', 6, 'no order'],
  ['name like x', 11, 'a pattern in single quotes'],
  ["name like 'a' escape '!!'", 22, 'must be one character'],
  ["name like 'a!' escape '!'", 11, 'ends with its escape'],
  ['x > 1; drop', 6, '";" is not'],
  ['"x > 1', 1, 'never closed'],
  ['date > 2001', 8, 'holds dates'],
  ['date > 2001-03-01', 8, 'needs single quotes'],
  ['date > ‘2001-03-01’', 8, 'curly quote'],
  ["date > '03/04/2001'", 8, 'not a real date with one meaning'],
  ["date > '2001-02-30'", 8, 'not a real date with one meaning'],
])('%j is refused at position %d', (text, position, cause) => {
  const { code, message } = refusal(() => parseWhere(text, { columns, parseDate }));
  expect(code).toBe(message.includes('no column') ? 'UNKNOWN_COLUMN' : 'INVALID_QUERY');
  expect(message).toContain(`position ${position}: `);
  expect(message).toContain(cause);
});

test('the arguments are checked', () => {
  expect(refusal(() => parseWhere({ x: 1 })).code).toBe('INVALID_QUERY');
  for (const options of [columns, { colums: [] }, { columns: ['x'] }, { parseDate: 'iso' }]) {
    expect(refusal(() => parseWhere('x = 1', options)).code).toBe('INVALID_OPTION');
  }
});

test('damaged text is a filter that the columns accept, or an error at a place in it', () => {
  const normalize = createNormalizer(mixed);
  const scrap = fc.oneof(
    fc.constantFrom(
      ...'( ) \' " ` , - . e % \\ = < not in is null like escape date 1 s'.split(' '),
    ),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), scrap), { minLength: 1, maxLength: 3 });
  const damage = (text, [place, cut, added]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + added + text.slice(at + cut);
  };
  let valid = 0;
  fc.assert(
    fc.property(whereTexts(2), edits, (whole, changes) => {
      const text = changes.reduce(damage, whole);
      let where;
      try {
        where = parseWhere(text, { columns: mixed });
      } catch (error) {
        const place = /^Filter, position (\d+): [^\n]+\.$/.exec(error.message);
        return error instanceof RangecastError && Number(place[1]) <= text.length + 1;
      }
      normalize(where);
      valid++;
      return true;
    }),
    { seed: 16, numRuns: 10_000 },
  );
  expect(valid).toBeGreaterThan(100);
});
