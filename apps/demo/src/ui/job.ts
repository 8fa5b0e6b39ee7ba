import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { OnProgress } from '../worker/progress.js';

export interface JobContext {
  /** Aborts when the job is cancelled or run again, even after it has its value. */
  readonly signal: AbortSignal;
  readonly onProgress: OnProgress;
}

/** An element's slow task: its value, or else its progress, or what went wrong. */
export class Job<Value> {
  value: Value | undefined;
  error: Error | undefined;
  #state: 'idle' | 'running' | 'cancelled' = 'idle';
  #label = '';
  #done: number | undefined;
  #controller = new AbortController();
  #again = (): void => undefined;

  constructor(private readonly host: ReactiveControllerHost) {}

  get isRunning(): boolean {
    return this.#state === 'running';
  }

  /** Drops the last run, with its workers, and starts this one. */
  run(label: string, task: (context: JobContext) => Promise<Value>): void {
    this.clear();
    const { signal } = this.#controller;
    const whileCurrent = (change: () => void): void => {
      if (signal.aborted) return;
      change();
      this.host.requestUpdate();
    };
    [this.#state, this.#label, this.#again] = ['running', label, () => this.run(label, task)];
    task({ signal, onProgress: (done) => whileCurrent(() => (this.#done = done)) }).then(
      (value) => whileCurrent(() => ([this.#state, this.value] = ['idle', value])),
      (error: unknown) =>
        whileCurrent(() => ([this.#state, this.error] = ['idle', error as Error])),
    );
  }

  clear(): void {
    this.#controller.abort();
    this.#controller = new AbortController();
    this.#state = 'idle';
    this.value = this.error = this.#done = undefined;
    this.host.requestUpdate();
  }

  status(): TemplateResult | typeof nothing {
    if (this.error) return html`<p class="problem" role="alert">${this.error.message}</p>`;
    if (this.#state === 'idle') return nothing;
    const { isRunning } = this;
    // One button for both states, so that it keeps the keyboard's focus.
    return html`<p class="job">
      <span role="status">${isRunning ? this.#label : 'Cancelled'}</span>
      <progress
        aria-label=${this.#label}
        value=${this.#done ?? nothing}
        ?hidden=${!isRunning}
      ></progress>
      <button @click=${isRunning ? this.#cancel : this.#again}>
        ${isRunning ? 'Cancel' : 'Start again'}
      </button>
    </p>`;
  }

  readonly #cancel = (): void => {
    this.clear();
    this.#state = 'cancelled';
  };
}
