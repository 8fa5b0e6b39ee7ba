import { readDate } from './dates.js';
import { readNumber, withoutPercent } from './numbers.js';

/** No number or date is longer, and no pattern has to bear more. */
export const MAX_CELL_LENGTH = 400;

/** Fixed-width exports pad with NUL as well as with spaces. */
export function trim(cell: string): string {
  return (cell.includes('\0') ? cell.replaceAll('\0', ' ') : cell).trim();
}

const MISSING = new Set([
  ...['', '-', '--', '–', '—', '.', '..', '?', '\\n', 'na', 'n/a', 'n.a.', '<na>', 'nat'],
  ...['null', '(null)', 'nil', 'none', 'undefined', 'missing'],
  ...['#n/a', '#div/0!', '#value!', '#ref!', '#name?', '#num!', '#null!'],
]);

/** Whether a trimmed cell is one of the usual ways to write "no finite value". */
export function isMissing(cell: string): boolean {
  return MISSING.has(cell.toLowerCase()) || /^[-+]?(nan|inf|infinity|∞)$/i.test(cell);
}

/** The value of a trimmed cell such as `-inf`, or `undefined` for any other. */
export function readInfinity(cell: string): number | undefined {
  if (!/^[-+]?(?:inf|infinity|∞)$/i.test(cell)) return undefined;
  return cell.startsWith('-') ? -Infinity : Infinity;
}

/** 1 for `true` and 0 for `false`, in any letter case, and `undefined` for any other trimmed cell. */
export function readBoolean(cell: string): number | undefined {
  return /^(?:true|false)$/i.test(cell) ? Number(cell.length === 'true'.length) : undefined;
}

export type Content = 'missing' | 'value' | 'text';

/** What a cell holds, taken alone. */
export function classify(cell: string): Content {
  const text = trim(cell);
  if (isMissing(text)) return 'missing';
  if (text.length > MAX_CELL_LENGTH) return 'text';
  return readNumber(withoutPercent(text) ?? text).every(Number.isNaN) && !readDate(text, {})
    ? 'text'
    : 'value';
}
