// A position strictly within a range is stored as a multiple of the range's grid, halved so many
// times: the halvings, then which multiple. One that is not round enough is a whole double.
import {
  bitsFor,
  checkField,
  readFloat,
  type Axis,
  type BitReader,
  type BitWriter,
} from '@rangecast/core/internal';
import { gridOf } from './round.js';

/** Halvings are written 7 at a time, and this many stand for a whole double. */
const UNROUND = 28;

/** The multiples of a step that lie in a range. After a halving, only the odd ones are new. */
function multiples(
  start: number,
  end: number,
  step: number,
  halvings: number,
): { first: number; stride: number; bits: number } {
  const stride = halvings > 0 ? 2 : 1;
  let first = Math.floor(start / step) + 1;
  if (halvings > 0 && first % 2 === 0) first++;
  const last = Math.ceil(Math.min(end, Number.MAX_VALUE) / step) - 1;
  return { first, stride, bits: bitsFor(Math.max(Math.floor((last - first) / stride), 0)) };
}

export function writeBetween(
  writer: BitWriter,
  position: number,
  start: number,
  end: number,
): void {
  let step = gridOf(end - start);
  let halvings = 0;
  for (; halvings < UNROUND && !Number.isInteger(position / step); halvings++) step /= 2;
  const { first, stride, bits } = multiples(start, end, step, halvings);
  const index = (position / step - first) / stride;
  // At the limits of doubles, a multiple may not come back as it went.
  const isExact = index >= 0 && index < 2 ** bits && (first + index * stride) * step === position;
  if (!(isExact && Number.isInteger(index) && step > 2 ** -1022)) halvings = UNROUND;

  for (let rest = halvings; rest >= 0; rest -= 7) writer.bits(Math.min(rest, 7), 3);
  if (halvings === UNROUND) writer.float(position);
  else writer.bits(index, bits);
}

export function readBetween(reader: BitReader, start: number, end: number, axis: Axis): number {
  let halvings = 0;
  for (let part = 7; part === 7; halvings += part) part = reader.bits(3);
  checkField(halvings <= UNROUND);
  let position: number;
  if (halvings === UNROUND) position = readFloat(reader);
  else {
    const step = gridOf(end - start) / (1 << halvings);
    checkField(step > 0);
    const { first, stride, bits } = multiples(start, end, step, halvings);
    position = (first + reader.bits(bits) * stride) * step;
  }
  checkField(start < position && position < end);
  return checkOnAxis(position, axis);
}

/** An end may be Infinity, which is the position after the greatest double. */
export function checkOnAxis(position: number, axis: Axis): number {
  checkField(position > -Infinity && (!axis.scale || Math.floor(position) === position));
  return position;
}
