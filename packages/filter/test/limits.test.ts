import { expect, test } from 'vitest';
import { parseWhere, toBoxes } from '../src/index.js';
import { createNormalizer, decompose } from '../src/internal.js';
import { columns, passingIds } from './cases.js';
import { refusal } from './refusal.js';

const normalize = createNormalizer(columns);
const numeric = columns.slice(0, 2);
const upTo = (length) => Array.from({ length }, (_, i) => length - i);
const nest = (depth, wrap, inner) => upTo(depth).reduce(wrap, inner);
const alternate = (inner, i) => ({ [i % 2 ? 'OR' : 'AND']: [{ i: { not: i }, n: i }, inner] });

test('filters at the limits are read', () => {
  expect(normalize({ i: { in: upTo(100_000) } }).ranges).toHaveLength(200_000);
  expect(normalize({ OR: upTo(10_000).map((i) => ({ s: `${i}` })) }).exceptions.size).toBe(10_000);
  const deep = normalize(nest(256, alternate, { b: true }));
  expect(passingIds(decompose(deep))).toEqual(passingIds(deep));
  expect(parseWhere(`i in (${upTo(100_000)})`).i.in).toHaveLength(100_000);
  expect(parseWhere(`${'('.repeat(256)}i = 1${')'.repeat(256)}`)).toEqual({ i: 1 });
  expect(parseWhere(`s = '${"''".repeat(1_900_000)}'`).s).toHaveLength(1_900_000);
  expect(toBoxes({ i: { in: upTo(100_000) } }, numeric)).toHaveLength(100_000);
});

test('an OR of 100 branches may be nested as a query builder would', () => {
  const text = nest(100, (inner, i) => `(${inner} or (i = ${i} and n > ${i}))`, 'false');
  expect(normalize(parseWhere(text)).parts).toHaveLength(100);
});

const cycle = { i: 1 };
cycle.OR = [cycle];
const operatorCycle = {};
operatorCycle.not = operatorCycle;
const doubled = nest(60, (inner) => ({ AND: [inner, inner] }), {});
const crossing = upTo(3000).map((i) => ({ i: { gte: i, lte: i + 1500 }, n: i }));

test.each([
  ['deep nesting', () => normalize(nest(257, alternate, {})), '256 deep'],
  ['a cycle', () => normalize(cycle), '256 deep'],
  ['a cycle of operators', () => normalize({ i: operatorCycle }), '256 deep'],
  ['an object that doubles at each level', () => normalize(doubled), '20000 terms'],
  ['many terms', () => normalize({ OR: upTo(10_001).map((i) => ({ i })) }), '20000 terms'],
  ['a long list', () => normalize({ i: { in: Array(2 ** 32 - 1) } }), '100000 values'],
  ['many lists', () => normalize({ OR: Array(11).fill({ i: { in: upTo(10_000) } }) }), 'values'],
  ['brackets', () => parseWhere('('.repeat(1e6)), 'position 257'],
  ['nots', () => parseWhere('not '.repeat(1e5)), '256 deep'],
  ['terms in text', () => parseWhere('i = 1 or '.repeat(1e5)), '20000 terms'],
  ['a chain', () => parseWhere('i < 1 < '.repeat(1e5)), '20000 terms'],
  ['a list in text', () => parseWhere(`i in (${upTo(100_001)})`), '100000 values'],
  ['long text', () => parseWhere(' '.repeat(4_000_001)), '4000000 characters'],
  ['boxes', () => toBoxes({ i: { in: upTo(400) }, n: { in: upTo(400) } }, numeric), '100000 boxes'],
  ['slow cutting', () => toBoxes({ OR: crossing }, numeric), '100000 boxes'],
])('refuses %s', (_, call, message) => {
  expect(refusal(call)).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    message: expect.stringContaining(message),
  });
});

test.each([
  ['digits', `i > ${'1'.repeat(1e6)}x`],
  ['an open quote', `s = '${'a'.repeat(1e6)}`],
  ['a name', `${'a'.repeat(1e6)} > 1`],
  ['a date', `t > '2024-01-01 00:00:00.${'1'.repeat(1e6)}'`],
])('a million characters of %s get a short error', (_, text) => {
  expect(refusal(() => parseWhere(text, { columns })).message.length).toBeLessThan(200);
});
