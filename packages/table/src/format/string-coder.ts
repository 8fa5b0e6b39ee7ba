import { codeUniform, codeWhole, WHOLE_CONTEXTS, type RangeCoder } from '@rangecast/core/internal';

/** A symbol is 1 more than a UTF-16 code unit, so that this one can end a string. */
const END = 0;
const SYMBOLS = 2 ** 16 + 1;

/** Where each class of symbols starts: the end, signs, digits, signs, A to Z, signs, a to z, the rest. */
const CLASS_STARTS = [END, 1, 49, 59, 66, 92, 98, 124, 129, SYMBOLS];
const CLASSES = CLASS_STARTS.length - 1;
/** In the order in which they are tried, the commonest first. */
const LIKELIEST = [2, 6, 4, 0, 1, 8, 5, 3, 7];
const NOT_ASCII = CLASSES - 1;
/** Contexts tell apart this many places in a string, which helps with codes of a fixed layout. */
const PLACES = 12;

function symbolAt(text: string, at: number): number {
  return at < text.length ? text.charCodeAt(at) + 1 : END;
}

const ASCII_CLASSES = /* @__PURE__ */ Uint8Array.from({ length: 129 }, (_, symbol) =>
  CLASS_STARTS.findLastIndex((start) => start <= symbol),
);

function classOf(symbol: number): number {
  return symbol < ASCII_CLASSES.length ? ASCII_CLASSES[symbol] : NOT_ASCII;
}

/** Codes strings by how each differs from the one before, which suits a sorted list (front coding). */
export class StringCoder {
  private readonly agrees = new Int32Array(3 * PLACES * CLASSES);
  private readonly isClass = new Int32Array(CLASSES * CLASSES * CLASSES);
  private readonly steps = new Int32Array(CLASSES * WHOLE_CONTEXTS);
  private readonly trees = new Int32Array(CLASSES * 256);
  private readonly isSameBlock = new Int32Array(1);
  /** Outside ASCII, the last block of 256 symbols. Most scripts keep to one or two. */
  private block = 0;

  constructor(private readonly coder: RangeCoder) {}

  /** `isSorted` promises that `text` is not less than `previous`. */
  code(previous: string, isSorted: boolean, text = ''): string {
    const { coder } = this;
    let coded = '';
    let isPrefix = true;
    for (let at = 0, last = END, agreed = true; ; at++) {
      const above = symbolAt(previous, at);
      const wanted = symbolAt(text, at);
      const context = (isPrefix ? 2 : Number(agreed)) * PLACES + Math.min(at, PLACES - 1);
      agreed = coder.flag(this.agrees, context * CLASSES + classOf(above), wanted === above);
      if (agreed) last = above;
      else if (isPrefix && isSorted && above !== END) last = this.codeGreater(above, wanted);
      else last = this.codeSymbol(classOf(last) * CLASSES + classOf(above), wanted);
      isPrefix &&= agreed;
      coder.spend(4);
      if (last === END) return coded;
      coded += String.fromCharCode(last - 1);
    }
  }

  private codeGreater(above: number, symbol: number): number {
    const at = classOf(above) * WHOLE_CONTEXTS;
    const least = above + 1;
    return least + codeWhole(this.coder, this.steps, at, SYMBOLS - least, symbol - least);
  }

  private codeSymbol(context: number, symbol: number): number {
    const { coder } = this;
    const wanted = classOf(symbol);
    let rank = 0;
    while (
      rank < CLASSES - 1 &&
      !coder.flag(this.isClass, context * CLASSES + rank, LIKELIEST[rank] === wanted)
    ) {
      rank++;
    }
    const kind = LIKELIEST[rank];
    if (kind !== NOT_ASCII)
      return this.codeAmong(kind, CLASS_STARTS[kind], CLASS_STARTS[kind + 1], symbol);
    const block = (symbol - 1) >> 8;
    if (!coder.flag(this.isSameBlock, 0, block === this.block))
      this.block = codeUniform(coder, 256, block);
    return this.codeAmong(kind, 256 * this.block + 1, 256 * this.block + 257, symbol);
  }

  /** A symbol in [start, end), by halving. */
  private codeAmong(kind: number, start: number, end: number, symbol: number): number {
    for (let node = 1; end - start > 1;) {
      const middle = (start + end) >> 1;
      const isHigh = this.coder.flag(this.trees, kind * 256 + node, symbol >= middle);
      if (isHigh) start = middle;
      else end = middle;
      node = 2 * node + Number(isHigh);
    }
    return start;
  }
}
