import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainNumber } from '../src/cells/plain.js';
import { Precision } from '../src/cells/precision.js';
import { parseDate, readColumns } from '../src/index.js';
import { codesOf } from '../src/text/codes.js';

// A zone with an offset, so that a slip into local time shows.
process.env.TZ = 'America/New_York';

async function cell(text, options = {}) {
  const file = new TextEncoder().encode(`a\tb\n${text}\t0`);
  return (await readColumns(file, { columns: ['a'], ...options })).columns[0][0];
}

const plain = (text) => plainNumber(codesOf(`1${text}1`), 1, text.length + 1, 46);

test('the fast path rounds exactly as Number does', () => {
  const digits = fc.stringMatching(/^-?\d{1,10}(\.\d{0,11})?$/);
  const agrees = (text) => Object.is(plain(text), Number(text));
  fc.assert(fc.property(digits, agrees), { seed: 1, numRuns: 5000 });
  const doubles = Array.from({ length: 100_000 }, (_, i) => Math.tan(i + 1) * 10 ** (i % 9));
  const texts = doubles.flatMap((x) => [x.toPrecision(16), String(x), x.toPrecision(20)]);
  expect(texts.filter((text) => Math.abs(text) > 0.01 && !agrees(text))).toEqual([]);
});

test.each(['9007199254740993', '4503599627370497.5', '1234567890123456789012345'])(
  'the fast path leaves %s, a tie or too long, to the general one',
  async (text) => {
    expect(plain(text)).toBeNaN();
    expect(await cell(text)).toBe(Number(text));
  },
);

test('the fast path for times agrees with the general one, or declines', () => {
  const time = (text) => new Precision().plainTime(codesOf(`1${text}1`), 1, text.length + 1);
  const date = fc.date({ min: new Date('0000'), max: new Date('9999'), noInvalidDate: true });
  const typo = fc.tuple(fc.nat(24), fc.constantFrom(...'0123469-:. TZx', ''), fc.nat(14));
  const agrees = (when, [at, character, cut]) => {
    const iso = when.toISOString();
    const text = (iso.slice(0, at) + character + iso.slice(at + 1)).slice(0, 24 - cut);
    return time(iso) === +when && (Number.isNaN(time(text)) || time(text) === parseDate(text));
  };
  fc.assert(fc.property(date, typo, agrees), { seed: 1, numRuns: 20_000 });
  expect(['1900-02-29', '2000-02-29', '2023-04-31'].map(time)).toEqual([NaN, 951782400000, NaN]);
});

test.each([
  ['+1.5e3', 1500],
  ['1,5E-02', 0.015],
  ['0,123', 0.123],
  ['1234,567', 1234.567],
  ['1,234,567', 1234567],
  ['1.234.567', 1234567],
  ['12,34,567.5', 1234567.5],
  ["1'234.5", 1234.5],
  ['1\u202f234,5', 1234.5],
  ['−12.5', -12.5],
  ['(12.5)', -12.5],
  ['12.5-', -12.5],
  ['-$1,234.50', -1234.5],
  ['12,5 €', 12.5],
  ['－１２．５', -12.5],
  ['12,5 %', 12.5],
  ['TRUE', 1],
  ['-inf', -Infinity],
  ['1e999', Infinity],
])('%s is %d', async (text, value) => {
  expect(await cell(text)).toBe(value);
});

test.each(['', 'NA', 'n/a', 'NULL', '\\N', '-', '#DIV/0!', 'NaN'])(
  '%j is missing',
  async (text) => {
    expect(await cell(text)).toBeNaN();
  },
);

test.each([
  '0x10',
  '%',
  '1%%',
  '10²',
  '1,23,4',
  '1.2.3',
  '--1',
  '(-1)',
  '1 2',
  '12:30',
  'yes',
  '$',
])('%j is refused', async (text) => {
  await expect(cell(text)).rejects.toMatchObject({ code: 'INVALID_VALUE' });
});

test.each([
  ['2024-01-31', '2024-01-31T00:00Z'],
  ['2024/1/31', '2024-01-31T00:00Z'],
  ['2024-02', '2024-02-01T00:00Z'],
  ['0050-02-28', '0050-02-28T00:00Z'],
  ['31.01.2024', '2024-01-31T00:00Z'],
  ['1/31/2024', '2024-01-31T00:00Z'],
  ['4/4/2024', '2024-04-04T00:00Z'],
  ['29-FEB-2024', '2024-02-29T00:00Z'],
  ['September 1st, 2024', '2024-09-01T00:00Z'],
  ['2024-07-01 10:30', '2024-07-01T10:30Z'],
  ['2024-07-01T10:30:05.123000Z', '2024-07-01T10:30:05.123Z'],
  ['2024-07-01 10:30:05.5+05:30', '2024-07-01T05:00:05.500Z'],
  ['2024-07-01 10:30:05-04', '2024-07-01T14:30:05Z'],
  ['1/31/2024 12:05 AM', '2024-01-31T00:05Z'],
  ['1/31/2024, 1:05:09 pm', '2024-01-31T13:05:09Z'],
  ['Wed, 31 Jan 2024 10:00:00 GMT', '2024-01-31T10:00Z'],
])('%s is %s', async (text, iso) => {
  expect(parseDate(text)).toBe(Date.parse(iso));
  expect(await cell(text)).toBe(Date.parse(iso));
});

test.each([
  '2023-02-29',
  '2024-13-01',
  '2024-01-01 24:30',
  '2024-01-01 10:00 EST',
  '1 Foo 2024',
  '03/04/2020',
  '31-Jan-24',
  '2024',
])('%s is not one date', (text) => {
  expect(parseDate(text)).toBeUndefined();
});

test.each([
  ['dmy', '2003-02-01'],
  ['mdy', '2003-01-02'],
  ['ymd', '2001-02-03'],
])('01/02/03 in the order %s is %s', async (dateOrder, iso) => {
  expect(await cell('01/02/03', { dateOrder, centuryStart: 1950 })).toBe(Date.parse(iso));
});
