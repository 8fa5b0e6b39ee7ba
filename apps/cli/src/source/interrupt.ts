// Ctrl-C must reach the server, or its query runs on after the command has ended.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { DatabaseTable } from '@rangecast/sources/database';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Opens a table whose queries are cancelled before a signal ends the process. Signals are caught
 * only while a query runs: a handler would have to wait for any long computation between queries.
 */
export async function interruptible(
  open: (signal: AbortSignal) => Promise<DatabaseTable>,
): Promise<DatabaseTable> {
  const controller = new AbortController();
  let running = 0;
  let caught: NodeJS.Signals | undefined;

  function release(): void {
    for (const name of SIGNALS) process.off(name, onSignal);
  }

  function onSignal(name: NodeJS.Signals): void {
    caught = name;
    // A second Ctrl-C does not wait for the server.
    release();
    controller.abort(new Error('Interrupted.'));
  }

  async function guard<T>(query: () => Promise<T>): Promise<T> {
    if (running++ === 0) for (const name of SIGNALS) process.on(name, onSignal);
    try {
      return await query();
    } finally {
      // A signal that came while the answer was read is delivered in the loop's next full turn.
      await nextTurn().then(() => nextTurn());
      if (--running === 0) {
        release();
        // Ending by the signal, and not by a status, is what stops a shell's loop too.
        if (caught) process.kill(process.pid, caught);
      }
    }
  }

  const table = await guard(() => open(controller.signal));
  return {
    ...table,
    reduce: (options) => guard(() => table.reduce(options)),
    count: (box) => guard(() => table.count(box)),
    select: (box) => guard(() => table.select(box)),
  };
}
