import { median } from 'simple-statistics';
import { Bench } from 'tinybench';

/**
 * The median time of each task in milliseconds. After a round to warm up, the tasks take turns,
 * so that a machine whose speed drifts slows them all alike.
 */
export function medianTimes(tasks: readonly (() => unknown)[], rounds = 7): number[] {
  const times = Array.from({ length: 1 + rounds }, () => timeRound(tasks)).slice(1);
  return tasks.map((_, task) => median(times.map((round) => round[task])));
}

/** The median of each figure that a round gives, for work that is awaited or changes its subject. */
export async function mediansOf(rounds: number, run: () => Promise<number[]>): Promise<number[]> {
  const results: number[][] = [];
  while (results.length < rounds) results.push(await run());
  return results[0].map((_, at) => median(results.map((round) => round[at])));
}

function timeRound(tasks: readonly (() => unknown)[]): number[] {
  const bench = new Bench({ time: 150, iterations: 1, warmup: false, throws: true });
  tasks.forEach((task, index) => bench.add(String(index), task, { async: false }));
  return bench.runSync().map(({ result }) => {
    if (result.state !== 'completed') throw new Error(`A timed task ended as ${result.state}.`);
    return result.latency.p50;
  });
}

/** The milliseconds that one run takes, for work that changes its subject and cannot be repeated. */
export function elapsed(task: () => unknown): number {
  const began = performance.now();
  task();
  return performance.now() - began;
}

/** The same for a task that is awaited. */
export async function timed(task: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await task();
  return performance.now() - began;
}
