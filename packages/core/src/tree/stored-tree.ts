// Nested buckets in preorder. docs/format.md specifies them.
import type { Axis } from '../axis.js';
import { bitsFor, corrupt, type BitReader } from '../bytes/bit-reader.js';
import type { BitWriter } from '../bytes/bit-writer.js';
import { positionBits, readPosition, writePosition } from '../bytes/stored-axis.js';
import { contains, isEmpty, type Region } from '../region.js';
import { MAX_DEPTH, type NestedBucket } from './bucket-tree.js';

/** Every bucket takes the same room, so a budget in bytes gives a number of buckets. */
export function bucketBits(axes: readonly Axis[], rows: number): number {
  return axes.reduce((bits, axis) => bits + 2 * positionBits(axis), bitsFor(rows) + 2);
}

export function writeBuckets(
  writer: BitWriter,
  roots: readonly NestedBucket[],
  axes: readonly Axis[],
  rows: number,
): void {
  const writeSiblings = (siblings: readonly NestedBucket[]): void => {
    siblings.forEach(({ start, end, count, children }, i) => {
      axes.forEach((axis, d) => {
        writePosition(writer, axis, start[d]);
        writePosition(writer, axis, axis.before(end[d]) + 0);
      });
      writer.bits(count, bitsFor(rows));
      writer.flag(children.length > 0);
      writeSiblings(children);
      writer.flag(i + 1 < siblings.length);
    });
  };
  writeSiblings(roots);
}

/** Reads from 1 to `most` buckets, which hold `rows` rows. */
export function readBuckets(
  reader: BitReader,
  axes: readonly Axis[],
  rows: number,
  most: number,
): NestedBucket[] {
  let unplaced = rows;
  let buckets = 0;

  const readSiblings = (depth: number, parent?: Region): NestedBucket[] => {
    const siblings: NestedBucket[] = [];
    do {
      if (depth > MAX_DEPTH || ++buckets > most) throw corrupt('it has too many buckets');
      const region = readRegion(reader, axes);
      if (isEmpty(region) || (parent && !contains(parent, region))) {
        throw corrupt('a bucket is out of place');
      }
      const count = reader.bits(bitsFor(rows));
      unplaced -= count;
      const children = reader.flag() ? readSiblings(depth + 1, region) : [];
      siblings.push({ ...region, count, children });
    } while (reader.flag());
    return siblings;
  };
  const roots = readSiblings(0);
  if (unplaced !== 0) throw corrupt('its buckets do not add up to its rows');
  return roots;
}

function readRegion(reader: BitReader, axes: readonly Axis[]): Region {
  const start: number[] = [];
  const end: number[] = [];
  for (const axis of axes) {
    start.push(readPosition(reader, axis));
    end.push(axis.after(readPosition(reader, axis)));
  }
  return { start, end };
}
