import {
  bitsFor,
  codeWhole,
  powerOfTwo,
  WHOLE_CONTEXTS,
  type Coder,
  type Contexts,
} from '@rangecast/core/internal';

/** A field learns its odds apart in this many classes of circumstance. */
export const CLASSES = 16;
/** Numbers under this are coded in unary. */
const SMALL = 8;

/** Classes a number by its length in bits. */
export function classOf(size: number): number {
  return Math.min(bitsFor(size), CLASSES - 1);
}

/**
 * One kind of number in a packed forest, such as a bucket's width. It has a set of contexts for each
 * class, once among the roots and once among other siblings. Each method writes a `value` from 0 to
 * `most`, or with a decoder, reads one.
 */
export class Field {
  private readonly contexts = new Int32Array(2 * CLASSES * WHOLE_CONTEXTS);

  constructor(
    private readonly coder: Coder,
    /** The contexts for what is left of a number too large for unary. All fields share them. */
    private readonly large: Contexts,
  ) {}

  whole(isRoot: boolean, inClass: number, most: number, value?: number): number {
    return codeWhole(this.coder, this.contexts, firstContext(isRoot, inClass), most, value);
  }

  /** A number that is likely to be about as large as `expected`. */
  near(isRoot: boolean, expected: number, most: number, value?: number): number {
    const first = firstContext(isRoot, classOf(expected));
    const unit = isRoot ? 1 : powerOfTwo(Math.max(bitsFor(expected) - 2, 0));
    return codeWhole(this.coder, this.contexts, first, most, value, unit);
  }

  /** In unary while it is small, so that the odds of each small value are learnt. */
  unary(isRoot: boolean, inClass: number, most: number, value = 0): number {
    const first = firstContext(isRoot, inClass);
    let passed = 0;
    for (; passed < SMALL && passed < most; passed++) {
      if (!this.coder.flag(this.contexts, first + passed, value > passed)) return passed;
    }
    return passed + codeWhole(this.coder, this.large, 0, most - passed, value - passed);
  }
}

function firstContext(isRoot: boolean, inClass: number): number {
  return (2 * inClass + Number(isRoot)) * WHOLE_CONTEXTS;
}
