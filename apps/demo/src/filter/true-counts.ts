import { proxy } from 'comlink';
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { valueOf } from '../data/refusal.js';
import { size } from '../ui/format.js';
import { Job } from '../ui/job.js';
import { latest } from '../ui/latest.js';
import { withWorker } from '../worker/spawn.js';
import type { Counts } from './estimate.js';
import type { Facet } from './facets.js';
import type { Selection } from './selection.js';
import type { RowsFile } from './tables.js';

interface Question {
  readonly facets: readonly Facet[];
  readonly selection: Selection;
}

/** A panel's true counts, from a worker that keeps the rows. They follow the estimates as it can. */
export class TrueCounts {
  /** The last that came, with what they answer. */
  #answer: (Question & { readonly counts: Counts<number> }) | undefined;
  #question: Question | undefined;
  readonly #worker: Job<(question: Question) => void>;

  constructor(private readonly host: ReactiveControllerHost) {
    this.#worker = new Job(host);
  }

  /** Those of these facets, though perhaps under an earlier filter. */
  get counts(): Counts<number> | undefined {
    return this.#answer?.facets === this.#question?.facets ? this.#answer?.counts : undefined;
  }

  get isBehind(): boolean {
    return this.counts !== undefined && this.#answer?.selection !== this.#question?.selection;
  }

  ask(question: Question): void {
    this.#question = question;
    this.#worker.value?.(question);
  }

  /** Ends the worker. */
  close(): void {
    this.#answer = undefined;
    this.#worker.clear();
  }

  /** The button that reads the rows, and then its progress. */
  offer(rows: RowsFile): TemplateResult | typeof nothing {
    const status = this.#worker.status();
    if (this.#worker.value || (status !== nothing && !this.#worker.error)) return status;
    return html`<button @click=${() => this.#read(rows)}>
        ${rows.isRemote ? `Fetch the rows (${size(rows.size)})` : 'Count the rows'}
      </button>
      ${status}`;
  }

  #read({ get, settings }: RowsFile): void {
    this.#worker.run('Reading', async ({ signal, onProgress }) => {
      const file = await get(signal);
      const scanner = await withWorker(signal, (tasks) => new tasks.Scanner());
      valueOf(file, await scanner.read(file, settings, proxy(onProgress)));
      const ask = latest(async (question: Question) => {
        const counts = await scanner.count(question.facets, question.selection);
        this.#answer = { ...question, counts };
        this.host.requestUpdate();
      });
      if (this.#question) ask(this.#question);
      return ask;
    });
  }
}
