// The package's typecheck includes this file, and fails if a line marked as an error compiles.
import { expect, expectTypeOf, test } from 'vitest';
import { parseWhere, type FilterEstimator, type Where } from '../src/index.js';
import { createNormalizer } from '../src/internal.js';

interface Flight {
  carrier: 'UA' | 'AA' | 'DL';
  origin: string;
  tailnum?: string | null;
  month: number;
  delay: number | null;
  id: bigint;
  day: Date;
  late: boolean;
  note: unknown;
}

const normalize = createNormalizer([
  ...['carrier', 'origin', 'tailnum', 'note'].map((name) => ({ name, kind: 'text' as const })),
  ...['month', 'delay', 'id'].map((name) => ({ name, kind: 'integer' as const })),
  { name: 'day', kind: 'date' },
  { name: 'late', kind: 'boolean' },
]);

const plain = {
  carrier: { in: ['UA', 'AA'] },
  delay: { gt: 15, lte: 120 },
  tailnum: { startsWith: 'N5' },
  month: { not: null },
  OR: [{ origin: 'JFK' }, { NOT: { month: 12 } }],
};

const frozen = { AND: [{ origin: { notIn: ['jfk'], mode: 'insensitive' } }] } as const;

const valid: Where<Flight>[] = [
  plain,
  frozen,
  {},
  { delay: undefined, origin: { contains: undefined }, OR: undefined },
  { tailnum: null, late: true, id: 1n, note: { contains: 'a' } },
  { id: { in: [1, 2n] }, late: { not: false } },
  { day: { gte: new Date(0), lt: '2024-01-01', not: 86_400_000 } },
  { origin: { not: { like: 'J_K', not: { gt: 'A' } } } },
  { NOT: [{ month: 1 }, { AND: { month: 2 } }] },
  parseWhere('month = 1'),
  parseWhere<Flight>('month = 1'),
];

const invalid: Where<Flight>[] = [
  // @ts-expect-error A column is misspelt.
  { carier: 'UA' },
  // @ts-expect-error So is one further down.
  { OR: [{ NOT: { mnth: 1 } }] },
  // @ts-expect-error An operator is misspelt.
  { delay: { gte: 1, lts: 2 } },
  // @ts-expect-error Numbers have no prefix.
  { delay: { startsWith: '1' } },
  // @ts-expect-error Text is not a number.
  { delay: '15' },
  // @ts-expect-error A number is not text.
  { origin: { in: [1] } },
  // @ts-expect-error A date is not a number.
  { month: { gt: new Date(0) } },
  // @ts-expect-error Booleans have no order.
  { late: { gt: false } },
  // @ts-expect-error Nothing is less than null.
  { delay: { lt: null } },
  // @ts-expect-error A list needs `in`.
  { origin: ['JFK'] },
  // @ts-expect-error There is no such mode.
  { origin: { equals: 'a', mode: 'loose' } },
];

test('what compiles is accepted', () => {
  for (const where of valid) expect(() => normalize(where)).not.toThrow();
});

test('what does not compile is refused', () => {
  for (const where of invalid) expect(() => normalize(where)).toThrow();
});

test('without a row type, any column compiles', () => {
  expectTypeOf(plain).toExtend<Where>();
  expectTypeOf(frozen).toExtend<Where>();
  expectTypeOf<Where<Flight>>().toExtend<Where>();
  expectTypeOf({ anything: { gt: 1n }, at: new Date(0) }).toExtend<Where>();
  expectTypeOf({ anything: Symbol() }).not.toExtend<Where>();
});

test('parsed text can be passed straight to a typed estimator', () => {
  const flights: Pick<FilterEstimator<Flight>, 'count'> = {
    count: (where) => Object.keys(where ?? {}).length,
  };
  const kept = parseWhere('month = 1 and late');
  expect(flights.count(parseWhere('month = 1'))).toBe(1);
  expect(flights.count(kept)).toBe(2);
});

test('a column may be called OR', () => {
  expectTypeOf({ OR: { gt: 1 } }).toExtend<Where<{ OR: number }>>();
  expectTypeOf({ OR: [{ OR: 1 }] }).toExtend<Where<{ OR: number }>>();
  expectTypeOf({ OR: 'one' }).not.toExtend<Where<{ OR: number }>>();
});
