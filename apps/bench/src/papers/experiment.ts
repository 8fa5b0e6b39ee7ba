/** One run of an experiment. */
export interface Trial {
  readonly seed: number;
  /** A number of rows, queries or buckets at this run's scale. Only tests run under full scale. */
  readonly scaled: (count: number) => number;
}

/** The name of the mean absolute error among a reading's other measures. */
export const ABSOLUTE = 'Absolute error in rows';

/** One method's error in one case, such as a data set, and at one point if it is on a curve. */
export interface Reading {
  readonly case: string;
  readonly method: string;
  readonly x?: number;
  readonly error: number;
  /** The same estimates by other measures, such as `ABSOLUTE`. The page shows these beside `error`. */
  readonly also?: Readonly<Record<string, number>>;
}

export interface SeededReading extends Reading {
  readonly seed: number;
}

/** Narrows an error to some points of a curve, or takes it from another case. */
export interface Selection {
  readonly at?: readonly number[];
  readonly case?: string;
}

/** A method's mean error in the case being judged. */
export type ErrorOf = (method: string, selection?: Selection) => number;

/** What a paper says of a ratio: that it is under 1, is at most some figure, or is near 1. */
export type Expectation = 'lower' | { readonly atMost: number } | 'alike';

export interface Claim {
  /** The claim in our words. */
  readonly says: string;
  readonly expects: Expectation;
  /** The cases that it is about; all of its experiment's by default. */
  readonly cases?: readonly string[];
  /** The error that the paper favours, over the one that it is set against, as the paper has them. */
  readonly ratio: (errorOf: ErrorOf, caseName: string) => number;
  /** The same ratio with our changes to the method, if we have any that bear on it. */
  readonly changed?: Claim['ratio'];
  /** Why it is not reproduced, in a sentence or two. Needed if either ratio falls short. */
  readonly reason?: string;
}

export interface Experiment {
  /** Names its readings and its plot's file. */
  readonly id: string;
  readonly title: string;
  /** How it is run, in Markdown. */
  readonly setUp: string;
  readonly metric: string;
  /** The horizontal axis, if the readings are curves. */
  readonly curve?: {
    readonly label: string;
    readonly isLogarithmic?: boolean;
    /** Whether the page lists every point as well. */
    readonly isTabulated?: boolean;
  };
  readonly claims: readonly Claim[];
  measure(trial: Trial): Iterable<Reading>;
}

export interface Paper {
  readonly name: string;
  /** The citation and what its experiments share, in Markdown. */
  readonly setUp: string;
  /** What we changed in the method, in Markdown, if any claim is judged with our changes. */
  readonly changes?: string;
  readonly experiments: readonly Experiment[];
}

/** The ratio of one method's error to the least of its rivals'. */
export function against(
  method: string,
  rivals: readonly string[],
  selection?: Selection,
): Claim['ratio'] {
  return (errorOf) =>
    errorOf(method, selection) / Math.min(...rivals.map((rival) => errorOf(rival, selection)));
}

/** The ratio of the greatest error among some methods to the least. */
export function widestGap(methods: readonly string[]): Claim['ratio'] {
  return (errorOf) => {
    const errors = methods.map((method) => errorOf(method));
    return Math.max(...errors) / Math.min(...errors);
  };
}
