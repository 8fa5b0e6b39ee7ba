import type { Histogram } from '@rangecast/core';
import { proxy } from 'comlink';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Dataset } from '../data/dataset.js';
import { savedAs, type Saved } from '../data/saved.js';
import { SCORED_QUERIES } from '../methods.js';
import type { Layer } from '../plane/frame.js';
import '../plane/plane.js';
import type { Scene } from '../plane/scene.js';
import '../ui/download-panel.js';
import { PageElement, WATCHED } from '../ui/element.js';
import { counted, percent, whole } from '../ui/format.js';
import { Job } from '../ui/job.js';
import { inWorker } from '../worker/spawn.js';
import { aggregates, answers } from './answers.js';
import type { Question } from './box-watcher.js';
import { loadingCode } from './loading-code.js';

/** How a pane draws its histogram. */
export interface Picture {
  /** Says what is drawn, to someone who cannot see it. */
  readonly label: string;
  readonly layersOf: (histogram: Histogram | undefined) => Layer[];
  readonly legend?: TemplateResult;
}

interface Built extends Saved {
  readonly buckets: number;
  readonly meanError: number;
}

/** One method: its build, its answers, its picture and its file. */
class MethodPane extends PageElement {
  static override properties = {
    data: WATCHED,
    method: WATCHED,
    bytes: WATCHED,
    heading: WATCHED,
    picture: WATCHED,
    question: WATCHED,
  };
  declare data: Dataset;
  declare scene: Scene;
  declare method: string;
  declare bytes: number;
  declare heading: TemplateResult;
  declare picture: Picture;
  declare question: Question | undefined;
  /** Sees each histogram before it is shown. */
  declare onBuilt: (histogram: Histogram) => Promise<void> | undefined;

  readonly #build = new Job<Built>(this);

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (!changes.has('data') && !changes.has('method') && !changes.has('bytes')) return;
    const { method, bytes } = this;
    const { table, file, truth, lifetime } = this.data;
    this.#build.run('Building', async ({ signal, onProgress }) => {
      const stored = await inWorker(AbortSignal.any([signal, lifetime]), (tasks) =>
        tasks.build(method, table, bytes, proxy(onProgress)),
      );
      const saved = savedAs(file, method, stored);
      await this.onBuilt(saved.histogram);
      const meanError = await truth.meanError(stored);
      return { ...saved, buckets: saved.histogram.buckets().length, meanError };
    });
  }

  protected override render(): TemplateResult {
    const { scene, picture, question } = this;
    const built = this.#build.value;
    const isAnswered = built && question;
    return html`<header>
        ${this.heading}
        <span class="note">${built ? counted(built.buckets, 'bucket') : nothing}</span>
      </header>
      <div class="answers">
        ${this.#build.status()} ${isAnswered ? answers(built.histogram, question) : nothing}
      </div>
      <range-plane
        .scene=${scene}
        .label=${picture.label}
        .layers=${guard([picture, built], () => picture.layersOf(built?.histogram))}
      ></range-plane>
      ${picture.legend} ${isAnswered ? this.#details(built, question) : nothing}`;
  }

  #details(built: Built, question: Question): TemplateResult {
    const { columns } = this.scene;
    return html`<p>
        Mean error: <strong data-figure="Mean error">${percent(built.meanError)}</strong>
        <span class="note">
          over ${whole(SCORED_QUERIES)} ${columns.length > 1 ? 'boxes' : 'ranges'}
        </span>
      </p>
      ${aggregates(built.histogram, question, columns[0])}
      <download-panel
        .stored=${built}
        .code=${loadingCode(built, question.box, columns)}
      ></download-panel>`;
  }
}

customElements.define('method-pane', MethodPane);
