// These types repeat the packages' own on purpose: the suite imports nothing that it judges.

export interface Box {
  readonly min: readonly number[];
  readonly max: readonly number[];
}

export interface Estimator {
  readonly dimensions: number;
  readonly rows: number;
  readonly skippedRows: number;
  count(box: Box): number;
  selectivity(box: Box): number;
  bounds(box: Box): { readonly low: number; readonly high: number } | undefined;
  toBytes(): Uint8Array;
}

export type Value = number | bigint | Date | null | undefined;

export interface Budget {
  readonly buckets?: number;
  readonly bytes?: number;
}

export interface Options extends Budget {
  readonly names?: readonly string[];
  readonly weights?: ArrayLike<number>;
}

/**
 * What an estimator may do without.
 * - `weights`: the builder takes a row count per point.
 * - `bytesBudget`: the builder takes `bytes`.
 * - `rawColumns`: the builder itself reads and checks the caller's columns.
 */
type Feature = 'weights' | 'bytesBudget' | 'rawColumns';

/** An estimator as the suite sees it. */
export interface Subject<E extends Estimator = Estimator> {
  /** The numbers of columns to try. */
  readonly dimensions: readonly [number, ...number[]];
  /** Budgets to try beside the default, the smallest first. It should be far too small to be exact. */
  readonly budgets: readonly [Budget, ...Budget[]];
  /** If `false`, `bounds` must give `undefined`. */
  readonly guaranteesBounds: boolean;
  /** `static`, or how the estimator learns from feedback. */
  readonly learning: 'static' | Feedback<E>;
  /** Why a feature is missing. Its checks are reported as skipped, with this reason. */
  readonly lacks?: Readonly<Partial<Record<Feature, string>>>;
  /** For a feedback estimator: starts one and trains it on queries that depend only on the input. */
  build(columns: readonly ArrayLike<Value>[], options: Options): E;
  load(bytes: Uint8Array): E;
}

export interface Feedback<E extends Estimator> {
  /** Runs `query` on `columns`, feeds the result back, and returns the estimator that has learnt. */
  learn(estimator: E, query: Box, columns: readonly (readonly number[])[]): E;
}

/** One clause of the contract. `run` throws if the subject breaks it. */
export interface Check {
  readonly name: string;
  readonly needs?: Feature;
  run(subject: Subject): void;
}

/** Every number of columns with every budget, the default one included. */
export function settings(subject: Subject): { dimensions: number; budget: Budget }[] {
  return subject.dimensions.flatMap((dimensions) =>
    [{}, ...subject.budgets].map((budget) => ({ dimensions, budget })),
  );
}
