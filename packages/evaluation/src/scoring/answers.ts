// Asks an estimator that may be anyone's, and so trusts nothing that it returns.
import { RangecastError, type Bounds, type Box } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';

/** What {@link evaluate} asks of an estimator, whose queries are boxes or filters. */
export interface Counter<Query> {
  /** The estimated number of rows that the query returns. */
  count(query: Query): number;
  /** Guaranteed limits on the true count, or `undefined` if there is no guarantee. */
  bounds(query: Query): Bounds | undefined;
  /** The stored form. */
  toBytes(): Uint8Array;
}

const METHODS = ['count', 'bounds', 'toBytes'] as const;

export function checkEstimator(estimator: Partial<Counter<never>> | undefined): void {
  const missing = METHODS.find((name) => typeof estimator?.[name] !== 'function');
  if (missing === undefined) return;
  throw new RangecastError(
    'INVALID_OPTION',
    `The estimator has no ${missing} method; pass an Estimator, or a function that returns one.`,
  );
}

export function estimatesOf<Query>(estimator: Counter<Query>, queries: readonly Query[]): number[] {
  return queries.map((query, at) =>
    ask(() => estimator.count(query), Number.isFinite, {
      call: () => `count of ${describeQuery(query, at)}`,
      wanted: 'a finite number',
    }),
  );
}

export function boundsOf<Query>(
  estimator: Counter<Query>,
  queries: readonly Query[],
): (Bounds | undefined)[] {
  const isValid = (bounds?: Partial<Bounds> | null): boolean =>
    bounds === undefined || (Number.isFinite(bounds?.low) && Number.isFinite(bounds?.high));
  return queries.map((query, at) =>
    ask(() => estimator.bounds(query), isValid, {
      call: () => `bounds of ${describeQuery(query, at)}`,
      wanted: 'a finite low and high, or undefined',
    }),
  );
}

export function storedBytesOf(estimator: Counter<never>): number {
  const question = { call: () => 'toBytes', wanted: 'a Uint8Array' };
  return ask(
    () => estimator.toBytes(),
    (bytes) => ArrayBuffer.isView(bytes),
    question,
  ).byteLength;
}

function ask<Answer>(
  method: () => Answer,
  isValid: (answer: Answer) => boolean,
  { call, wanted }: { call: () => string; wanted: string },
): Answer {
  let answer: Answer;
  try {
    answer = method();
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new RangecastError(
      cause instanceof RangecastError ? cause.code : 'INVALID_VALUE',
      `The estimator's ${call()} threw ${JSON.stringify(reason)}; it must return ${wanted}.`,
      { cause },
    );
  }
  if (isValid(answer)) return answer;
  throw new RangecastError(
    'INVALID_VALUE',
    `The estimator's ${call()} gave ${describe(answer)}; it must return ${wanted}.`,
  );
}

function describeQuery(query: unknown, at: number): string {
  const box = Object(query) as Partial<Box>;
  // A filter may have a column called min, but never gives it a list.
  if (!Array.isArray(box.min) && !ArrayBuffer.isView(box.min)) return `queries[${at}]`;
  const [min, max] = [box.min, box.max].map((corner) =>
    Array.from<number>(corner ?? []).join(', '),
  );
  return `queries[${at}], from [${min}] to [${max}],`;
}
