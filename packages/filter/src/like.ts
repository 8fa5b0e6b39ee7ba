// SQL's LIKE patterns.

/** A pattern's code points, among which `%` is `ANY_TEXT` and `_` is `ANY_ONE`. */
export type Pattern = readonly number[];

const ANY_TEXT = -1;
const ANY_ONE = -2;

function codePointAt(text: string, at: number): number {
  return text.codePointAt(at) ?? NaN;
}

/** Reads a pattern, in which `escape` makes the next character plain. It may not come last. */
export function readPattern(text: string, escape: string): Pattern | undefined {
  const pattern: number[] = [];
  let isEscaped = false;
  for (const character of text) {
    if (!isEscaped && character === escape) {
      isEscaped = true;
      continue;
    }
    if (isEscaped || !'%_'.includes(character)) pattern.push(codePointAt(character, 0));
    else if (character === '_') pattern.push(ANY_ONE);
    else if (pattern.at(-1) !== ANY_TEXT) pattern.push(ANY_TEXT);
    isEscaped = false;
  }
  return isEscaped ? undefined : pattern;
}

/** A pattern as text, with a backslash as its escape. */
export function writePattern(pattern: Pattern): string {
  const written = pattern.map((point) => {
    if (point < 0) return point === ANY_TEXT ? '%' : '_';
    return String.fromCodePoint(point).replace(/[%_\\]/, '\\$&');
  });
  return written.join('');
}

/** The operator of Prisma's that says the same as a pattern, and its operand, if there is one. */
export function plainForm(pattern: Pattern): readonly [operator: string, text: string] | undefined {
  const isOpenAtEnd = pattern.at(-1) === ANY_TEXT;
  const isOpenAtStart = pattern[0] === ANY_TEXT;
  const inner = pattern.slice(Number(isOpenAtStart), pattern.length - Number(isOpenAtEnd));
  if (inner.some((point) => point < 0)) return undefined;
  const text = inner.map((point) => String.fromCodePoint(point)).join('');
  if (isOpenAtStart) return [isOpenAtEnd ? 'contains' : 'endsWith', text];
  return [isOpenAtEnd ? 'startsWith' : 'equals', text];
}

/**
 * Takes at most pattern × text steps. After a mismatch only the latest `%` need take more text,
 * since whatever an earlier one might take, this one can.
 */
export function matches(pattern: Pattern, text: string): boolean {
  let next = 0;
  let afterWildcard = -1;
  let retryAt = 0;
  for (let at = 0; at < text.length;) {
    const point = codePointAt(text, at);
    if (pattern[next] === ANY_TEXT) {
      afterWildcard = ++next;
      retryAt = at;
    } else if (pattern[next] === point || pattern[next] === ANY_ONE) {
      next++;
      at += point > 0xffff ? 2 : 1;
    } else if (afterWildcard >= 0) {
      next = afterWildcard;
      at = retryAt += codePointAt(text, retryAt) > 0xffff ? 2 : 1;
    } else {
      return false;
    }
  }
  return next + Number(pattern[next] === ANY_TEXT) === pattern.length;
}
