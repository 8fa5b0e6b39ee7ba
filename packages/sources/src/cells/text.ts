import { readDate } from './dates.js';
import { isMissing, readNumber } from './numbers.js';

/** No number or date is longer, and no pattern has to bear more. */
export const MAX_CELL_LENGTH = 400;

/** Fixed-width exports pad with NUL as well as with spaces. */
export function trim(cell: string): string {
  return (cell.includes('\0') ? cell.replaceAll('\0', ' ') : cell).trim();
}

export type Content = 'missing' | 'value' | 'text';

/** What a cell holds, taken alone. */
export function classify(cell: string): Content {
  const text = trim(cell);
  if (isMissing(text)) return 'missing';
  if (text.length > MAX_CELL_LENGTH) return 'text';
  return readNumber(text).every(Number.isNaN) && !readDate(text, {}) ? 'text' : 'value';
}
