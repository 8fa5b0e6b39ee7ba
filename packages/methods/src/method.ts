// What an entry in the catalogue says.
import type { MaxEnt, MaxEntOptions } from '@rangecast/adaptive';
import type { RunnerOptions, STHoles, STHolesOptions } from '@rangecast/adaptive';
import type { buildShapes } from '@rangecast/compact';
import type { BuildOptions, Columns, Histogram, HistogramKind } from '@rangecast/core';
import type { buildTable, loadTable } from '@rangecast/table';

export type MethodName = Exclude<HistogramKind, 'combined'>;

/** An option that only one method takes. The command line makes a flag of it. */
export interface MethodOption {
  readonly description: string;
  /** A word for its value, as in `--degree <n>`. */
  readonly placeholder: string;
  /** The kind of value, or the choices with the default first. */
  readonly type:
    | 'positiveInteger'
    | 'positiveNumber'
    | 'nonNegativeNumber'
    | 'share'
    | 'queries'
    | readonly string[];
  /** It sets the size, in place of `bytes` and `buckets`. */
  readonly isBudget?: boolean;
}

/** By the names that the method's own package gives them. */
export type MethodOptions = Readonly<Record<string, MethodOption>>;

interface Entry {
  readonly name: MethodName;
  /** Its name in prose, and in its loader's name: `MaxEnt` has `loadMaxEnt`. */
  readonly title: string;
  readonly package: string;
  /** The fewest and the most columns that it takes. */
  readonly columns: readonly [number, number];
  /** Every method takes a budget in bytes. One that has this also takes a budget in buckets. */
  readonly defaultBuckets?: number;
  readonly options?: MethodOptions;
  readonly load: (bytes: Uint8Array | ArrayBuffer) => Histogram;
}

/** Reads the table's columns. */
export interface Builder extends Entry {
  readonly input: 'columns';
  readonly build: (columns: Columns, options?: BuildOptions & { bytes?: number }) => Histogram;
}

/** The order in which training queries run. */
export type Schedule = Pick<
  RunnerOptions<unknown>,
  'order' | 'capacity' | 'shortlist' | 'discount'
>;

/** Learns from the rows that queries return. */
export interface RowLearner extends Entry {
  readonly input: 'rows';
  readonly create: (options: STHolesOptions) => STHoles;
  readonly schedule: Schedule;
  /** The parts of `schedule` that a user may set. Unlike `options`, they are not stored. */
  readonly scheduleOptions?: MethodOptions;
}

/** Learns from how many rows each query returns. */
export interface CountLearner extends Entry {
  readonly input: 'counts';
  readonly create: (options: MaxEntOptions) => MaxEnt;
}

/** A method that makes a histogram, which takes boxes. `input` tells them apart. */
export type Method = Builder | RowLearner | CountLearner;

/** Reads a whole table, with its text and empty cells, and makes a summary that takes filters. */
export interface TableMethod extends Omit<Entry, 'load'> {
  readonly input: 'table';
  readonly build: typeof buildTable;
  readonly load: typeof loadTable;
}

/** Reads four columns of corners, and makes a histogram that counts the shapes that meet a box. */
export interface ShapeMethod extends Entry {
  readonly input: 'corners';
  readonly build: typeof buildShapes;
}

/** Ours that read the table, ours that see only queries' results, and other people's. */
export type Family = 'static' | 'feedback' | 'baseline';

/** A method, or one of the baselines of `@rangecast/evaluation`, which have no `input`. */
type MethodOrBaseline = Pick<Method, 'columns'> &
  Partial<Pick<Method | TableMethod | ShapeMethod, 'input'>>;

export function familyOf({ input }: MethodOrBaseline): Family {
  if (input === undefined) return 'baseline';
  return input === 'rows' || input === 'counts' ? 'feedback' : 'static';
}

/** Whether it counts the points of a table with this many columns. */
export function suits({ columns: [fewest, most] }: MethodOrBaseline, columns: number): boolean {
  return fewest <= columns && columns <= most;
}
