/** As much of an `AbortSignal` as a runner uses. */
export interface SignalLike {
  /** Whether the abort has happened. */
  readonly aborted: boolean;
  /** Why it has. */
  readonly reason: unknown;
  /** Asks to be told of the abort. */
  addEventListener(type: 'abort', listener: () => void): void;
  /** Undoes `addEventListener`. */
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** `AbortSignal` in a program whose types have one, so that it can be passed on to `fetch`. */
export type Signal =
  typeof globalThis extends Record<'AbortSignal', Record<'prototype', infer Native>>
    ? Native
    : SignalLike;

interface Watch {
  readonly listener: () => void;
  readonly callbacks: Set<() => void>;
}

/** Gives a signal one listener however many queries share it, since Node warns of more than 10. */
export class SignalWatcher {
  private readonly watches = new Map<SignalLike, Watch>();

  /** Has `callback` called on abort, until the function that this returns is called. */
  watch(signal: SignalLike, callback: () => void): () => void {
    const { listener, callbacks } = this.watches.get(signal) ?? this.listen(signal);
    callbacks.add(callback);
    return () => {
      if (!callbacks.delete(callback) || callbacks.size > 0) return;
      signal.removeEventListener('abort', listener);
      this.watches.delete(signal);
    };
  }

  private listen(signal: SignalLike): Watch {
    const callbacks = new Set<() => void>();
    const watch = { callbacks, listener: () => callbacks.forEach((callback) => callback()) };
    signal.addEventListener('abort', watch.listener);
    this.watches.set(signal, watch);
    return watch;
  }
}
