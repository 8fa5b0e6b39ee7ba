import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSigned } from '../src/bytes/bit-reader.js';
import { crc32 } from '../src/bytes/crc32.js';
import { kindOf } from '../src/index.js';
import {
  BitReader,
  bitsFor,
  BitWriter,
  seal,
  unseal,
  readAxis,
  readFloat,
  readSmall,
} from '../src/internal.js';

const summary = {
  approximate: false,
  columns: [
    { name: 'é', kind: 'date' },
    { name: 'c1', kind: 'integer' },
  ],
  rows: 300,
  skippedRows: 2,
};
const bytes = seal('hotspot', summary, (writer) => writer.bits(5, 3));
const open = (stored) => unseal(stored, 'hotspot', (reader, found) => [found, reader.bits(3)]);
const failsWith = (code) => expect.objectContaining({ code });

function withByte(at, value) {
  const changed = bytes.with(at, value);
  new DataView(changed.buffer).setUint32(bytes.length - 4, crc32(changed.subarray(0, -4)), true);
  return changed;
}

test("the checksum has CRC-32's published check value", () => {
  expect(crc32(new TextEncoder().encode('123456789'))).toBe(0xcbf43926);
});

test('the bytes are laid out as specified', () => {
  const header = [...Buffer.from('RCST'), 1, 1, 23, 0, 0, 0];
  const columns = [2 - 1, 4 + 2, 0xe9, 1, 1];
  expect([...bytes.subarray(0, -4)]).toEqual([...header, ...columns, 0xac, 2, 2, 5]);
});

test('they open from a view at any offset, and from an ArrayBuffer', () => {
  expect(open(Uint8Array.of(9, ...bytes).subarray(1))).toEqual([summary, 5]);
  expect(open(bytes.buffer)).toEqual([summary, 5]);
  expect(kindOf(bytes)).toBe('hotspot');
});

test('a reader is told the format version that its writer chose', () => {
  const later = seal('hotspot', summary, (writer) => {
    writer.version = 2;
  });
  expect([bytes[4], later[4]]).toEqual([1, 2]);
  expect(unseal(later, 'hotspot', (reader) => reader.version)).toBe(2);
});

test.each([
  ['magic', 0, 0, 'NOT_A_HISTOGRAM'],
  ['version', 4, 3, 'BYTES_TOO_NEW'],
  ['kind', 5, 200, 'BYTES_TOO_NEW'],
  ['kind', 5, 0, 'WRONG_KIND'],
  ['length', 9, 255, 'BYTES_TRUNCATED'],
])('a changed %s (byte %i set to %i) gives %s', (_, at, value, code) => {
  expect(() => open(withByte(at, value))).toThrow(failsWith(code));
});

const damaged = (fault) =>
  expect.objectContaining({
    code: 'BYTES_CORRUPT',
    message: `The histogram is damaged: ${fault}; restore it or build it again.`,
  });

test.each([
  ['its format version is 0', withByte(4, 0)],
  ['it has 23 bytes, not 22', withByte(6, 22)],
  ['it has 24 bytes, not 23', Uint8Array.of(...bytes, 0)],
  ['its checksum is wrong', bytes.with(18, 4)],
  ['its contents end early', withByte(10, 15)], // 16 columns
  ['a number is out of range', withByte(10, 1 + 64)], // a flag that no release sets
  ['it has bits to spare', withByte(18, 13)], // padding that is not 0
  ['it has bits to spare', seal('hotspot', summary, (writer) => writer.bits(5, 11))],
])('damage is named: %s', (fault, stored) => {
  expect(() => open(stored)).toThrow(damaged(fault));
});

test.each([
  ['its contents end early', readFloat, [0, 0, 0]],
  ['a number is out of range', (reader) => readSmall(reader, 4), [0b1111]], // 7
  ["a column's range is impossible", readAxis, [2, 0, 0, 5]], // a stride of 0
  ["a column's range is impossible", readAxis, [2, 0, 1, 0]], // no positions
])('a damaged field is named: %s', (fault, read, field) => {
  expect(() => read(new BitReader(Uint8Array.from(field)))).toThrow(damaged(fault));
});

test('a path is not bytes', () => {
  expect(() => kindOf('places.rcst')).toThrow(failsWith('NOT_A_HISTOGRAM'));
});

test('fields of every width come back', () => {
  const whole = fc.oneof(fc.maxSafeNat(), fc.constant(2 ** 53));
  const signed = fc.integer({ min: -(2 ** 51), max: 2 ** 51 });
  const property = fc.property(fc.array(fc.tuple(whole, signed, fc.double())), (records) => {
    const writer = new BitWriter();
    for (const [n, integer, float] of records) {
      expect(bitsFor(n)).toBe(n === 0 ? 0 : n.toString(2).length);
      writer.bits(n, bitsFor(n));
      writer.varint(n);
      writer.signedVarint(integer);
      writer.float(float);
      writer.small(Math.floor(n / 3), n);
    }
    const reader = new BitReader(writer.finish());
    for (const [n, integer, float] of records) {
      const fields = [reader.bits(bitsFor(n)), reader.varint(), readSigned(reader)];
      expect([...fields, readFloat(reader)]).toEqual([n, n, integer, float]);
      expect(readSmall(reader, n)).toBe(Math.floor(n / 3));
    }
    reader.finish();
  });
  fc.assert(property, { seed: 1 });
});
