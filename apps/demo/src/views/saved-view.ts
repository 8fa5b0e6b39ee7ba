import type { Box, Bucket, Histogram } from '@rangecast/core';
import { countsShapes } from '@rangecast/core/internal';
import { union } from '@rangecast/geometry';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { readerFor, type Dataset } from '../data/dataset.js';
import type { Saved } from '../data/saved.js';
import type { Source } from '../data/source.js';
import { distribution } from '../plane/column-layers.js';
import type { Layer } from '../plane/frame.js';
import { bucketOutlines, bucketShades, rowsPicture } from '../plane/map-layers.js';
import '../plane/plane.js';
import { Scene } from '../plane/scene.js';
import { limits, tools } from '../plane/toolbar.js';
import { boxOf } from '../sides.js';
import { PageElement, WATCHED } from '../ui/element.js';
import { counted } from '../ui/format.js';
import { Job } from '../ui/job.js';
import { aggregates, answers } from './answers.js';
import { BoxWatcher } from './box-watcher.js';

function extentOf({ columns }: Histogram, buckets: readonly Bucket[]): Box {
  if (buckets.length === 0) return boxOf(columns.map(() => [0, 1]));
  return buckets.reduce<Box>(union, buckets[0]);
}

function layersOf(histogram: Histogram, buckets: Bucket[], dataset?: Dataset): Layer[] {
  if (histogram.dimensions === 1) return [distribution(dataset)(histogram)];
  return [dataset ? rowsPicture(dataset) : bucketShades(buckets), bucketOutlines(buckets, 'first')];
}

/** A histogram from a file. It can be held against the open data, if that has its columns. */
class SavedView extends PageElement {
  static override properties = { saved: WATCHED, source: WATCHED };
  declare saved: Saved;
  declare source: Source | undefined;

  readonly #rows = new Job<Dataset>(this);
  #shown: Dataset | undefined;
  #buckets: Bucket[] = [];
  #layers: Layer[] = [];
  #scene!: Scene;
  #watcher!: BoxWatcher;

  protected override willUpdate(changes: PropertyValues<this>): void {
    const { histogram } = this.saved;
    if (changes.size > 0) this.#rows.clear();
    if (changes.has('saved')) {
      this.#buckets = histogram.buckets();
      this.#scene = new Scene(histogram.columns, extentOf(histogram, this.#buckets));
    } else if (this.#shown === this.#rows.value) return;
    this.#shown = this.#rows.value;
    this.#layers = layersOf(histogram, this.#buckets, this.#shown);
    this.#watcher = new BoxWatcher(this, this.#scene, this.#shown);
  }

  protected override render(): TemplateResult {
    const { fileName, bytes, histogram } = this.saved;
    const { question } = this.#watcher;
    const sizes = [
      counted(histogram.rows, countsShapes(histogram) ? 'shape' : 'row'),
      counted(this.#buckets.length, 'bucket'),
      counted(bytes.length, 'byte'),
    ];
    return html`<div class="row">${tools(this.#scene)} ${limits(this.#scene)}</div>
      <section class="pane first alone">
        <header>
          <h2>${fileName}</h2>
          <span class="note" data-figure="Summary">${[histogram.kind, ...sizes].join(' · ')}</span>
        </header>
        <div class="answers">${question ? answers(histogram, question) : nothing}</div>
        <range-plane
          .scene=${this.#scene}
          .layers=${this.#layers}
          .label=${'The buckets'}
        ></range-plane>
        ${question ? aggregates(histogram, question, this.#scene.columns[0]) : nothing}
        ${this.#offer()} ${this.#rows.status()}
      </section>`;
  }

  /** Only the user knows whether columns of the same names are the same rows, so it is offered. */
  #offer(): TemplateResult | typeof nothing {
    const { source, saved } = this;
    if (this.#shown) return nothing;
    const read = source && readerFor(saved.histogram, source);
    if (read) {
      const check = (): void => this.#rows.run('Reading', read);
      return html`<p><button @click=${check}>Check against ${source.file.name}</button></p>`;
    }
    return html`<p class="note">
      ${
        countsShapes(saved.histogram)
          ? "The buckets hold the shapes' centres. A shape counts if it meets the box."
          : 'Open the data that it came from to see true counts.'
      }
    </p>`;
  }
}

customElements.define('saved-view', SavedView);
