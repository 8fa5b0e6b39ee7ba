import { classify, trim, type Content } from './cells/text.js';
import { matches, type Choice } from './names.js';

/** A column that a source has, as `listColumns` gives it. */
export interface SourceColumn {
  /** The name that `readColumns` reports: `column1`, `column2` and so on if there is no header. */
  readonly name: string;
  /** What to put in the `columns` of `readColumns`: the name, or a position where that is safer. */
  readonly choice: string | number;
  /**
   * Whether the first rows are mostly numbers, dates or timestamps; for Parquet and Arrow, whether
   * the type is one of those. `readColumns` may yet refuse a bad or ambiguous cell.
   */
  readonly isNumeric: boolean;
}

/** What a value of any type holds. A string is taken as a cell. */
export function contentOf(value: unknown): Content {
  if (typeof value === 'string') return classify(value);
  if (value === null || value === undefined) return 'missing';
  if (typeof value !== 'number' && typeof value !== 'bigint' && !(value instanceof Date)) {
    return 'text';
  }
  return Number.isFinite(Number(value)) ? 'value' : 'missing';
}

export function isMostlyValues(contents: readonly Content[]): boolean {
  const count = (content: Content): number => contents.filter((each) => each === content).length;
  return count('value') >= Math.max(1, count('text'));
}

/** A column's name if that leads to it alone, and otherwise its position. */
export function choiceOf(cells: readonly string[], index: number): Choice {
  const name = trim(cells[index]);
  return name !== '' && matches({ cells }, name).length === 1 ? name : index + 1;
}
