/** Starts a string that stands for a long number. Unicode keeps this character for such uses. */
const NUMERAL_MARK = '\ufdd0';

/** Python writes NaN and Infinity, which JSON lacks. */
const BARE_WORD = String.raw`(?<!\w)(?:NaN|-?Infinity)(?=\s*[,}\]])`;

/** A number with more digits than a double is sure to keep. */
const LONG_NUMBER = String.raw`(?<![\w.+-])-?(?=[\d.]{16})(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?(?=\s*[,}\]])`;

const WORDS = new RegExp(BARE_WORD, 'g');
const WORDS_AND_NUMBERS = new RegExp(`${BARE_WORD}|${LONG_NUMBER}`, 'g');

function exactToken(token: string): string {
  if (token === 'NaN') return 'null';
  return token.endsWith('Infinity')
    ? token.replace('Infinity', '1e999')
    : `"${NUMERAL_MARK}${token}"`;
}

/** The digits of a long number in rewritten JSON, or `undefined` for any other value. */
export function numeralIn(value: unknown): string | undefined {
  return typeof value === 'string' && value.startsWith(NUMERAL_MARK) ? value.slice(1) : undefined;
}

/**
 * Makes JSON fit for a standard parser, and leaves its strings alone. NaN becomes `null`. So does
 * Infinity, unless `isExact`, which keeps it, and saves long numbers for {@link numeralIn}.
 */
export class JsonRewriter {
  private isInString = false;

  constructor(private readonly isExact: boolean) {}

  /** Rewrites the next piece, which must not end inside a word, a number or an escape. */
  rewrite(json: string): string {
    let quote = json.indexOf('"');
    const passQuotes = (end: number): void => {
      for (; quote >= 0 && quote < end; quote = json.indexOf('"', quote + 1)) {
        let escapes = 0;
        while (json[quote - 1 - escapes] === '\\') escapes++;
        if (escapes % 2 === 0) this.isInString = !this.isInString;
      }
    };
    const rewritten = json.replace(
      this.isExact ? WORDS_AND_NUMBERS : WORDS,
      (token, at: number) => {
        passQuotes(at);
        if (this.isInString) return token;
        return this.isExact ? exactToken(token) : 'null';
      },
    );
    passQuotes(json.length);
    return rewritten;
  }
}
