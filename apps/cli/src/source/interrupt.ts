// Ctrl-C must reach the database. A server's query would run on after the command has ended, and
// DuckDB would leave behind what it has spilt to disk.
import { setImmediate as nextTurn } from 'node:timers/promises';

type Query = (...args: never[]) => Promise<unknown>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Opens a table whose queries are cancelled before a signal ends the process. Signals are caught
 * only while a query runs: a handler would have to wait for any long computation between queries.
 * `queries` names the methods that run them.
 */
export async function interruptible<
  Name extends string,
  Table extends Record<Name | 'close', Query>,
>(open: (signal: AbortSignal) => Promise<Table>, queries: readonly Name[]): Promise<Table> {
  const controller = new AbortController();
  let opened: Table | undefined;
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

  async function end(name: NodeJS.Signals): Promise<void> {
    await Promise.allSettled([opened?.close()]);
    // Ending by the signal, and not by a status, is what stops a shell's loop too.
    process.kill(process.pid, name);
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
        if (caught) await end(caught);
      }
    }
  }

  const table = await guard(async () => (opened = await open(controller.signal)));
  const guarded = queries.map((name): [Name, Query] => [
    name,
    (...args) => guard(() => table[name](...args)),
  ]);
  return { ...table, ...Object.fromEntries(guarded) };
}
