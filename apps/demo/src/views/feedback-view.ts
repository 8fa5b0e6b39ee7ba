import type { Bytes } from '@rangecast/core';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Dataset } from '../data/dataset.js';
import { savedAs } from '../data/saved.js';
import type { Layer } from '../plane/frame.js';
import { outlines, rowsPicture } from '../plane/map-layers.js';
import '../plane/plane.js';
import { Scene } from '../plane/scene.js';
import { limits, tools } from '../plane/toolbar.js';
import { choice, figure } from '../ui/controls.js';
import '../ui/download-panel.js';
import { PageElement, WATCHED } from '../ui/element.js';
import { counted, percent, whole } from '../ui/format.js';
import { Job } from '../ui/job.js';
import { withWorker } from '../worker/spawn.js';
import type { Snapshot } from '../worker/training.js';
import { loadingCode } from './loading-code.js';
import { Playback } from './playback.js';
import { errorCurves } from './plots.js';

const BUCKETS = [10, 30, 100, 200].map((count) => [count, counted(count, 'bucket')] as const);
const QUEUE_SHOWN = 7;

const LEARNERS = [
  { title: 'STHoles', order: 'runs queries as they arrive', colour: 'first' },
  { title: 'BQHist', order: 'runs the hottest first', colour: 'second' },
] as const;

/** STHoles and BQHist as they learn, one query at a time. */
class FeedbackView extends PageElement {
  static override properties = { data: WATCHED, buckets: WATCHED };
  declare data: Dataset;
  declare buckets: number;

  readonly #training = new Job<Playback>(this);
  #scene!: Scene;
  #rows!: Layer;

  constructor() {
    super();
    this.buckets = 30;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#training.value?.pause();
  }

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (changes.has('data')) {
      this.#scene = new Scene(this.data.columns, this.data.extent, this.data.middle);
      this.#scene.addEventListener('box', () => this.requestUpdate());
      this.#rows = rowsPicture(this.data);
    }
    if (changes.size > 0) this.#restart();
  }

  #restart(): void {
    const { data, buckets } = this;
    this.#training.value?.pause();
    this.#training.run('Indexing the rows', ({ signal }) =>
      withWorker(AbortSignal.any([signal, data.lifetime]), async (tasks) => {
        const training = await new tasks.Training(data.table, data.extent, buckets);
        return new Playback(training, await training.look(), () => this.requestUpdate());
      }),
    );
  }

  protected override render(): TemplateResult {
    const playback = this.#training.value;
    const toggle = (): unknown => (playback?.isPlaying ? playback.pause() : playback?.play());
    return html`<div class="row">
        ${choice('Budget', BUCKETS, this.buckets, (chosen) => (this.buckets = chosen))}
        <div class="joined">
          <button class="primary" @click=${toggle}>
            ${playback?.isPlaying ? 'Pause' : 'Play'}
          </button>
          <button @click=${() => playback?.step()}>Step</button>
          <button @click=${() => playback?.shift()}>Shift workload</button>
          <button @click=${() => this.#restart()}>Restart</button>
        </div>
        ${tools(this.#scene)}
      </div>
      <div class="row">
        ${limits(this.#scene)}
        <button @click=${() => playback?.step(this.#scene.box)}>Run this box</button>
        <span class="key ask">The query</span>
        <span class="key new">Drilled</span>
        <span class="key gone">Merged away</span>
      </div>
      ${this.#training.status()} ${playback ? this.#panes(playback) : nothing}`;
  }

  #panes(playback: Playback): TemplateResult {
    const { snapshot, history, shifts, error } = playback;
    return html`${error ? html`<p class="problem" role="alert">${error.message}</p>` : nothing}
      <div class="panes">
        ${LEARNERS.map((_, at) => this.#learner(playback, at))}
        <section class="pane">
          <header>
            <h2>Error after <span data-figure="Steps">${whole(snapshot.steps)}</span> queries</h2>
            <span class="note">on unseen queries; 100% is an even spread</span>
          </header>
          <fitted-chart
            .draw=${guard([history, shifts], () => errorCurves(history, shifts))}
          ></fitted-chart>
        </section>
        ${queueOf(snapshot)} ${snapshot.learners.map(({ bytes }, at) => this.#download(bytes, at))}
      </div>`;
  }

  #download(bytes: Bytes, at: number): TemplateResult {
    const { title, colour } = LEARNERS[at];
    const { box, columns } = this.#scene;
    const panel = (): TemplateResult => {
      const saved = savedAs(this.data.file, title, bytes);
      return html`<download-panel
        .stored=${saved}
        .code=${loadingCode(saved, box, columns)}
      ></download-panel>`;
    };
    return html`<section class="pane ${colour}">
      <h2>${title}, as it stands</h2>
      ${guard([bytes, box], panel)}
    </section>`;
  }

  #learner(playback: Playback, at: number): TemplateResult {
    const { title, order, colour } = LEARNERS[at];
    const { learners, queue } = playback.snapshot;
    const { buckets, ran, drilled, merged, error } = learners[at];
    const waiting = title === 'BQHist' ? queue.map(({ box }) => box) : [];
    const layers = (): Layer[] => [
      this.#rows,
      outlines(waiting, 'muted', { opacity: 0.5, dash: [1, 2] }),
      outlines(buckets, colour, { fill: 0.06 }),
      outlines(merged, 'text', { dash: [5, 3], width: 1.5 }),
      outlines(drilled, 'new', { fill: 0.35, width: 2 }),
      outlines(ran ? [ran.box] : [], 'ask', { width: 2 }),
    ];
    return html`<section class="pane ${colour}">
      <header>
        <h2>${title}</h2>
        <span class="note">${order}</span>
      </header>
      <range-plane
        .scene=${this.#scene}
        .label="The buckets of ${title}. Enter runs the box"
        .layers=${guard([learners], layers)}
        @drawn=${() => playback.step(this.#scene.box)}
      ></range-plane>
      <dl class="figures">
        ${figure('Error', percent(error))}
        ${figure('Buckets', whole(buckets.length), `${drilled.length} new, ${merged.length} gone`)}
        ${figure('Expected', ran ? whole(ran.estimate) : '–', ran && `of query ${ran.serial}`)}
        ${figure('Returned', ran ? whole(ran.count) : '–')}
      </dl>
    </section>`;
  }
}

function queueOf({ queue }: Snapshot): TemplateResult {
  const hottest = queue[0].hotness || 1;
  return html`<section class="pane">
    <header>
      <h2>BQHist's queue</h2>
      <span class="note">the hottest of ${queue.length}, which are dotted above</span>
    </header>
    <ol class="queue">
      ${queue.slice(0, QUEUE_SHOWN).map(
        ({ serial, hotness }) =>
          html`<li>
            <span>Query ${serial}</span>
            <meter aria-label="Hotness" value=${hotness / hottest}></meter>
          </li>`,
      )}
    </ol>
    <p class="note">A query is hot if it overlaps many others, so its rows teach the most.</p>
  </section>`;
}

customElements.define('feedback-view', FeedbackView);
