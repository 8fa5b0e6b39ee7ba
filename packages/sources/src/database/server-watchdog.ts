// Hanging up does not stop a query: a server notices only when it next writes. So it must be told.
import { setTimeout as sleep } from 'node:timers/promises';
import { tableClosed } from './engine.js';

/** How long connecting may take if no time-out is set. A query may then take any time. */
export const CONNECT_MS = 30_000;

/** How long a server gets to act on a cancellation, or on a goodbye, before we hang up. */
const GRACE_MS = 2000;

/** A cancellation is lost if it overtakes its query, so it is sent again this often. */
const CANCEL_EVERY_MS = 200;

/** Something that a server is doing for us. */
export interface Request<Result> {
  readonly result: Promise<Result>;
  /** Asks the server to stop. It must give up when `signal` aborts. */
  readonly cancel?: (signal: AbortSignal) => Promise<unknown>;
  readonly hangUp: () => void;
}

/** Whether the work ends, in either way, within so many milliseconds. */
export async function endsWithin(work: Promise<unknown>, limit = GRACE_MS): Promise<boolean> {
  const timer = new AbortController();
  const ended = Promise.allSettled([work]).then(() => true);
  return Promise.race([ended, sleep(limit, false, timer)]).finally(() => timer.abort());
}

async function stop({ result, cancel, hangUp }: Request<unknown>): Promise<void> {
  const grace = AbortSignal.timeout(GRACE_MS);
  try {
    while (cancel && !grace.aborted) {
      await cancel(grace);
      if (await endsWithin(result, CANCEL_EVERY_MS)) return;
    }
  } catch {
    // The server is out of reach, or refuses. Hanging up is all that is left.
  }
  hangUp();
}

/** Stops a session's requests on the server at a time-out, at an abort, and when it is closed. */
export class Watchdog {
  private readonly running = new Map<(reason: unknown) => void, Promise<unknown>>();
  private isClosed = false;
  private readonly onAbort = (): void => this.interruptAll(this.signal?.reason);

  constructor(
    private readonly timedOut: (said: string) => Error,
    private readonly signal?: AbortSignal,
  ) {
    signal?.addEventListener('abort', this.onAbort);
  }

  /** If the request is interrupted, this rejects only once the server has been told. */
  async run<Result>(limit: number | undefined, start: () => Request<Result>): Promise<Result> {
    this.signal?.throwIfAborted();
    if (this.isClosed) throw tableClosed();
    const request = start();
    let interrupt!: (reason: unknown) => void;
    const interruption = new Promise<{ reason: unknown }>((resolve) => {
      interrupt = (reason) => resolve({ reason });
    });
    const late = (ms: number): void => interrupt(this.timedOut(`no answer in ${ms / 1000} s`));
    const timer = limit && setTimeout(late, limit, limit);
    const answer = request.result.then((value) => ({ value }));
    const outcome = Promise.race([answer, interruption]).then(async (first) => {
      if ('value' in first) return first.value;
      await stop(request);
      throw first.reason;
    });
    this.running.set(interrupt, outcome);
    try {
      return await outcome;
    } finally {
      clearTimeout(timer);
      this.running.delete(interrupt);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.signal?.removeEventListener('abort', this.onAbort);
    this.interruptAll(tableClosed());
    await Promise.allSettled(this.running.values());
  }

  private interruptAll(reason: unknown): void {
    for (const interrupt of this.running.keys()) interrupt(reason);
  }
}
