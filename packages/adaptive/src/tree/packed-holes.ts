// The buckets of a histogram whose budget is in bytes, in preorder. docs/format.md specifies them.
import {
  BitDecoder,
  BitEncoder,
  checkField,
  checkRegion,
  codeCount,
  codedBits,
  codeRegion,
  MAX_DEPTH,
  REGION_CONTEXTS,
  wholeRegion,
  type Axis,
  type BitReader,
  type BitWriter,
  type NestedBucket,
  type Region,
} from '@rangecast/core/internal';

/** Bit coders learn nothing, so this stays blank. */
const contexts = /* @__PURE__ */ new Int32Array(REGION_CONTEXTS);

/** The flags for "has children" and "another follows". */
const LINK_BITS = 2;

/** The bits that place a bucket in its parent. */
export function placeBits(region: Region, parent: Region): number {
  return LINK_BITS + codedBits((coder) => codeRegion(coder, contexts, parent, region));
}

export function countBits(count: number): number {
  return codedBits((coder) => codeCount(coder, contexts, count));
}

export function writePacked(writer: BitWriter, root: NestedBucket, axes: readonly Axis[]): void {
  const coder = new BitEncoder(writer);
  const writeSiblings = (siblings: readonly NestedBucket[], parent: Region): void => {
    siblings.forEach((bucket, i) => {
      codeRegion(coder, contexts, parent, bucket);
      codeCount(coder, contexts, bucket.count);
      writer.flag(bucket.children.length > 0);
      writeSiblings(bucket.children, bucket);
      writer.flag(i + 1 < siblings.length);
    });
  };
  writeSiblings([root], wholeRegion(axes));
}

/** Reads from 1 to `most` buckets, which hold `rows` rows. */
export function readPacked(
  reader: BitReader,
  axes: readonly Axis[],
  rows: number,
  most: number,
): NestedBucket[] {
  const coder = new BitDecoder(reader);
  let unplaced = rows;
  let buckets = 0;
  const readSiblings = (depth: number, parent: Region): NestedBucket[] => {
    const siblings: NestedBucket[] = [];
    do {
      checkField(depth <= MAX_DEPTH && ++buckets <= most, 'it has too many buckets');
      const region = codeRegion(coder, contexts, parent);
      checkRegion(region, parent, axes);
      const count = codeCount(coder, contexts);
      unplaced -= count;
      const children = reader.flag() ? readSiblings(depth + 1, region) : [];
      siblings.push({ ...region, count, children });
    } while (reader.flag());
    return siblings;
  };
  const roots = readSiblings(0, wholeRegion(axes));
  checkField(unplaced === 0, 'its buckets do not add up to its rows');
  return roots;
}
