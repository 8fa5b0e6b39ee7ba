import { median, sum } from 'simple-statistics';
import { Bench } from 'tinybench';

/** A task is repeated for this long in each of its turns. */
const TURN_MILLISECONDS = 150;

/**
 * The median time of each task in milliseconds. After a round to warm up, the tasks take turns,
 * so that a machine whose speed drifts slows them all alike.
 */
export function medianTimes(tasks: readonly (() => unknown)[], rounds = 7): number[] {
  const times = Array.from({ length: 1 + rounds }, () => timeRound(tasks)).slice(1);
  return tasks.map((_, task) => median(times.map((round) => round[task])));
}

/** The same for tasks of which some are awaited. */
export async function medianAwaitedTimes(
  tasks: readonly (() => unknown)[],
  rounds = 5,
): Promise<number[]> {
  const times = tasks.map((): number[] => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [at, task] of tasks.entries()) {
      const runs: number[] = [];
      while (sum(runs) < TURN_MILLISECONDS) runs.push(await timed(task));
      if (round > 0) times[at].push(median(runs));
    }
  }
  return times.map(median);
}

/** The median of each figure that a round gives, for work that is awaited or changes its subject. */
export async function mediansOf(rounds: number, run: () => Promise<number[]>): Promise<number[]> {
  const results: number[][] = [];
  while (results.length < rounds) results.push(await run());
  return results[0].map((_, at) => median(results.map((round) => round[at])));
}

function timeRound(tasks: readonly (() => unknown)[]): number[] {
  const bench = new Bench({ time: TURN_MILLISECONDS, iterations: 1, warmup: false, throws: true });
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
export async function timed(task: () => unknown): Promise<number> {
  const began = performance.now();
  await task();
  return performance.now() - began;
}
