import type { TableColumnKind } from '@rangecast/core';
import { checkKinds, checkOptionNames, invalidOption } from '@rangecast/core/internal';
import {
  checkOptions,
  isColumn,
  OPTION_NAMES,
  type ListOptions,
  type ReadOptions,
} from '../options.js';
import { Selection } from './selection.js';

/** The options of `readTable`: which columns, of what kinds, and what a file leaves open. */
export interface ReadTableOptions extends Omit<ListOptions, 'spellOption'> {
  /** The columns to read, in order: names in any letter case, or positions from 1. By default, all. */
  readonly columns?: readonly (string | number)[];
  /** The columns to leave out. */
  readonly exclude?: readonly (string | number)[];
  /** What columns hold, by name. By default, this is told from all of a column's cells. */
  readonly kinds?: Readonly<Record<string, TableColumnKind | undefined>>;
  /**
   * How a message spells an option that it recommends, for a program with flags or a form. The
   * value for `kinds` is a name and a kind, as in `zip=text`.
   */
  readonly spellOption?: (
    name: keyof ReadOptions | 'kinds',
    value: string | number | boolean,
  ) => string;
}

/** Checked options, as the reader of each format takes them. */
export interface TableRequest extends Omit<ReadTableOptions, 'columns' | 'exclude' | 'kinds'> {
  readonly selection: Selection;
}

export function tableRequest(options: ReadTableOptions): TableRequest {
  checkOptionNames(options, [...OPTION_NAMES, 'exclude', 'kinds']);
  const { columns, exclude = [], kinds, ...rest } = options;
  checkOptions({ ...rest, columns: columns ?? [1] });
  if (!Array.isArray(exclude) || !exclude.every(isColumn)) {
    throw invalidOption('exclude', exclude, 'a list of names, or of positions from 1');
  }
  return { ...rest, selection: new Selection(columns, exclude, checkKinds(kinds)) };
}

/** The option that reads a column as text, as the caller would write it. */
export function spellAsText({ spellOption }: TableRequest, name: string): string {
  return spellOption?.('kinds', `${name}=text`) ?? `{ kinds: { ${JSON.stringify(name)}: "text" } }`;
}
