import { median } from 'simple-statistics';
import type { Counter } from './answers.js';

// Node and browsers both have it, and this package takes the types of neither.
declare const performance: { now(): number };

const TIMED_QUERIES = 1000;
const ROUNDS = 5;
/** Long enough for a browser's clock, which may tick only once a millisecond. */
const ROUND_MILLISECONDS = 10;
/** Reading the clock costs about as much as a fast estimate, so it is read once in this many. */
const CALLS_PER_READING = 100;

/** Starts a clock, and returns a function that reads it in milliseconds. */
export function stopwatch(): () => number {
  const began = performance.now();
  return () => performance.now() - began;
}

/** The microseconds that `count` takes: the median of some rounds' means, after one to warm up. */
export function latencyOf<Query>(estimator: Counter<Query>, queries: readonly Query[]): number {
  const stride = Math.ceil(queries.length / TIMED_QUERIES);
  const sample = queries.filter((_, at) => at % stride === 0);
  const calls = sample.length * Math.ceil(CALLS_PER_READING / sample.length);
  // Answers are stored so that the compiler cannot drop the calls.
  const answers = new Float64Array(calls);

  const round = (): number => {
    const elapsed = stopwatch();
    for (let passes = 1; ; passes++) {
      for (let i = 0; i < calls; i++) answers[i] = estimator.count(sample[i % sample.length]);
      const time = elapsed();
      if (time >= ROUND_MILLISECONDS) return (1000 * time) / (passes * calls);
    }
  };
  return median(Array.from({ length: 1 + ROUNDS }, round).slice(1));
}
