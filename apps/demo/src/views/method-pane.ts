import type { Histogram } from '@rangecast/core';
import { proxy } from 'comlink';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Dataset } from '../data/dataset.js';
import { savedAs, type Saved } from '../data/saved.js';
import type { Presets } from '../methods.js';
import type { Colour, Layer } from '../plane/frame.js';
import '../plane/plane.js';
import type { Scene } from '../plane/scene.js';
import { choice } from '../ui/controls.js';
import '../ui/download-panel.js';
import { PageElement, WATCHED } from '../ui/element.js';
import { counted } from '../ui/format.js';
import { Job } from '../ui/job.js';
import { inWorker } from '../worker/spawn.js';
import { answers } from './answers.js';
import type { Question } from './box-watcher.js';
import { loadingCode } from './loading-code.js';

/** What the panes of a view share. */
export interface PaneContext {
  readonly dataset: Dataset;
  readonly scene: Scene;
  readonly presets: Presets;
  readonly layersOf: (histogram: Histogram | undefined, colour: Colour) => Layer[];
}

/** One method: its choice, its build, its picture, its answers and its file. */
class MethodPane extends PageElement {
  static override properties = {
    context: WATCHED,
    method: WATCHED,
    bytes: WATCHED,
    question: WATCHED,
  };
  declare context: PaneContext;
  declare method: string;
  declare bytes: number;
  declare question: Question | undefined;
  declare colour: Colour;

  readonly #build = new Job<Saved & { readonly buckets: number }>(this);

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (!changes.has('context') && !changes.has('method') && !changes.has('bytes')) return;
    const { context, method, bytes } = this;
    const { table, file, lifetime } = context.dataset;
    this.#build.run('Building', async ({ signal, onProgress }) => {
      const built = await inWorker(AbortSignal.any([signal, lifetime]), (tasks) =>
        tasks.build(method, table, bytes, proxy(onProgress)),
      );
      const saved = savedAs(file, method, built);
      return { ...saved, buckets: saved.histogram.buckets().length };
    });
  }

  protected override render(): TemplateResult {
    const { context, method, question, colour } = this;
    const built = this.#build.value;
    const methods = Object.entries(context.presets).map(
      ([name, { label }]) => [name, label] as const,
    );
    return html`<header>
        ${choice('Method', methods, method, (chosen) => (this.method = chosen))}
        <span class="note">${built ? counted(built.buckets, 'bucket') : nothing}</span>
      </header>
      <range-plane
        .scene=${context.scene}
        .label="The rows, and the buckets of ${context.presets[method].label}"
        .layers=${guard([context, built], () => context.layersOf(built?.histogram, colour))}
      ></range-plane>
      ${this.#build.status()}
      ${
        built && question
          ? html`${answers(built.histogram, question)}
              <download-panel
                .stored=${built}
                .code=${loadingCode(built, question.box)}
              ></download-panel>`
          : nothing
      }`;
  }
}

customElements.define('method-pane', MethodPane);
