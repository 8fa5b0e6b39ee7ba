/** A cell's value under each of two conventions: NaN under one that cannot have written it. */
export type Readings = readonly [first: number, second: number];

/** A reader of unsigned numbers. Groups are of three digits, or of two and then three (India). */
function convention(decimalMark: string, groupMark: string): (text: string) => number {
  const separator = `[${groupMark}'’\\s]`;
  const grouped = String.raw`[1-9]\d{0,2}(${separator})\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3}`;
  const fraction = `[${decimalMark}]`;
  const shape = new RegExp(
    String.raw`^(?:(?:\d+(?:${fraction}\d*)?|${fraction}\d+)(?:[eE][-+]?\d+)?|(?:${grouped})(?:${fraction}\d*)?)$`,
  );
  const separators = new RegExp(separator, 'g');
  return (text) =>
    shape.test(text) ? Number(text.replace(separators, '').replace(',', '.')) : NaN;
}

const withDecimalPoint = convention('.', ',');
const withDecimalComma = convention(',', '.');

/** Only these are mapped: full Unicode folding would turn 10² into 102. */
function toAscii(text: string): string {
  return text.replace(/[\u2212\u2013\uff01-\uff5e]/g, (character) =>
    character < '\uff01' ? '-' : character.normalize('NFKC'),
  );
}

/** A trimmed cell without its `%`, or `undefined` if it has none. 10% is read as 10. */
export function withoutPercent(cell: string): string | undefined {
  return cell.endsWith('%') ? cell.slice(0, -1).trimEnd() : undefined;
}

/** A trimmed cell as a number with a decimal point, and as one with a decimal comma. */
export function readNumber(cell: string): Readings {
  // A column of three-place decimals stays in doubt to its end, so it needs a fast path too.
  if (/^-?[1-9]\d{0,2}\.\d{3}$/.test(cell)) {
    const plain = Number(cell);
    return [plain, Math.round(plain * 1000)];
  }
  const text = toAscii(cell).replace(/^([-+(]?)\p{Sc}\s?|\s?\p{Sc}(\)?)$/u, '$1$2');
  const negative = /^-(.+)$|^\((.+)\)$|^(.+)-$/.exec(text);
  const digits = negative ? negative.slice(1).join('') : text.replace(/^\+/, '');
  const sign = negative ? -1 : 1;
  return [sign * withDecimalPoint(digits), sign * withDecimalComma(digits)];
}
