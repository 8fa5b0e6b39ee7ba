import type { SourceColumn } from '@rangecast/sources';
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { counted, whole } from '../ui/format.js';
import { Job } from '../ui/job.js';
import type { Settings } from '../worker/read.js';
import { openDataset, type Dataset } from './dataset.js';
import type { Origin } from './origins.js';
import { remedies } from './refusal.js';
import { likelyPair, openSource, type Source } from './source.js';

/** The data that is open: a file, then its list of columns, then the chosen ones' rows. */
export class Opener {
  /** The last file that could be listed. One that cannot be leaves it, and its views, in place. */
  source: Source | undefined;
  /** The columns across and up; only the first if the file has no other. */
  pair: readonly SourceColumn[] = [];
  /** The column that is shown alone. */
  single: SourceColumn | undefined;

  readonly #listing: Job<void>;
  readonly #readings: Record<'pair' | 'single', { job: Job<Dataset>; isStale: boolean }>;
  #opened: Origin | undefined;
  #asked: { origin: Origin; settings: Settings } | undefined;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly onOpened: (origin: Origin, source: Source) => void,
  ) {
    this.#listing = new Job(host);
    this.#readings = {
      pair: { job: new Job(host), isStale: true },
      single: { job: new Job(host), isStale: true },
    };
  }

  /** Where the data that is open, or is being opened, comes from. */
  get origin(): Origin | undefined {
    return this.#listing.isRunning ? this.#asked?.origin : this.#opened;
  }

  open(origin: Origin, settings: Settings = {}): void {
    this.#asked = { origin, settings };
    this.#listing.run('Opening', async ({ signal }) => {
      const source = await openSource(await origin.getFile(signal), settings, signal);
      // The same file, with another option, keeps the columns that were chosen.
      const again = (old?: SourceColumn): SourceColumn[] =>
        origin === this.#opened
          ? source.columns.filter(({ choice }) => choice === old?.choice)
          : [];
      const [pair, single] = [this.pair.flatMap(again), again(this.single).at(0)];
      [this.source, this.#opened] = [source, origin];
      this.choosePair(pair.length === 2 ? pair : likelyPair(source));
      this.chooseSingle(single ?? this.pair[this.pair.length - 1]);
      this.onOpened(origin, source);
    });
  }

  /** Gives up the file that is being opened, or forgets why it could not be. */
  dismiss(): void {
    this.#listing.clear();
  }

  choosePair(pair: readonly SourceColumn[]): void {
    this.pair = pair;
    this.#outdate('pair');
  }

  chooseSingle(single: SourceColumn): void {
    this.single = single;
    this.#outdate('single');
  }

  /** The rows of the pair or of the single column. They are read when first asked for. */
  dataset(which: 'pair' | 'single'): Dataset | undefined {
    const { source, pair, single } = this;
    const reading = this.#readings[which];
    if (reading.isStale && source && single) {
      reading.isStale = false;
      const chosen = which === 'pair' ? pair : [single];
      reading.job.run('Reading', (context) => openDataset(source, chosen, context));
    }
    return reading.job.value;
  }

  /** Progress, or what went wrong with the buttons that may settle it, or else what was read. */
  status(which?: 'pair' | 'single'): TemplateResult {
    const job = which && this.#readings[which].job;
    const retry =
      (origin?: Origin, settings?: Settings) =>
      (more: Settings): void =>
        origin && this.open(origin, { ...settings, ...more });
    const relist = retry(this.#asked?.origin, this.#asked?.settings);
    const reread = retry(this.#opened, this.source?.settings);
    return html`${this.#listing.status()} ${remedies(this.#listing.error, relist)} ${job?.status()}
    ${remedies(job?.error, reread)} ${job?.value ? summaryOf(job.value) : nothing}`;
  }

  #outdate(which: 'pair' | 'single'): void {
    this.#readings[which].job.clear();
    this.#readings[which].isStale = true;
    this.host.requestUpdate();
  }
}

function summaryOf({ file, table: { rows, skippedRows } }: Dataset): TemplateResult {
  const skipped = skippedRows > 0 ? `, and ${whole(skippedRows)} skipped with no usable value` : '';
  const summary = `${file.name}, ${counted(file.size, 'byte')}: ${counted(rows, 'row')}${skipped}`;
  return html`<p class="note" data-figure="Rows">${summary}</p>`;
}
