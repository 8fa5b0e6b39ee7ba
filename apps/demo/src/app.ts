import { html, nothing, type TemplateResult } from 'lit';
import { cache } from 'lit/directives/cache.js';
import { Opener } from './data/opener.js';
import { BUNDLED, ownFile, type Origin } from './data/origins.js';
import { isHistogram, openSaved, type Saved } from './data/saved.js';
import type { Source } from './data/source.js';
import { choice } from './ui/controls.js';
import { PageElement, WATCHED } from './ui/element.js';
import { fileButton, listenForDrops } from './ui/files.js';
import { Job } from './ui/job.js';
import { tabs } from './ui/tabs.js';
import { VIEWS, type View } from './views/views.js';
import './views/saved-view.js';

/** The page: the choice of data and columns, and the tabs. A saved histogram has the last tab. */
class DemoApp extends PageElement {
  static override properties = { tab: WATCHED, saved: WATCHED };
  declare tab: number;
  declare saved: Saved | undefined;

  readonly #opener = new Opener(this, (origin, source) => this.#welcome(origin, source));
  readonly #receiving = new Job<void>(this);
  readonly #preparing = new Job<unknown>(this);
  /** The user's last file, which stays in the list while a bundled one is shown. */
  #own: Origin | undefined;

  constructor() {
    super();
    this.tab = 0;
    this.#opener.open(BUNDLED[0]);
    listenForDrops(this.#receive);
  }

  protected override render(): TemplateResult {
    const view = VIEWS.at(this.tab);
    const titles = [...VIEWS.map(({ title }) => title), ...(this.saved ? ['Saved'] : [])];
    const content = view ? this.#view(view) : this.#savedView();
    return html`<div class="row sources">
        ${this.#dataChoice()} ${this.#columnChoices(view?.reads)}
        ${fileButton('Open your own file', this.#receive)}
        <span class="note"> or drop CSV, JSON, Parquet or a histogram. Nothing is uploaded. </span>
      </div>
      <div class="status">${this.#receiving.status()} ${this.#opener.status(view?.reads)}</div>
      ${tabs(titles, this.tab, (at) => this.#show(at))}
      <div id="panel" role="tabpanel" aria-label=${titles[this.tab]}>
        <p class="advice">${view?.advice ?? 'A histogram from a file. Drag a box to ask it.'}</p>
        ${this.#preparing.status()} ${cache(content)}
      </div>`;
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
      this.#receiving.clear();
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

  #show(tab: number): void {
    this.tab = tab;
    const prepare = VIEWS.at(tab)?.prepare;
    if (prepare) this.#preparing.run('Loading', prepare);
    else this.#preparing.clear();
  }

  /** Moves to a view that can show new data, unless this one can. */
  #welcome(origin: Origin, { columns }: Source): void {
    if (!BUNDLED.includes(origin)) this.#own = origin;
    const suits = ({ needsTwoColumns }: View): boolean => !needsTwoColumns || columns.length > 1;
    const isSaved = this.saved?.histogram.columns.every(({ name }) =>
      columns.some((column) => column.name === name),
    );
    const view = VIEWS.at(this.tab);
    if (!(view ? suits(view) : isSaved)) this.#show(VIEWS.findIndex(suits));
  }

  readonly #receive = (files: File[]): void => {
    if (files.length === 0) return;
    this.#opener.dismiss();
    this.#receiving.run('Opening', async () => {
      const [file] = files;
      if (files.length > 1)
        throw new Error(`${files.length} files were given; give one at a time.`);
      if (await isHistogram(file)) {
        this.saved = await openSaved(file);
        this.#show(VIEWS.length);
      } else this.#opener.open(ownFile(file));
    });
  };
}

customElements.define('demo-app', DemoApp);
