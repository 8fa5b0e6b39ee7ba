import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { cache } from 'lit/directives/cache.js';
import { Opener } from '../data/opener.js';
import { BUNDLED, ownFile, type Origin } from '../data/origins.js';
import type { Saved } from '../data/saved.js';
import type { Source } from '../data/source.js';
import { choice } from '../ui/controls.js';
import { PageElement, WATCHED } from '../ui/element.js';
import { fileButton, type OnFiles } from '../ui/files.js';
import { Job } from '../ui/job.js';
import './saved-view.js';
import './side-by-side.js';
import { VIEWS, type View } from './views.js';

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

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (changes.has('file') || !this.hasUpdated) {
      this.#opener.open(this.file ? ownFile(this.file) : BUNDLED[0]);
    }
    if (!changes.has('view')) return;
    if (this.view?.prepare) this.#preparing.run('Loading', this.view.prepare);
    else this.#preparing.clear();
  }

  dismiss(): void {
    this.#opener.dismiss();
  }

  protected override render(): TemplateResult {
    const { view } = this;
    return html`<div class="row sources">
        ${this.#dataChoice()} ${this.#columnChoices(view?.reads)} ${fileButton(this.onFiles)}
      </div>
      <div class="status">${this.#opener.status(view?.reads)}</div>
      <p class="advice">${view?.advice ?? 'A histogram from a file. Drag a box to ask it.'}</p>
      ${this.#preparing.status()} ${cache(view ? this.#view(view) : this.#savedView())}`;
  }

  #view({ reads, needsTwoColumns, render }: View): TemplateResult | typeof nothing {
    const dataset = this.#opener.dataset(reads);
    if (!dataset) return nothing;
    if (!needsTwoColumns || dataset.columns.length > 1) return render(dataset);
    return html`<p>
      This view needs two columns of numbers or dates. Column and Compare take one.
    </p>`;
  }

  #savedView(): TemplateResult {
    return html`<saved-view .saved=${this.saved} .source=${this.#opener.source}></saved-view>`;
  }

  #dataChoice(): TemplateResult {
    const { origin } = this.#opener;
    const origins = new Set([...BUNDLED, ...(this.#own ? [this.#own] : []), origin]);
    const choices = Array.from(origins, (each) => [each, each?.title ?? 'None'] as const);
    return choice('Data', choices, origin, (chosen) => {
      if (chosen) this.#opener.open(chosen);
    });
  }

  #columnChoices(reads: View['reads'] | undefined): TemplateResult[] {
    const opener = this.#opener;
    const { source, pair, single } = opener;
    if (!source || !single || !reads) return [];
    const choices = source.columns.map((column) => [column, column.name] as const);
    if (reads === 'single') {
      return [choice('Column', choices, single, (column) => opener.chooseSingle(column))];
    }
    // Choosing the other axis's column swaps the two.
    return pair.map((chosen, d) =>
      choice(['Across', 'Up'][d], choices, chosen, (column) =>
        opener.choosePair(pair.includes(column) ? pair.toReversed() : pair.with(d, column)),
      ),
    );
  }

  /** Moves to a view that can show new data, unless this one can. */
  #welcome(origin: Origin, { columns }: Source): void {
    if (!BUNDLED.includes(origin)) this.#own = origin;
    const suits = ({ needsTwoColumns }: View): boolean => !needsTwoColumns || columns.length > 1;
    const isSaved = this.saved?.histogram.columns.every(({ name }) =>
      columns.some((column) => column.name === name),
    );
    if (!(this.view ? suits(this.view) : isSaved)) this.onShow(VIEWS.filter(suits)[0]);
  }
}

customElements.define('histogram-views', HistogramViews);
