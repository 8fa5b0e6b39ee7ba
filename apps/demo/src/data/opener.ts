import type { SourceColumn } from '@rangecast/sources';
import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { Job, type JobContext } from '../ui/job.js';
import type { Settings } from '../worker/read.js';
import { openColumns, openShapes, type Dataset } from './dataset.js';
import { BUNDLED, type Origin } from './origins.js';
import { remedies } from './refusal.js';
import { likelyPair, openSource, type Source } from './source.js';

/** What a view reads of a source. */
export type Part = 'pair' | 'single' | 'shapes';

/** The data that is open: a file, then its list of columns, then the chosen ones' rows. */
export class Opener {
  /** The last file that could be listed. One that cannot be leaves it, and its views, in place. */
  source: Source | undefined;
  /** The columns across and up, or as many as the file has. */
  pair: readonly SourceColumn[] = [];
  /** The column that is shown alone. */
  single: SourceColumn | undefined;

  readonly #listing: Job<void>;
  readonly #readings = new Map<Part, Job<Dataset>>();
  #opened: Origin | undefined;
  #asked: { origin: Origin; settings: Settings } | undefined;
  #hasShownRows = false;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly onOpened: (origin: Origin, source: Source) => void,
  ) {
    this.#listing = new Job(host);
  }

  /** Where the data that is open, or is being opened, comes from. */
  get origin(): Origin | undefined {
    return this.#listing.isRunning ? this.#asked?.origin : this.#opened;
  }

  open(origin: Origin, settings: Settings = {}): void {
    this.#asked = { origin, settings };
    this.#listing.run('Opening', ({ signal }) =>
      this.#orFallBack(origin, this.#list(origin, settings, signal), signal),
    );
  }

  /** Gives up the file that is being opened, or forgets why it could not be, if other data is open. */
  dismiss(): void {
    if (this.source) this.#listing.clear();
  }

  choosePair(pair: readonly SourceColumn[]): void {
    this.pair = pair;
    this.#outdate('pair');
  }

  chooseSingle(single: SourceColumn | undefined): void {
    this.single = single;
    this.#outdate('single');
  }

  /** The rows of a part that the source has. They are read when first asked for. */
  dataset(part: Part): Dataset | undefined {
    const [source, origin] = [this.source, this.#opened];
    if (source && origin && !this.#readings.has(part)) {
      const job = new Job<Dataset>(this.host);
      this.#readings.set(part, job);
      job.run('Reading', (context) =>
        this.#orFallBack(origin, this.#read(source, part, context), context.signal),
      );
    }
    return this.#readings.get(part)?.value;
  }

  /** Progress, or what went wrong with the buttons that may settle it. */
  status(part?: Part): TemplateResult {
    const job = part && this.#readings.get(part);
    const retry =
      (origin?: Origin, settings?: Settings) =>
      (more: Settings): void =>
        origin && this.open(origin, { ...settings, ...more });
    const relist = retry(this.#asked?.origin, this.#asked?.settings);
    const reread = retry(this.#opened, this.source?.settings);
    return html`${this.#listing.status()} ${remedies(this.#listing.error, relist)} ${job?.status()}
    ${remedies(job?.error, reread)}`;
  }

  async #list(origin: Origin, settings: Settings, signal: AbortSignal): Promise<void> {
    const source = await openSource(await origin.getFile(signal), settings, signal);
    // The same file, with another option, keeps the columns that were chosen.
    const again = (old?: SourceColumn): SourceColumn[] =>
      origin === this.#opened ? source.columns.filter(({ choice }) => choice === old?.choice) : [];
    const [pair, single] = [this.pair.flatMap(again), again(this.single).at(0)];
    [this.source, this.#opened] = [source, origin];
    this.choosePair(pair.length === 2 ? pair : likelyPair(source));
    this.chooseSingle(single ?? this.pair.at(-1));
    this.#outdate('shapes');
    this.onOpened(origin, source);
  }

  async #read(source: Source, part: Part, context: JobContext): Promise<Dataset> {
    const chosen = part === 'single' && this.single ? [this.single] : this.pair;
    const dataset = await (part === 'shapes'
      ? openShapes(source, context)
      : openColumns(source, chosen, context));
    this.#hasShownRows = true;
    return dataset;
  }

  /** If the first data fails, the page would be empty. So bundled data opens under the message. */
  async #orFallBack<Value>(
    origin: Origin,
    step: Promise<Value>,
    signal: AbortSignal,
  ): Promise<Value> {
    try {
      return await step;
    } catch (error) {
      if (!signal.aborted && !this.#hasShownRows && !BUNDLED.includes(origin)) {
        this.#listing.run('Opening', async (context) => {
          await this.#list(BUNDLED[0], {}, context.signal);
          throw error;
        });
      }
      throw error;
    }
  }

  #outdate(part: Part): void {
    this.#readings.get(part)?.clear();
    this.#readings.delete(part);
    this.host.requestUpdate();
  }
}
