import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { cache } from 'lit/directives/cache.js';
import { readerFor, type Dataset } from '../data/dataset.js';
import { Opener } from '../data/opener.js';
import { BUNDLED, ownFile, type Origin } from '../data/origins.js';
import type { Saved } from '../data/saved.js';
import type { Source } from '../data/source.js';
import { PageElement, WATCHED } from '../ui/element.js';
import { fileButton, type OnFiles } from '../ui/files.js';
import { Job } from '../ui/job.js';
import './column-view.js';
import { columnChoices, dataChoice, description } from './data-row.js';
import './map-view.js';
import './saved-view.js';
import './shapes-view.js';
import { VIEWS, type Introduction, type View } from './views.js';

const SAVED: Introduction = {
  advice: 'A histogram from a file. Drag a box to ask it.',
  manual: ['format', 'About saved files'],
};

function variantOf(view: View, source: Source | undefined): View {
  return source?.hasShapes ? (view.forShapes ?? view) : view;
}

function suits(view: View, source: Source): boolean {
  return source.columns.length >= variantOf(view, source).needs;
}

function introduce({ advice, manual: [page, text] }: Introduction): TemplateResult {
  return html`<p class="advice">${advice} <a href="manual/docs/${page}.html">${text}</a></p>`;
}

function explainLack({ needs }: View, source: Source): TemplateResult {
  const others = VIEWS.filter((view) => suits(view, source)).map(({ title }) => title);
  return html`<p>
    This view needs ${needs > 1 ? 'two columns' : 'a column'} of numbers or dates.
    ${source.file.name} can be shown in ${new Intl.ListFormat('en-GB').format(others)}.
  </p>`;
}

/** The views of histograms, which share a choice of data and of columns. */
class HistogramViews extends PageElement {
  static override properties = { view: WATCHED, file: WATCHED, saved: WATCHED };
  /** With none, the saved histogram is shown. */
  declare view: View | undefined;
  /** The user's last file of data. */
  declare file: File | undefined;
  declare saved: Saved | undefined;
  declare onFiles: OnFiles;
  /** Asks for another view's tab. */
  declare onShow: (view: View) => void;

  readonly #opener = new Opener(this, (origin, source) => this.#welcome(origin, source));
  readonly #preparing = new Job<unknown>(this);
  /** The user's last file that opened, which stays in the list while a bundled one is shown. */
  #own: Origin | undefined;
  /** Whether the tab was chosen after the file was, so that the file must not change it. */
  #isTabChosen = false;

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (changes.has('file') || !this.hasUpdated) {
      this.#opener.open(this.file ? ownFile(this.file) : BUNDLED[0]);
    }
    if (changes.size > 0) this.#isTabChosen = !this.hasUpdated || changes.has('view');
    if (!changes.has('view')) return;
    if (this.view?.prepare) this.#preparing.run('Loading', this.view.prepare);
    else this.#preparing.clear();
  }

  dismiss(): void {
    this.#opener.dismiss();
  }

  protected override render(): TemplateResult {
    const opener = this.#opener;
    const { source } = opener;
    const view = this.view && variantOf(this.view, source);
    const dataset = view && source && suits(view, source) ? opener.dataset(view.reads) : undefined;
    return html`<div class="row sources">
        ${dataChoice(opener, this.#own)} ${columnChoices(opener, view?.reads)}
        ${fileButton(this.onFiles)}
      </div>
      <div class="status">
        ${opener.status(view?.reads)}
        ${dataset && source ? description(dataset, source.hasShapes) : nothing}
      </div>
      ${introduce(view ?? SAVED)} ${this.#preparing.status()} ${cache(this.#body(view, dataset))}`;
  }

  #body(view: View | undefined, dataset: Dataset | undefined): TemplateResult | typeof nothing {
    const { source } = this.#opener;
    if (!view) return html`<saved-view .saved=${this.saved} .source=${source}></saved-view>`;
    if (source && !suits(view, source)) return explainLack(view, source);
    return dataset ? view.render(dataset) : nothing;
  }

  /** Moves to a view that can show the user's new file, unless this one can. */
  #welcome(origin: Origin, source: Source): void {
    if (BUNDLED.includes(origin)) return;
    this.#own = origin;
    const { view, saved } = this;
    const canStay = view ? suits(view, source) : saved && readerFor(saved.histogram, source);
    if (canStay || this.#isTabChosen || !this.isConnected) return;
    this.onShow(VIEWS.filter((each) => suits(each, source))[0]);
  }
}

customElements.define('histogram-views', HistogramViews);
