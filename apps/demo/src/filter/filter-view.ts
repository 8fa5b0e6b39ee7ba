import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { remedies } from '../data/refusal.js';
import { budgetChoice, choice } from '../ui/controls.js';
import { PageElement, WATCHED } from '../ui/element.js';
import { fileButton, type OnFiles } from '../ui/files.js';
import { Job } from '../ui/job.js';
import type { Settings } from '../worker/read.js';
import './filter-panel.js';
import type { FilterPanel } from './filter-panel.js';
import { NO_SELECTION } from './selection.js';
import { FIRST_BUDGET, FLIGHTS, type Summarised, type Table } from './tables.js';

interface Request {
  readonly table: Table;
  readonly bytes: number;
  readonly settings: Settings;
}

/** The opening view: the choice of a table and of its summary's size, above their filter panel. */
class FilterView extends PageElement {
  static override properties = { own: WATCHED };
  /** The user's last table. */
  declare own: Table | undefined;
  declare onFiles: OnFiles;

  readonly #opening = new Job<void>(this);
  #asked: Request = { table: FLIGHTS, bytes: FIRST_BUDGET, settings: {} };
  /** The last table that opened. One that cannot be leaves it in place. */
  #shown: (Request & { readonly summarised: Summarised }) | undefined;
  /** The user's last table that opened, which stays in the list if a later one does not. */
  #lastOwn: Table | undefined;
  /** How each table was last opened, so that it keeps its budget. */
  readonly #lastRequests = new WeakMap<Table, Request>();

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (changes.has('own') || !this.hasUpdated) this.#openTable(this.own ?? FLIGHTS);
  }

  protected override render(): TemplateResult {
    const [asked, shown] = [this.#asked, this.#shown];
    const current = this.#opening.isRunning || !shown ? asked : shown;
    const { table, bytes } = current;
    const tables = new Set([FLIGHTS, this.#lastOwn ?? table, table, this.own ?? table]);
    const choices = Array.from(tables, (each) => [each, each.title] as const);
    const resize = (chosen: number): void => this.#open({ ...current, bytes: chosen });
    const settle = (more: Settings): void => {
      const kinds = { ...asked.settings.kinds, ...more.kinds };
      this.#open({ ...asked, settings: { ...asked.settings, ...more, kinds } });
    };
    return html`<div class="row sources">
        ${choice('Data', choices, table, (chosen) => this.#openTable(chosen))}
        ${table.budgets.length > 0 ? budgetChoice(table.budgets, bytes, resize) : nothing}
        ${fileButton(this.onFiles)}
      </div>
      <div class="opening">${this.#opening.status()} ${remedies(this.#opening.error, settle)}</div>
      ${
        shown &&
        keyed(
          shown.table,
          html`<filter-panel
            .opening=${shown.table.selection ?? NO_SELECTION}
            .summarised=${shown.summarised}
          ></filter-panel>`,
        )
      }`;
  }

  dismiss(): void {
    if (this.#shown) this.#opening.clear();
  }

  #openTable(table: Table): void {
    this.#open(this.#lastRequests.get(table) ?? { table, bytes: FIRST_BUDGET, settings: {} });
  }

  #open(request: Request): void {
    const { table, bytes, settings } = (this.#asked = request);
    this.#opening.run('Opening', async (context) => {
      const summarised = await table.summarise({ bytes, settings }, context);
      context.signal.throwIfAborted();
      this.#lastRequests.set(table, request);
      if (table !== FLIGHTS) this.#lastOwn = table;
      if (table !== this.#shown?.table) this.querySelector<FilterPanel>('filter-panel')?.close();
      this.#shown = { ...request, summarised };
    });
  }
}

customElements.define('filter-view', FilterView);
