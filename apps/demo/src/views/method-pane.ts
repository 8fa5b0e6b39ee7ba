import type { Histogram } from '@rangecast/core';
import { proxy } from 'comlink';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Dataset } from '../data/dataset.js';
import { savedAs, type Saved } from '../data/saved.js';
import type { MethodName } from '../methods.js';
import type { Colour, Layer } from '../plane/frame.js';
import '../plane/plane.js';
import type { Scene } from '../plane/scene.js';
import { choice } from '../ui/controls.js';
import { PageElement, WATCHED } from '../ui/element.js';
import { counted } from '../ui/format.js';
import { Job } from '../ui/job.js';
import { inWorker } from '../worker/spawn.js';
import { answers } from './answers.js';
import type { Question } from './probe.js';
import './take-away.js';

/** What the panes of a view share. */
export interface Stage {
  readonly dataset: Dataset;
  readonly scene: Scene;
  readonly methods: Partial<Record<MethodName, string>>;
  readonly layersOf: (histogram: Histogram | undefined, colour: Colour) => Layer[];
}

/** One method: its choice, its build, its picture, its answers and its file. */
class MethodPane extends PageElement {
  static override properties = {
    stage: WATCHED,
    method: WATCHED,
    bytes: WATCHED,
    question: WATCHED,
  };
  declare stage: Stage;
  declare method: MethodName;
  declare bytes: number;
  declare question: Question | undefined;
  declare colour: Colour;

  readonly #build = new Job<Saved & { readonly buckets: number }>(this);

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (!changes.has('stage') && !changes.has('method') && !changes.has('bytes')) return;
    const { stage, method, bytes } = this;
    const { table, file, lifetime } = stage.dataset;
    this.#build.run('Building', async ({ signal, onProgress }) => {
      const built = await inWorker(AbortSignal.any([signal, lifetime]), (tasks) =>
        tasks.build(method, table, bytes, proxy(onProgress)),
      );
      const saved = savedAs(file, method, built);
      return { ...saved, buckets: saved.histogram.buckets().length };
    });
  }

  protected override render(): TemplateResult {
    const { stage, method, question, colour } = this;
    const built = this.#build.value;
    const methods = Object.entries(stage.methods) as [MethodName, string][];
    return html`<header>
        ${choice('Method', methods, method, (chosen) => (this.method = chosen))}
        <span class="note">${built ? counted(built.buckets, 'bucket') : nothing}</span>
      </header>
      <range-plane
        .scene=${stage.scene}
        .label="The rows, and the buckets of ${stage.methods[method]}"
        .layers=${guard([stage, built], () => stage.layersOf(built?.histogram, colour))}
      ></range-plane>
      ${this.#build.status()}
      ${
        built && question
          ? html`${answers(built.histogram, question)}
              <take-away .saved=${built} .box=${question.box}></take-away>`
          : nothing
      }`;
  }
}

customElements.define('method-pane', MethodPane);
