import { RangecastError, type TableColumnKind } from '@rangecast/core';
import { checkColumnCount, describe } from '@rangecast/core/internal';
import { fold, indexOf, isNumeral, matches, type Choice } from '../names.js';

/** A column to read, and its place among the source's. */
export interface Chosen {
  readonly name: string;
  readonly index: number;
  readonly kind: TableColumnKind | undefined;
}

/** The options `columns`, `exclude` and `kinds`. */
export class Selection {
  constructor(
    readonly columns: readonly Choice[] | undefined,
    private readonly exclude: readonly Choice[],
    private readonly kinds: ReadonlyMap<string, TableColumnKind>,
    /** Whether the source is a file of a glob, which need not have every column that is named. */
    private readonly isPart = false,
  ) {}

  /** The selection for one file of a glob, with some more columns as text. */
  forPart(asText: readonly string[] = []): Selection {
    const kinds = new Map([...this.kinds, ...asText.map((name) => [name, 'text'] as const)]);
    return new Selection(this.columns, this.exclude, kinds, true);
  }

  /** Every name and position in the options. */
  get choices(): Choice[] {
    return [...(this.columns ?? []), ...this.exclude, ...this.kinds.keys()];
  }

  /** Whether some option has this name. */
  names(name: string): boolean {
    return this.choices.some((choice) => matches({ cells: [name] }, choice).length > 0);
  }

  /** The kind that is given for this name. */
  kindOf(name: string): TableColumnKind | undefined {
    return [...this.kinds].findLast(
      ([choice]) => matches({ cells: [name] }, choice).length > 0,
    )?.[1];
  }

  /** Whether a key may turn out to be chosen, once all of a source's keys are known. */
  mayChoose(key: string): boolean {
    if (this.exclude.includes(key)) return false;
    // The name that a key ends up with starts with the key.
    const mayMean = (choice: Choice): boolean =>
      isNumeral(choice) ||
      fold(String(choice)).startsWith(fold(key)) ||
      fold(key).startsWith(`${fold(String(choice))}.`);
    return this.columns?.some(mayMean) ?? true;
  }

  /** The columns to read, in order, among some that have no positions. */
  chooseByName(names: readonly string[]): Chosen[] {
    const isNamed = (choice: Choice): boolean => matches({ cells: names }, choice).length > 0;
    const kinds = new Map([...this.kinds].filter(([name]) => isNamed(name)));
    return new Selection(this.columns?.filter(isNamed), this.exclude.filter(isNamed), kinds).choose(
      names,
    );
  }

  /**
   * The columns to read, in order, of a source with these distinct names. `parents` has the index
   * of the struct that holds each one, if any does. A struct stands for the columns inside it.
   */
  choose(names: readonly string[], parents: readonly (number | undefined)[] = []): Chosen[] {
    const children = names.map((): number[] => []);
    parents.forEach((parent, index) => parent !== undefined && children[parent].push(index));
    const leaves = (index: number): number[] =>
      children[index].length > 0 ? children[index].flatMap(leaves) : [index];
    const find = (choice: Choice): number[] => {
      const isAbsent = !isNumeral(choice) && matches({ cells: names }, choice).length === 0;
      return isAbsent && this.isPart ? [] : leaves(indexOf(choice, { cells: names }));
    };
    const excluded = new Set(this.exclude.flatMap(find));
    const kinds = new Map<number, TableColumnKind>();
    for (const [choice, kind] of this.kinds)
      for (const index of find(choice)) kinds.set(index, kind);
    const indexes =
      this.columns?.flatMap(find) ??
      [...names.keys()].filter((index) => parents[index] === undefined).flatMap(leaves);
    const repeat = this.columns && indexes.find((index, at) => indexes.indexOf(index) < at);
    if (repeat !== undefined) {
      throw new RangecastError(
        'INVALID_OPTION',
        `Column ${describe(names[repeat])} is chosen twice; choose each column once.`,
      );
    }
    const kept = indexes.filter((index) => !excluded.has(index));
    checkColumnCount(kept.length);
    return kept.map((index) => ({ name: names[index], index, kind: kinds.get(index) }));
  }
}
