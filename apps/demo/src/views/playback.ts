import type { Box } from '@rangecast/core';
import type { Remote } from 'comlink';
import type { Snapshot, Training } from '../worker/training.js';
import type { Moment } from './plots.js';

const PLAY_MILLISECONDS = 90;
/** The curves show this many queries, so that a long play costs no more than a short one. */
const HISTORY = 1000;

/** The page's side of a training: what it has shown so far, and whether it is playing. */
export class Playback {
  history: readonly Moment[] = [];
  shifts: readonly number[] = [];
  error: Error | undefined;
  #play: AbortController | undefined;

  constructor(
    private readonly training: Remote<Training>,
    public snapshot: Snapshot,
    private readonly onChange: () => void,
  ) {
    this.#record(snapshot);
  }

  get isPlaying(): boolean {
    return this.#play !== undefined;
  }

  step(own?: Box): Promise<void> {
    return this.#show(this.training.step(own));
  }

  async shift(): Promise<void> {
    await this.#show(this.training.shift());
    this.shifts = [...this.shifts, this.snapshot.steps];
    this.onChange();
  }

  async play(): Promise<void> {
    const { signal } = (this.#play = new AbortController());
    while (!signal.aborted) {
      const pace = new Promise((resolve) => setTimeout(resolve, PLAY_MILLISECONDS));
      await Promise.all([this.step(), pace]);
    }
  }

  pause(): void {
    this.#play?.abort();
    this.#play = undefined;
    this.onChange();
  }

  async #show(coming: Promise<Snapshot>): Promise<void> {
    try {
      this.#record(await coming);
      this.error = undefined;
    } catch (error) {
      this.error = error as Error;
      this.pause();
    }
    this.onChange();
  }

  #record(snapshot: Snapshot): void {
    this.snapshot = snapshot;
    const moment = { steps: snapshot.steps, errors: snapshot.learners.map(({ error }) => error) };
    this.history = [...this.history.slice(-HISTORY), moment];
  }
}
