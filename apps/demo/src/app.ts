import { kindOf } from '@rangecast/core';
import { html, nothing, type TemplateResult } from 'lit';
import { cache } from 'lit/directives/cache.js';
import type { Saved } from './data/saved.js';
import { isStored, readStored, type Stored } from './data/stored.js';
import './filter/filter-view.js';
import { savedTable, tableOfRows, type Table } from './filter/tables.js';
import { PageElement, WATCHED } from './ui/element.js';
import { listenForDrops } from './ui/files.js';
import { Job } from './ui/job.js';
import { tabs } from './ui/tabs.js';
import { VIEWS, type View } from './views/views.js';

const FILTER = 'Filter';
const SAVED = 'Saved';

/** A view that opens files. */
interface FileView extends HTMLElement {
  /** Gives up the file that it is opening, or forgets why it could not. */
  dismiss: () => void;
}

/** The page: its tabs, and the user's files, which it hands to the view that is shown. */
class DemoApp extends PageElement {
  static override properties = { tab: WATCHED, file: WATCHED, table: WATCHED, saved: WATCHED };
  declare tab: string;
  /** The user's last file of data. */
  declare file: File | undefined;
  /** The user's last table: that file, or a saved summary if one came after it. */
  declare table: Table | undefined;
  /** The user's last saved histogram, which has a tab of its own. */
  declare saved: Saved | undefined;

  readonly #receiving = new Job<void>(this);
  /** The histograms' code is most of the site, and the opening view does not wait for it. */
  readonly #histograms = new Job<unknown>(this);

  constructor() {
    super();
    this.tab = FILTER;
    listenForDrops(this.#receive);
  }

  protected override render(): TemplateResult {
    const titles = [FILTER, ...VIEWS.map(({ title }) => title), ...(this.saved ? [SAVED] : [])];
    return html`${tabs(titles, titles.indexOf(this.tab), (at) => this.#show(titles[at]))}
      <div id="panel" role="tabpanel" aria-label=${this.tab}>
        ${this.#receiving.status()} ${this.tab === FILTER ? nothing : this.#histograms.status()}
        ${cache(this.tab === FILTER ? this.#filterView() : this.#histogramViews())}
      </div>`;
  }

  #filterView(): TemplateResult {
    return html`<filter-view .own=${this.table} .onFiles=${this.#receive}></filter-view>`;
  }

  #histogramViews(): TemplateResult | typeof nothing {
    if (!this.#histograms.value) return nothing;
    return html`<histogram-views
      .view=${VIEWS.find(({ title }) => title === this.tab)}
      .file=${this.file}
      .saved=${this.saved}
      .onFiles=${this.#receive}
      .onShow=${({ title }: View) => this.#show(title)}
    ></histogram-views>`;
  }

  #show(tab: string): void {
    this.tab = tab;
    if (this.#receiving.error) this.#receiving.clear();
    if (tab === FILTER || this.#histograms.value || this.#histograms.isRunning) return;
    this.#histograms.run('Loading', () => import('./views/histogram-views.js'));
  }

  readonly #receive = (files: File[]): void => {
    if (files.length === 0) return;
    this.querySelector<FileView>('filter-view, histogram-views')?.dismiss();
    this.#receiving.run('Opening', async () => {
      const [file] = files;
      if (files.length > 1) {
        throw new Error(`${files.length} files were given; give one at a time.`);
      }
      try {
        if (await isStored(file)) await this.#openStored(await readStored(file));
        else [this.file, this.table] = [file, tableOfRows(file)];
      } catch (cause) {
        throw new Error(`${file.name}: ${(cause as Error).message}`, { cause });
      }
    });
  };

  async #openStored(stored: Stored): Promise<void> {
    const isTable = kindOf(stored.bytes) === 'table';
    if (isTable) this.table = savedTable(stored);
    else this.saved = (await import('./data/saved.js')).openSaved(stored);
    this.#show(isTable ? FILTER : SAVED);
  }
}

customElements.define('demo-app', DemoApp);
