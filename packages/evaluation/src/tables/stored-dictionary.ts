// A sorted list of distinct values, stored exactly and in few bits.
import type { TableColumnKind } from '@rangecast/core';
import { bitsFor, type BitReader, type BitWriter } from '@rangecast/core/internal';
import {
  readAscending,
  readDeltas,
  readList,
  readSigned,
  writeAscending,
  writeDeltas,
  writeList,
  writeSigned,
} from '../baselines/lists.js';
import type { Entry } from './dictionary.js';

const DIGITS_BITS = 4;
/** In place of a number of decimal digits, this marks values that are stored as doubles. */
const NOT_DECIMAL = 2 ** DIGITS_BITS - 1;

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

/** The fewest digits after the point that spell every value, such that their gaps are exact too. */
function decimalDigits(values: readonly number[]): number {
  for (let digits = 0; digits < NOT_DECIMAL; digits++) {
    const scale = 10 ** digits;
    const isSpelt = (value: number): boolean =>
      Math.abs(value * scale) < 2 ** 51 && Math.round(value * scale) / scale === value;
    if (values.every(isSpelt)) return digits;
  }
  return NOT_DECIMAL;
}

function writeNumbers(writer: BitWriter, values: readonly number[]): void {
  const digits = decimalDigits(values);
  writer.bits(digits, DIGITS_BITS);
  if (digits === NOT_DECIMAL) writeDoubles(writer, values);
  else writeDecimals(writer, values, digits);
}

/** Decimals are gaps, in units of their greatest common divisor: a day, for dates. */
function writeDecimals(writer: BitWriter, values: readonly number[], digits: number): void {
  const [first, ...rest] = values.map((value) => Math.round(value * 10 ** digits));
  const unit = rest.reduce((divisor, value) => gcd(value - first, divisor), 0);
  writeSigned(writer, [first]);
  writer.varint(unit);
  writeAscending(
    writer,
    rest.map((value) => (value - first) / unit),
  );
}

function readNumbers(reader: BitReader, length: number): number[] {
  const digits = reader.bits(DIGITS_BITS);
  if (digits === NOT_DECIMAL) return readDoubles(reader, length);
  const [first] = readSigned(reader, 1);
  const unit = reader.varint();
  return [0, ...readAscending(reader, length - 1)].map(
    (units) => (first + units * unit) / 10 ** digits,
  );
}

/** Neighbours have much the same high word. */
function writeDoubles(writer: BitWriter, values: readonly number[]): void {
  const view = new DataView(new ArrayBuffer(8));
  const wordsAt = (offset: number): number[] =>
    values.map((value) => {
      view.setFloat64(0, value);
      return view.getUint32(offset);
    });
  writeDeltas(writer, wordsAt(0));
  writeList(writer, wordsAt(4));
}

function readDoubles(reader: BitReader, length: number): number[] {
  const view = new DataView(new ArrayBuffer(8));
  const highs = readDeltas(reader, length);
  return readList(reader, length).map((low, at) => {
    view.setUint32(0, highs[at]);
    view.setUint32(4, low);
    return view.getFloat64(0);
  });
}

/** Front coding: each text is the length that it shares with the one before, and then the rest. */
function writeTexts(writer: BitWriter, texts: readonly string[]): void {
  const units: number[] = [];
  const shared = texts.map((text, at) => {
    const before = at > 0 ? texts[at - 1] : '';
    let length = 0;
    while (length < before.length && before[length] === text[length]) length++;
    for (let i = length; i < text.length; i++) units.push(text.charCodeAt(i));
    return length;
  });
  writeList(writer, shared);
  writeList(
    writer,
    texts.map((text, at) => text.length - shared[at]),
  );

  const alphabet = [...new Set(units)].sort((a, b) => a - b);
  const letters = new Map(alphabet.map((unit, letter) => [unit, letter]));
  writer.varint(alphabet.length);
  writeAscending(writer, alphabet);
  for (const unit of units) writer.bits(letters.get(unit) ?? 0, bitsFor(alphabet.length - 1));
}

function readTexts(reader: BitReader, length: number): string[] {
  const shared = readList(reader, length);
  const added = readList(reader, length);
  const alphabet = readAscending(reader, reader.varint());
  let text = '';
  return shared.map((kept, at) => {
    text = text.slice(0, kept);
    for (let i = 0; i < added[at]; i++) {
      text += String.fromCharCode(alphabet[reader.bits(bitsFor(alphabet.length - 1))]);
    }
    return text;
  });
}

export function writeDictionary(writer: BitWriter, dictionary: readonly Entry[]): void {
  writer.varint(dictionary.length);
  if (typeof dictionary[0] === 'string') writeTexts(writer, dictionary as string[]);
  else if (dictionary.length > 0) writeNumbers(writer, dictionary as number[]);
}

export function readDictionary(reader: BitReader, kind: TableColumnKind): Entry[] {
  const length = reader.varint();
  return length === 0 ? [] : (kind === 'text' ? readTexts : readNumbers)(reader, length);
}
