// A column's kind is known only at its last cell, so its cells are kept as written until then.
import { codesOf, NOT_ASCII } from '../text/codes.js';

/** In place of a length: the cell is the next of the store's `others`. */
const OTHER = 127;

/** Pages double up to this size, so that a short column is small and a long one is never copied. */
const MAX_PAGE = 2 ** 16;
const FIRST_PAGE = 2 ** 8;

/** How many strings a column remembers, to share among its cells. More would leave the cache. */
export const MAX_SHARED = 2 ** 16;

/** The slots that are tried for a string before it goes unshared. */
const MAX_PROBES = 8;

/** A column's cells in order. Short ASCII text takes a byte for its length, and one a character. */
export class CellStore {
  length = 0;
  /** Whether some cell is not text, as a JSON number is not. */
  hasValues = false;
  private readonly pages: Uint8Array[] = [];
  private page = new Uint8Array(FIRST_PAGE);
  private used = 0;
  private readonly others: unknown[] = [];
  private readonly shared = new Map<string, string>();

  /** Appends part of a text, given that text's codes. An empty span is an empty cell. */
  pushSpan(text: string, codes: Uint8Array, start: number, end: number): void {
    if (!this.pushCodes(codes, start, end)) this.pushOther(this.share(text.slice(start, end)));
  }

  /** Appends a cell of any type. Only `null` and `undefined` are empty. */
  push(cell: unknown): void {
    if (cell === null || cell === undefined) {
      this.padTo(this.length + 1);
    } else if (typeof cell !== 'string') {
      this.hasValues = true;
      this.pushOther(cell);
    } else if (
      cell === '' ||
      cell.length >= OTHER ||
      !this.pushCodes(codesOf(cell), 0, cell.length)
    ) {
      this.pushOther(this.share(cell));
    }
  }

  /** Appends empty cells until there are `length`. */
  padTo(length: number): void {
    for (; this.length < length; this.length++) this.pageFor(0)[this.used++] = 0;
  }

  cursor(): CellCursor {
    return new CellCursor(
      [...this.pages, this.page.subarray(0, this.used)],
      this.others,
      this.length,
    );
  }

  /** Appends a span if it is short and ASCII, and returns whether it is. */
  private pushCodes(codes: Uint8Array, start: number, end: number): boolean {
    if (end - start >= OTHER) return false;
    const page = this.pageFor(end - start);
    let to = this.used;
    page[to++] = end - start;
    for (let at = start; at < end; at++) if ((page[to++] = codes[at]) === NOT_ASCII) return false;
    this.used = to;
    this.length++;
    return true;
  }

  private pushOther(cell: unknown): void {
    this.pageFor(0)[this.used++] = OTHER;
    this.others.push(cell);
    this.length++;
  }

  private share(text: string): string {
    const known = this.shared.get(text);
    if (known === undefined && this.shared.size < MAX_SHARED) this.shared.set(text, text);
    return known ?? text;
  }

  /** A page with room for a cell of this length. */
  private pageFor(length: number): Uint8Array {
    if (this.used + length >= this.page.length) {
      this.pages.push(this.page.subarray(0, this.used));
      this.page = new Uint8Array(Math.min(2 * this.page.length, MAX_PAGE));
      this.used = 0;
    }
    return this.page;
  }
}

const decoder = new TextDecoder();

/** Walks a store's cells. The latest is `codes` from `start` to `end`, if that is not empty. */
export class CellCursor {
  codes: Uint8Array = new Uint8Array(0);
  start = 0;
  end = 0;
  /** The latest cell if it has no codes, with `null` for an empty one. */
  private other: unknown = null;
  private nextPage = 0;
  private nextOther = 0;
  private pageText: string | undefined;
  /** A hash table of the strings that were made, which is at most half full. */
  private strings: (string | undefined)[] | undefined;
  private hits = 0;
  private misses = 0;

  constructor(
    private readonly pages: readonly Uint8Array[],
    private readonly others: readonly unknown[],
    private readonly length: number,
  ) {}

  next(): void {
    if (this.end === this.codes.length) {
      this.codes = this.pages[this.nextPage++];
      this.pageText = undefined;
      this.end = 0;
    }
    const length = this.codes[this.end];
    this.start = this.end + 1;
    this.end = this.start + (length === OTHER ? 0 : length);
    if (this.start === this.end)
      this.other = length === OTHER ? this.others[this.nextOther++] : null;
  }

  /** The latest cell as it was pushed. Equal texts mostly give the very same string. */
  cell(): unknown {
    const { codes, start, end } = this;
    if (start === end) return this.other;
    // Ids and free text seldom repeat, so looking them up is wasted.
    if (this.misses > this.hits + MAX_SHARED / 2) return this.text();
    const strings = (this.strings ??= new Array<string | undefined>(
      2 ** Math.ceil(Math.log2(2 * Math.min(this.length, MAX_SHARED))),
    ).fill(undefined));
    // FNV-1a.
    let hash = 0x811c9dc5 | 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ codes[at], 0x01000193);
    hash ^= hash >>> 15;
    for (let probe = 0; probe < MAX_PROBES; probe++) {
      const slot = (hash + probe) & (strings.length - 1);
      const known = strings[slot];
      if (known === undefined) {
        if (this.misses++ >= MAX_SHARED) break;
        // Not a slice of the page's text, which would be slow to compare and keep the page alive.
        return (strings[slot] = decoder.decode(codes.subarray(start, end)));
      }
      if (!this.spells(known)) continue;
      this.hits++;
      return known;
    }
    return this.text();
  }

  /** The latest cell's codes as a string of its own. */
  text(): string {
    return (this.pageText ??= decoder.decode(this.codes)).slice(this.start, this.end);
  }

  private spells(text: string): boolean {
    const { codes, start } = this;
    if (text.length !== this.end - start) return false;
    for (let at = 0; at < text.length; at++) {
      if (text.charCodeAt(at) !== codes[start + at]) return false;
    }
    return true;
  }
}
