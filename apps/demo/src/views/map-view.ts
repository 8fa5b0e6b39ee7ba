import type { Compact } from '@rangecast/compact';
import { html, type TemplateResult } from 'lit';
import { cache } from 'lit/directives/cache.js';
import { MAP_PRESETS } from '../methods.js';
import { HeatMaps } from '../plane/heat-maps.js';
import { bucketOutlines, rowsPicture } from '../plane/map-layers.js';
import { toggle } from '../ui/controls.js';
import { WATCHED } from '../ui/element.js';
import { dataPane, type DataPicture } from './data-pane.js';
import './heat-legend.js';
import type { Picture } from './method-pane.js';
import { COLOURS, SideBySide } from './side-by-side.js';

const PICTURES = [
  [false, 'Heat map'],
  [true, 'Buckets'],
] as const;

/** Points: compact's heat map beside the rows' own, or two methods' buckets over the rows. */
class MapView extends SideBySide {
  static override properties = { ...SideBySide.properties, showsBuckets: WATCHED };
  declare showsBuckets: boolean | undefined;

  protected readonly budgets = { all: [256, 1024, 2048, 4096, 16_384, 32_768], first: 4096 };
  readonly #methods = ['compact', 'hotspot'];
  #buckets!: Picture[];
  #estimatedHeat!: Picture;
  #actualHeat!: DataPicture;

  protected prepare(): void {
    const rows = rowsPicture(this.data);
    this.#buckets = COLOURS.map((colour) => ({
      label: 'The rows, and the buckets over them',
      layersOf: (histogram) => [rows, bucketOutlines(histogram?.buckets() ?? [], colour)],
    }));
    const maps = new HeatMaps(this.data);
    const legend = (of: string): TemplateResult =>
      html`<heat-legend class="note" .maps=${maps} .of=${of}></heat-legend>`;
    this.#estimatedHeat = {
      label: 'A heat map from the summary',
      layersOf: (summary) => [maps.ofSummary(summary as Compact | undefined)],
      legend: legend('estimated'),
    };
    this.#actualHeat = {
      label: 'A heat map from the rows',
      layers: [maps.ofRows],
      legend: legend('actual'),
    };
  }

  protected override controls(): TemplateResult {
    return toggle('Picture', PICTURES, !!this.showsBuckets, (is) => (this.showsBuckets = is));
  }

  protected panes(): TemplateResult {
    const { data, scene, watcher } = this;
    const [first, second] = this.showsBuckets
      ? [this.#bucketPane(0), this.#bucketPane(1)]
      : [
          this.methodPane(0, 'compact', this.summaryHeading(), this.#estimatedHeat),
          dataPane(data, scene, watcher.question, this.#actualHeat),
        ];
    return html`${first}${cache(second)}`;
  }

  #bucketPane(at: number): TemplateResult {
    const heading = this.methodChoice(MAP_PRESETS, this.#methods, at);
    return this.methodPane(at, this.#methods[at], heading, this.#buckets[at]);
  }
}

customElements.define('map-view', MapView);
