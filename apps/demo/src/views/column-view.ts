import type { Box, Histogram } from '@rangecast/core';
import { html, type TemplateResult } from 'lit';
import { COLUMN_PRESETS } from '../methods.js';
import { distribution } from '../plane/column-layers.js';
import type { Picture } from './method-pane.js';
import { COLOURS, SideBySide } from './side-by-side.js';
import { rangesAcross, typicalRange } from './typical-range.js';

/** One column's distribution, with two splines of it. */
class ColumnView extends SideBySide {
  protected readonly budgets = { all: [128, 256, 512, 1024, 2048, 4096], first: 256 };
  readonly #methods = ['spline', 'equi-sum'];
  #pictures!: Picture[];
  /** The box that the scene began with, and each pane's histogram of this data. */
  #opening!: { readonly box: Box; readonly histograms: (Histogram | undefined)[] };

  protected prepare(): void {
    const layerOf = distribution(this.data);
    this.#pictures = COLOURS.map((colour) => ({
      label: "The rows as bars, and the histogram's line over them",
      layersOf: (spline) => [layerOf(spline, colour)],
    }));
    this.#opening = { box: this.scene.box, histograms: [] };
  }

  /** Once both are built, moves to a range that is fair to both, unless the user has chosen one. */
  protected override async onBuilt(histogram: Histogram, at: number): Promise<void> {
    const { scene, data } = this;
    const { box, histograms } = this.#opening;
    histograms[at] = histogram;
    const [first, second] = histograms;
    if (!first || !second || scene.box !== box) return;
    const ranges = rangesAcross(scene);
    const typical = typicalRange(ranges, await data.truth.counts(ranges), first, second);
    if (typical && scene.box === box) scene.setBox(typical);
  }

  protected panes(): TemplateResult {
    return html`${this.#methods.map((method, at) => {
      const heading = this.methodChoice(COLUMN_PRESETS, this.#methods, at);
      return this.methodPane(at, method, heading, this.#pictures[at]);
    })}`;
  }
}

customElements.define('column-view', ColumnView);
