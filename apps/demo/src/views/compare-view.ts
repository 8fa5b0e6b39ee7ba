import { proxy } from 'comlink';
import { html, type PropertyValues, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Dataset } from '../data/dataset.js';
import { TRAINING_QUERIES } from '../methods.js';
import { choice } from '../ui/controls.js';
import { PageElement, WATCHED } from '../ui/element.js';
import { percent, size } from '../ui/format.js';
import { Job } from '../ui/job.js';
import type { Score } from '../worker/compare.js';
import { inWorker } from '../worker/spawn.js';
import { errorByBytes, swatchOf } from './plots.js';
import { ranked, type Series } from './series.js';

const BUDGETS = [512, 1024, 2048, 4096, 8192];

/** Every method at every budget, scored on the same queries. */
class CompareView extends PageElement {
  static override properties = { data: WATCHED, only: WATCHED, scores: WATCHED };
  declare data: Dataset;
  /** The one column to compare on, in place of both. */
  declare only: number | undefined;
  declare scores: readonly Score[];

  readonly #scoring = new Job<unknown>(this);

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (changes.has('data')) this.only = undefined;
    else if (!changes.has('only')) return;
    const { table, lifetime } = this.data;
    const pick = <Item>(items: Item[]): Item[] => items.filter((_, d) => d === (this.only ?? d));
    const rows = {
      columns: pick(table.columns),
      names: pick(table.names),
      kinds: pick(table.kinds),
    };
    this.#scoring.run('Scoring', ({ signal, onProgress }) => {
      this.scores = [];
      const onScore = (score: Score, done: number): void => {
        if (signal.aborted) return;
        this.scores = [...this.scores, score];
        onProgress(done);
      };
      return inWorker(AbortSignal.any([signal, lifetime]), (tasks) =>
        tasks.compare(rows, BUDGETS, proxy(onScore)),
      );
    });
  }

  protected override render(): TemplateResult {
    const { names } = this.data.table;
    const singles = names.length > 1 ? names.map((name, d) => [d, `${name} alone`] as const) : [];
    const series = ranked(this.scores);
    const choices = [[undefined, names.join(' and ')] as const, ...singles];
    return html`<div class="row">
        ${choice<number | undefined>('Queries on', choices, this.only, (d) => (this.only = d))}
        <span class="line static">Rangecast, from the table</span>
        <span class="line feedback">Rangecast, from ${TRAINING_QUERIES} other queries</span>
        <span class="line baseline">Baselines</span>
      </div>
      ${this.#scoring.status()}
      <div class="panes">
        <div class="pane">${this.#table(series)}</div>
        <div class="pane">
          <fitted-chart
            .draw=${guard([this.scores], () => errorByBytes(series, BUDGETS))}
          ></fitted-chart>
        </div>
      </div>`;
  }

  #table(all: readonly Series[]): TemplateResult {
    const { scores } = this;
    const leastAt = BUDGETS.map((bytes) =>
      Math.min(...scores.flatMap(({ budget, error }) => (budget === bytes ? (error ?? []) : []))),
    );
    const row = (series: Series): TemplateResult => {
      const { method, colour } = series;
      const cells = series.scores.map(({ error, refusal }, at) =>
        error === undefined
          ? html`<td title=${refusal}>–</td>`
          : html`<td class=${error <= leastAt[at] ? 'best' : ''}>${percent(error)}</td>`,
      );
      return html`<tr>
        <th scope="row">${guard([method, colour], () => swatchOf(series))}${method}</th>
        ${cells}
      </tr>`;
    };
    return html`<table class="scores">
      <caption>
        Mean relative error on boxes around the rows, with the best at ${size(Math.max(...BUDGETS))}
        first. The least at each budget is in bold, and a dash is a budget that the method refuses.
      </caption>
      <tr>
        <th scope="col">Method</th>
        ${BUDGETS.map((bytes) => html`<th scope="col">${size(bytes)}</th>`)}
      </tr>
      ${all.map(row)}
    </table>`;
  }
}

customElements.define('compare-view', CompareView);
