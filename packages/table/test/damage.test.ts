// Damage that the checksum does not catch. Each input must load as a sound summary, or be refused.
import {
  assertRefused,
  assertTyped,
  below,
  reseal,
  SEED,
  seeded,
  times,
} from '@rangecast/contract';
import { RangeDecoder, RangeEncoder, sealBody, unsealBody } from '@rangecast/core/internal';
import { describe, expect, test } from 'vitest';
import { codeTable } from '../src/format/stored-table.js';
import { buildTable, describeTable, loadTable } from '../src/index.js';
import { answer, isSound, orders } from './tables.js';

const random = seeded();
const bodyOf = (table, bytes) => unsealBody(buildTable(table, { bytes }).toBytes(), 'table');

const CONDITIONS = {
  text: [{ not: 'north' }, { gt: 'b' }, { in: ['south', 'ab1', 'b'] }],
  boolean: [true, { not: true }, null],
  other: [{ not: 3 }, { gt: 2.5, lt: 1.7e12 }, { in: [0, 1, 7, Infinity] }],
};

function expectSound(summary) {
  const { columns } = describeTable(summary);
  const filters = times(3, (i) =>
    columns.map(({ name, kind }) => ({ [name]: (CONDITIONS[kind] ?? CONDITIONS.other)[i] })),
  ).flatMap((parts) => [...parts, { AND: parts.slice(0, 3) }, { OR: parts }]);
  const faults = filters
    .map((where) => answer(summary, where))
    .filter(
      (result) =>
        !(isSound(result, result.count) && result.low >= 0 && result.high <= summary.rows),
    );
  expect(faults).toEqual([]);
}

/** Whether the body loads. */
function tryBody(body) {
  let summary;
  try {
    summary = loadTable(sealBody('table', Uint8Array.from(body)));
  } catch (error) {
    assertTyped(error, ['BYTES_CORRUPT'], `the body ${Buffer.from(body).toString('hex')}`);
    return false;
  }
  expectSound(summary);
  return true;
}

/** Writes afresh whatever a damaged body decodes to, so that it passes the checks at a stream's end. */
function mend(body) {
  const decoder = new RangeDecoder(
    Uint8Array.from([...body, ...times(2000, () => below(random, 256))]),
  );
  const encoder = new RangeEncoder();
  try {
    codeTable({
      flag: (contexts, at) => encoder.flag(contexts, at, decoder.flag([contexts[at]], 0)),
      uniform: (size) => encoder.uniform(size, decoder.uniform(size)),
      spend: (work) => [decoder, encoder].forEach((coder) => coder.spend(work)),
    });
    return encoder.finish();
  } catch (error) {
    assertTyped(error, ['BYTES_CORRUPT'], 'a lengthened body');
    return body;
  }
}

describe(`CONTRACT_SEED=${SEED}`, () => {
  const { items, weight, region, product } = orders(400);
  const bodies = [
    bodyOf(orders(400), 1024),
    bodyOf({ items, region }, 200),
    bodyOf({ weight, far: weight.map((cell) => cell * 1e304) }, 200),
    bodyOf({ product }, 200),
  ];

  test('a flipped bit', () => {
    let loaded = 0;
    for (const body of bodies) {
      for (let i = 0; i < 80; i++) {
        const damaged = body.slice();
        damaged[below(random, body.length)] ^= 1 << below(random, 8);
        loaded += Number(tryBody(damaged)) + Number(tryBody(mend(damaged)));
      }
    }
    expect(loaded).toBeGreaterThan(30);
  });

  test('a body that is cut short or too long is refused', () => {
    for (const body of bodies) {
      expect(tryBody(body)).toBe(true);
      expect(tryBody([...body, 0])).toBe(false);
      for (let length = body.length - 1; length >= 0; length -= 7) {
        expect(tryBody(body.slice(0, length))).toBe(false);
      }
    }
  });

  test('random bodies, and bodies of one byte repeated', () => {
    for (let i = 0; i < 300; i++)
      tryBody(mend(times(below(random, 100), () => below(random, 256))));
    for (const length of [1, 3, 4, 100, 16_384]) {
      for (const byte of [0x00, 0x01, 0x55, 0x80, 0xff]) {
        const run = Array(length).fill(byte);
        for (const start of [0, 8, 40]) tryBody([...bodies[0].slice(0, start), ...run]);
      }
    }
  });
});

test('a dictionary that lists a value twice is refused', () => {
  const { marginals, ...header } = codeTable(new RangeDecoder(bodyOf({ name: ['a', 'b'] }, 200)));
  const encoder = new RangeEncoder();
  const twice = { ...header, marginals: [{ ...marginals[0], dictionary: ['a', 'a'] }] };
  // The encoder makes the decoder's checks, but only once it has written the fault.
  expect(() => codeTable(encoder, twice)).toThrow(/out of order/);
  expect(() => loadTable(sealBody('table', encoder.finish()))).toThrow(/out of order/);
});

test('a few bytes cannot stand for a great deal of work', () => {
  const body = bodyOf({ ['a'.repeat(200_000)]: [1] }, 16_384);
  const unpadded = body.slice(0, body.findLastIndex(Boolean) + 5);
  expect(tryBody(body)).toBe(true);
  expect(() => loadTable(sealBody('table', unpadded))).toThrow(/more than its size allows/);
});

test('the envelope is checked', () => {
  const bytes = buildTable({ n: [1, 2, 3] }).toBytes();
  const refuses = (input, code) => assertRefused(() => loadTable(input), [code], code);
  refuses('shop.rc', 'NOT_A_HISTOGRAM');
  refuses(bytes.slice(0, -1), 'BYTES_TRUNCATED');
  refuses(bytes.with(12, bytes[12] ^ 1), 'BYTES_CORRUPT');
  refuses(reseal(bytes.with(4, 200)), 'BYTES_TOO_NEW');
  refuses(sealBody('spline', unsealBody(bytes, 'table')), 'WRONG_KIND');
});
