import { describe, RangecastError } from '../errors.js';
import { COLUMN_KINDS } from '../summary.js';
import type { TableColumnKind } from '../table-column.js';
import { checkChoice, invalidOption } from './options.js';

/** Which of a table's columns to take, and how. */
export interface TableInputOptions {
  /** The columns to take, in this order. By default, all of them. */
  readonly columns?: readonly string[];
  /** The columns to leave out. */
  readonly exclude?: readonly string[];
  /**
   * What columns hold, by name. By default, this is told from the values. `text` turns other values
   * to text; `date` and `timestamp` take numbers as milliseconds, and `boolean` takes 0 and 1.
   */
  readonly kinds?: Readonly<Record<string, TableColumnKind | undefined>>;
  /** The columns whose values a reader has already rounded to the nearest double. */
  readonly rounded?: readonly string[];
  /** The columns whose values a reader has made the shortest decimals of 32-bit floats. */
  readonly float32?: readonly string[];
}

/** The names in `TableInputOptions`. */
export const TABLE_INPUT_OPTIONS = ['columns', 'exclude', 'kinds', 'rounded', 'float32'] as const;

/** The most columns that are taken from a table. */
export const MAX_TABLE_COLUMNS = 1000;

/** The most names that a message lists. */
const NAMES_SHOWN = 50;

export function listNames(names: readonly string[]): string {
  const shown = names.slice(0, NAMES_SHOWN).map(describe);
  const more = names.length - shown.length;
  return shown.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Checks the option `kinds`. The result has no inherited keys, such as `constructor`. */
export function checkKinds(kinds: TableInputOptions['kinds']): Map<string, TableColumnKind> {
  if (kinds === undefined) return new Map();
  if (Object(kinds) !== kinds || Symbol.iterator in kinds) {
    throw invalidOption('kinds', kinds, "a plain object such as { zip: 'text' }");
  }
  const choices = [...COLUMN_KINDS, 'text'];
  const entries = Object.entries(kinds);
  for (const [name, kind] of entries) checkChoice(`kinds[${describe(name)}]`, kind, choices);
  return new Map(entries.flatMap(([name, kind]) => (kind ? [[name, kind]] : [])));
}

export function checkColumnCount(count: number): void {
  if (count <= MAX_TABLE_COLUMNS) return;
  throw new RangecastError(
    'LIMIT_EXCEEDED',
    `The table has more than ${MAX_TABLE_COLUMNS} columns; choose some of them with columns or exclude.`,
  );
}

function checkNames(option: string, names: unknown = []): Set<string> {
  if (!Array.isArray(names) || !Array.from(names).every((name) => typeof name === 'string')) {
    throw invalidOption(option, names, 'an array of column names');
  }
  return new Set(names as string[]);
}

/** Checked {@link TableInputOptions}. */
export class ColumnSelection {
  readonly kinds: ReadonlyMap<string, TableColumnKind>;
  readonly rounded: ReadonlySet<string>;
  readonly float32: ReadonlySet<string>;
  readonly #columns: ReadonlySet<string> | undefined;
  readonly #exclude: ReadonlySet<string>;

  constructor({ columns, exclude, kinds, rounded, float32 }: TableInputOptions) {
    this.#columns = columns === undefined ? undefined : checkNames('columns', columns);
    this.#exclude = checkNames('exclude', exclude);
    this.rounded = checkNames('rounded', rounded);
    this.float32 = checkNames('float32', float32);
    this.kinds = checkKinds(kinds);
    const repeat = columns?.find((name, at) => columns.indexOf(name) < at);
    if (repeat !== undefined) {
      throw new RangecastError(
        'INVALID_OPTION',
        `columns has ${describe(repeat)} twice; name each column once.`,
      );
    }
  }

  has(name: string): boolean {
    return (this.#columns?.has(name) ?? true) && !this.#exclude.has(name);
  }

  /** The names to take, in order. With `all` unknown, as it is for no objects, the options tell. */
  choose(all: readonly string[] | undefined): string[] {
    const { kinds, rounded, float32 } = this;
    const known = new Set(all);
    const named = [
      ...(this.#columns ?? []),
      ...this.#exclude,
      ...kinds.keys(),
      ...rounded,
      ...float32,
    ];
    const unknown = named.find((name) => !known.has(name));
    if (all && unknown !== undefined) {
      throw new RangecastError(
        'UNKNOWN_COLUMN',
        `There is no column ${describe(unknown)}; the table has ${listNames(all) || 'none'}.`,
      );
    }
    const chosen = [...(this.#columns ?? all ?? kinds.keys())].filter((name) => this.has(name));
    checkColumnCount(chosen.length);
    return chosen;
  }
}
