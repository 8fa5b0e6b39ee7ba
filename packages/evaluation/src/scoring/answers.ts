// Asks an estimator that may be anyone's, and so trusts nothing that it returns.
import { RangecastError, type Bounds, type Box, type Estimator } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';

const METHODS = ['count', 'bounds', 'toBytes'] as const;

export function checkEstimator(estimator: Partial<Estimator> | undefined): void {
  const missing = METHODS.find((name) => typeof estimator?.[name] !== 'function');
  if (missing === undefined) return;
  throw new RangecastError(
    'INVALID_OPTION',
    `The estimator has no ${missing} method; pass an Estimator, or a function that returns one.`,
  );
}

export function estimatesOf(estimator: Estimator, queries: readonly Box[]): number[] {
  return queries.map((box, at) =>
    ask(() => estimator.count(box), Number.isFinite, {
      call: () => `count of ${describeQuery(box, at)}`,
      wanted: 'a finite number',
    }),
  );
}

export function boundsOf(estimator: Estimator, queries: readonly Box[]): (Bounds | undefined)[] {
  const isValid = (bounds?: Partial<Bounds> | null): boolean =>
    bounds === undefined || (Number.isFinite(bounds?.low) && Number.isFinite(bounds?.high));
  return queries.map((box, at) =>
    ask(() => estimator.bounds(box), isValid, {
      call: () => `bounds of ${describeQuery(box, at)}`,
      wanted: 'a finite low and high, or undefined',
    }),
  );
}

export function storedBytesOf(estimator: Estimator): number {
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

function describeQuery(box: Partial<Box> | undefined, at: number): string {
  const [min, max] = [box?.min, box?.max].map((corner) => Array.from(corner ?? []).join(', '));
  return `queries[${at}], from [${min}] to [${max}],`;
}
