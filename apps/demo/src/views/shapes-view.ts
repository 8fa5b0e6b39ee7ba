import { html, type TemplateResult } from 'lit';
import { centreBuckets, faded, rowsPicture } from '../plane/map-layers.js';
import { dataPane, type DataPicture } from './data-pane.js';
import type { Picture } from './method-pane.js';
import { SideBySide } from './side-by-side.js';

/** Lines and polygons: their summary beside the shapes themselves. */
class ShapesView extends SideBySide {
  protected readonly budgets = { all: [256, 512, 1024, 2048, 4096, 16_384], first: 4096 };
  #summary!: Picture;
  #shapes!: DataPicture;

  protected prepare(): void {
    const shapes = rowsPicture(this.data);
    this.#summary = {
      label: 'The shapes, and the buckets over them',
      layersOf: (summary) => [faded(shapes), centreBuckets(summary?.buckets() ?? [])],
      legend: html`<p class="note">
        Each bucket keeps the number of shapes that are centred in it, and their sizes.
      </p>`,
    };
    this.#shapes = {
      label: 'The shapes',
      layers: [shapes],
      legend: html`<p class="note">
        A shape counts if its bounding box meets yours, as it does in a spatial index.
      </p>`,
    };
  }

  protected panes(): TemplateResult {
    const { data, scene, watcher } = this;
    return html`${this.methodPane(0, 'shapes', this.summaryHeading(), this.#summary)}
    ${dataPane(data, scene, watcher.question, this.#shapes)}`;
  }
}

customElements.define('shapes-view', ShapesView);
