/** Starts a string that stands for a long number. Unicode keeps this character for such uses. */
const NUMERAL_MARK = '\ufdd0';

/** Python writes NaN and Infinity, which JSON lacks. */
const BARE_WORD = String.raw`(?<!\w)(?:NaN|-?Infinity)(?=\s*[,}\]])`;

/** A number with more digits than a double is sure to keep. */
const LONG_NUMBER = String.raw`(?<![\w.+-])-?(?=[\d.]{16})(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?(?=\s*[,}\]])`;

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

/** A value of rewritten JSON, with a long number as its nearest double. */
export function plainValue(value: unknown): unknown {
  const digits = numeralIn(value);
  return digits === undefined ? value : Number(digits);
}

/**
 * Makes JSON fit for a standard parser, and leaves its strings alone. NaN becomes `null`, Infinity
 * is kept, and long numbers are saved for {@link numeralIn}.
 */
export class JsonRewriter {
  private isInString = false;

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
    const rewritten = json.replace(WORDS_AND_NUMBERS, (token, at: number) => {
      passQuotes(at);
      return this.isInString ? token : exactToken(token);
    });
    passQuotes(json.length);
    return rewritten;
  }
}
