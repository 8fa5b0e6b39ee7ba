// The page's side of a worker. A builder never yields, so cancelling one ends its worker.
import { wrap, type Remote } from 'comlink';
import type { Tasks } from './entry.js';

type Use<Result> = (tasks: Remote<Tasks>) => Promise<Result>;

/** Starts a worker that lives until the signal aborts, for a result that stays in it. */
export function withWorker<Result>(signal: AbortSignal, use: Use<Result>): Promise<Result> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./entry.ts', import.meta.url), { type: 'module' });
  signal.addEventListener('abort', () => worker.terminate());
  return new Promise((resolve, reject) => {
    worker.onerror = () => reject(new Error('A worker could not run; reload the page.'));
    use(wrap<Tasks>(worker)).then(resolve, reject);
  });
}

/** Runs one task in a worker of its own. */
export async function inWorker<Result>(signal: AbortSignal, use: Use<Result>): Promise<Result> {
  const finished = new AbortController();
  try {
    return await withWorker(AbortSignal.any([signal, finished.signal]), use);
  } finally {
    finished.abort();
  }
}
