import { RangecastError, type ErrorCode } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';

export interface Token {
  /**
   * A `word` is a keyword or a column, and a `name` is a column in quotes. A `date` is a `string`
   * that came after the word date or timestamp.
   */
  readonly type: 'number' | 'word' | 'name' | 'string' | 'date' | 'symbol' | 'end';
  /** The token, without its quotes. */
  readonly text: string;
  /** Where it starts, counted from 1. */
  readonly position: number;
}

/** A number must not run on into letters or digits, as `10km`, `1.2.3` and `2001-03-01` do. */
const PATTERNS = [
  ['number', /[-+−]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?(?![\p{L}\d_.]|[-/:]\d)/iuy],
  ['word', /[\p{L}_][\p{L}\p{M}\d_.]*/uy],
  ['name', /"[^"]*(?:""[^"]*)*"|`[^`]*(?:``[^`]*)*`/y],
  ['string', /'[^']*(?:''[^']*)*'/y],
  ['symbol', /<=|>=|<>|!=|==|&&|\|\||[<>=(),]/y],
] as const;

export const NO_ARITHMETIC = 'arithmetic cannot be estimated; compare a column with a plain value';

export function malformed(
  position: number,
  cause: string,
  code: ErrorCode = 'INVALID_QUERY',
): RangecastError {
  return new RangecastError(code, `Filter, position ${position}: ${cause}.`);
}

function whyUnreadable(rest: string): string {
  if (/^["'`]/.test(rest)) return `the quote ${rest[0]} is never closed`;
  if (/^[‘’“”]/.test(rest)) {
    return `${rest[0]} is a curly quote; use ' for text or a date, and " for a name`;
  }
  const shown = describe(rest.split(/\s/, 1)[0]);
  if (/^\d+[-/]\d+[-/]\d/.test(rest)) return `the date ${shown} needs single quotes around it`;
  if (/^[-+−]?\.?\d/.test(rest)) return `${shown} is not a number such as -1234.5 or 1e6`;
  if (/^[-+−*/%^]/.test(rest)) return NO_ARITHMETIC;
  return `${shown} is not a column, a value or a comparison`;
}

/** Whether a token is one of these keywords or symbols, which are given in lower case. */
export function isOneOf({ type, text }: Token, texts: readonly string[]): boolean {
  return (type === 'word' || type === 'symbol') && texts.includes(text.toLowerCase());
}

/** Reads one token ahead and no more, so that the first fault is the one reported. */
export class Tokens {
  next: Token;
  /** Elsewhere, a comma between digits is a mistake in a number, as in `1,000`. */
  isInList = false;
  private at = 0;

  constructor(private readonly source: string) {
    this.next = this.read();
  }

  sees(...texts: string[]): boolean {
    return isOneOf(this.next, texts);
  }

  take(): Token {
    const token = this.next;
    this.next = this.read();
    return token;
  }

  accept(...texts: string[]): boolean {
    const isSeen = this.sees(...texts);
    if (isSeen) this.take();
    return isSeen;
  }

  expect(text: string, what = `"${text}"`): void {
    if (!this.accept(text)) throw this.expected(what);
  }

  expected(what: string, hint = ''): RangecastError {
    const { type, text, position } = this.next;
    const found = type === 'end' ? 'the end' : describe(text);
    return malformed(position, `expected ${what}, but found ${found}${hint}`);
  }

  private read(): Token {
    const { source } = this;
    while (/\s/.test(source.charAt(this.at))) this.at++;
    const start = this.at;
    const position = start + 1;
    if (start === source.length) return { type: 'end', text: '', position };

    for (const [type, pattern] of PATTERNS) {
      pattern.lastIndex = start;
      const raw = pattern.exec(source)?.[0];
      if (raw === undefined) continue;
      this.at += raw.length;
      const after = source.slice(this.at, this.at + 2);
      if (type === 'number' && !this.isInList && /^,\d/.test(after)) break;
      const isQuoted = type === 'name' || type === 'string';
      const text = isQuoted ? raw.slice(1, -1).replaceAll(raw[0].repeat(2), raw[0]) : raw;
      return { type, text, position };
    }
    throw malformed(position, whyUnreadable(source.slice(start)));
  }
}
