// The map view and the column view: two methods on one dataset, asked about one box.
import { html, type PropertyValues, type TemplateResult } from 'lit';
import type { Dataset } from '../data/dataset.js';
import { COLUMN_PRESETS, MAP_PRESETS } from '../methods.js';
import { distribution } from '../plane/column-layers.js';
import { bucketOutlines, points } from '../plane/map-layers.js';
import { Scene } from '../plane/scene.js';
import { limits, tools } from '../plane/toolbar.js';
import { budgetChoice } from '../ui/controls.js';
import { PageElement, WATCHED } from '../ui/element.js';
import './method-pane.js';
import type { PaneContext } from './method-pane.js';
import { BoxWatcher } from './box-watcher.js';

abstract class SideBySide extends PageElement {
  static override properties = { data: WATCHED, bytes: WATCHED };
  declare data: Dataset;
  declare bytes: number | undefined;

  protected abstract readonly budgets: { all: readonly number[]; first: number };
  protected abstract readonly firstMethods: readonly [string, string];
  protected abstract picture(dataset: Dataset): Pick<PaneContext, 'presets' | 'layersOf'>;

  #context!: PaneContext;
  #watcher!: BoxWatcher;

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (!changes.has('data')) return;
    const { data: dataset } = this;
    const scene = new Scene(dataset.columns, dataset.extent, dataset.middle);
    this.#context = { dataset, scene, ...this.picture(dataset) };
    this.#watcher = new BoxWatcher(this, scene, dataset);
  }

  protected override render(): TemplateResult {
    const { scene } = this.#context;
    const { budgets, bytes = budgets.first } = this;
    return html`<div class="row">
        ${budgetChoice(budgets.all, bytes, (chosen) => (this.bytes = chosen))} ${tools(scene)}
        ${limits(scene)}
      </div>
      <div class="panes">
        ${(['first', 'second'] as const).map(
          (colour, at) =>
            html`<method-pane
              class="pane ${colour}"
              .colour=${colour}
              .context=${this.#context}
              .method=${this.firstMethods[at]}
              .bytes=${bytes}
              .question=${this.#watcher.question}
            ></method-pane>`,
        )}
      </div>`;
  }
}

class MapView extends SideBySide {
  protected readonly budgets = { all: [256, 1024, 2048, 4096, 16_384, 32_768], first: 4096 };
  protected readonly firstMethods = ['compact', 'hotspot'] as const;

  protected picture(dataset: Dataset): Pick<PaneContext, 'presets' | 'layersOf'> {
    const rows = points(dataset);
    return {
      presets: MAP_PRESETS,
      layersOf: (histogram, colour) => [rows, bucketOutlines(histogram?.buckets() ?? [], colour)],
    };
  }
}

class ColumnView extends SideBySide {
  protected readonly budgets = { all: [128, 256, 512, 1024, 2048, 4096], first: 256 };
  protected readonly firstMethods = ['spline', 'equi-sum'] as const;

  protected picture(dataset: Dataset): Pick<PaneContext, 'presets' | 'layersOf'> {
    const layerOf = distribution(dataset);
    return { presets: COLUMN_PRESETS, layersOf: (spline, colour) => [layerOf(spline, colour)] };
  }
}

customElements.define('map-view', MapView);
customElements.define('column-view', ColumnView);
