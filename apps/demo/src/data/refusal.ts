import { html, nothing } from 'lit';
import type { Attempt, Remedy, Settings } from '../worker/read.js';

/** A file that could not be read, with the options that might settle it. */
export class Refusal extends Error {
  constructor(
    file: File,
    message: string,
    readonly remedies: readonly Remedy[] = [],
  ) {
    super(`${file.name}: ${message}`);
  }
}

export function valueOf<Value>(file: File, attempt: Attempt<Value>): Value {
  if ('value' in attempt) return attempt.value;
  throw new Refusal(file, attempt.message, attempt.remedies);
}

/** A button for each option that might settle a refusal. */
export function remedies(error: Error | undefined, apply: (settings: Settings) => void): unknown {
  if (!(error instanceof Refusal) || error.remedies.length === 0) return nothing;
  return html`<p class="row">
    ${error.remedies.map(
      ({ label, settings }) => html`<button @click=${() => apply(settings)}>${label}</button>`,
    )}
  </p>`;
}
