import type { Estimate } from '@rangecast/table/facets';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import '../ui/download-panel.js';
import { PageElement, WATCHED } from '../ui/element.js';
import { counted } from '../ui/format.js';
import './brush-chart.js';
import './check-list.js';
import { filterCode } from './code.js';
import { estimate, type Counts } from './estimate.js';
import { facetsOf, isList, type Facet } from './facets.js';
import { costs, totals, type Update } from './headline.js';
import { choose, NO_SELECTION, whereOf, type Choice, type Selection } from './selection.js';
import type { Summarised } from './tables.js';
import { TrueCounts } from './true-counts.js';

/** A wide table's columns are shown this many at a time, which keeps a frame short. */
const PAGE = 11;

/** A filter panel whose every number comes from a table summary, as the pointer moves. */
export class FilterPanel extends PageElement {
  static override properties = { summarised: WATCHED, selection: WATCHED, columns: WATCHED };
  declare summarised: Summarised;
  /** The selection that it starts with. */
  declare opening: Selection;
  declare selection: Selection;
  /** How many are shown. */
  declare columns: number;

  readonly #truth = new TrueCounts(this);
  #facets: readonly Facet[] = [];
  #estimates!: Counts<Estimate>;
  #update!: Update;

  constructor() {
    super();
    this.columns = PAGE;
  }

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (!this.hasUpdated) this.selection = this.opening;
    if (changes.size === 0) return;
    const { selection, summarised } = this;
    const { summary } = summarised;
    if (changes.has('summarised') || changes.has('columns')) {
      this.#facets = facetsOf(summary, this.columns);
    }
    const start = performance.now();
    this.#estimates = estimate(summary, this.#facets, selection);
    this.#update = {
      milliseconds: performance.now() - start,
      counts: 1 + this.#estimates.facets.flat().length,
      isFirst: !this.hasUpdated,
    };
    this.#truth.ask({ facets: this.#facets, selection });
  }

  /** Lets go of the rows. A panel that is only behind another tab keeps them. */
  close(): void {
    this.#truth.close();
  }

  protected override render(): TemplateResult {
    const { summarised, selection } = this;
    const { summary, rows, notes = [] } = summarised;
    const { counts, isBehind } = this.#truth;
    const { total, facets } = this.#estimates;
    const hidden = summary.columns.length - this.#facets.length;
    const truth = { count: counts?.total, isBehind, offer: rows && this.#truth.offer(rows) };
    return html`<div class="headline pane" data-behind=${isBehind}>
        ${totals(summary.rows, total, truth)} ${costs(summarised, this.#update)}
      </div>
      <div class="row advice">
        <p>
          Tick a value, or drag across a histogram.
          <span class="wide-only">Every estimate comes from the summary alone.</span>
          ${counts ? html`<span class="truth">Orange marks the true counts.</span>` : nothing}
        </p>
        <button @click=${() => (this.selection = NO_SELECTION)}>Clear the filter</button>
      </div>
      ${notes.map((note) => html`<p class="note" data-figure="Note">${note}</p>`)}
      <div class="facets" data-behind=${isBehind}>
        ${this.#facets.map((facet, at) => this.#facet(facet, facets[at], counts?.facets[at]))}
        <section class="pane">
          <h2>This filter as code</h2>
          <download-panel
            .stored=${summarised}
            .code=${filterCode(summarised.fileName, whereOf(selection))}
          ></download-panel>
          <a href="manual/docs/guides/filter-panel.html">Guide: build a filter panel</a>
        </section>
      </div>
      ${
        hidden > 0
          ? html`<button @click=${() => (this.columns += PAGE)}>
              Show ${counted(Math.min(hidden, PAGE), 'more column')}
            </button>`
          : nothing
      }`;
  }

  #facet(facet: Facet, estimates: readonly Estimate[], truths?: readonly number[]): TemplateResult {
    const onChoose = (choice?: Choice): void => {
      this.selection = choose(this.selection, facet.name, choice);
    };
    const shown = { facet, estimates, truths, choice: this.selection.get(facet.name), onChoose };
    return isList(facet)
      ? html`<check-list class="pane" .shown=${shown}></check-list>`
      : html`<brush-chart class="pane" .shown=${shown}></brush-chart>`;
  }
}

customElements.define('filter-panel', FilterPanel);
