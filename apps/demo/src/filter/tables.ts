// The tables that the filter view can show: the bundled flights, a file of rows, or a saved summary.
import { loadTable, type FacetedTableSummary } from '@rangecast/table/facets';
import { proxy } from 'comlink';
import { fetchBundled } from '../data/origins.js';
import { valueOf } from '../data/refusal.js';
import { SETTLED } from '../data/settled.js';
import { savedName, type Stored } from '../data/stored.js';
import type { JobContext } from '../ui/job.js';
import type { Settings } from '../worker/read.js';
import { inWorker } from '../worker/spawn.js';
import flights from './flights.json' with { type: 'json' };
import type { Choice, Selection } from './selection.js';

export const FIRST_BUDGET = 65_536;

export interface Summarised extends Stored {
  readonly summary: FacetedTableSummary;
  /** The file of the rows, unless only the summary is known. */
  readonly rows?: RowsFile;
  /** What the reader decided about that file, and the user should know. */
  readonly notes?: readonly string[];
}

export interface RowsFile {
  readonly name: string;
  readonly size: number;
  readonly settings: Settings;
  /** Whether it has to be downloaded. */
  readonly isRemote?: boolean;
  readonly get: (signal: AbortSignal) => Promise<File> | File;
}

export interface Table {
  readonly title: string;
  /** The sizes that its summary may be given. */
  readonly budgets: readonly number[];
  /** The filter that it opens with. */
  readonly selection?: Selection;
  readonly summarise: (
    options: { readonly bytes: number; readonly settings: Settings },
    context: JobContext,
  ) => Promise<Summarised> | Summarised;
}

function opened(stored: Stored): Summarised {
  return { ...stored, summary: loadTable(stored.bytes) };
}

/** scripts/write-flights.js builds its summaries ahead of time. */
export const FLIGHTS: Table = {
  title: '3 million US flights',
  budgets: flights.budgets,
  selection: new Map<string, Choice>([
    ['origin', new Set(['ORD'])],
    ['delay', { from: 30, to: Infinity }],
  ]),
  async summarise({ bytes }, { signal }) {
    const name = `${flights.stem}.parquet`;
    const [stored, size] = await Promise.all([
      fetchBundled(`${flights.stem}-${bytes}.rc`, signal).then((file) => file.arrayBuffer()),
      fetchBundled(`${name}.size`, signal).then((file) => file.text()),
    ]);
    const get: RowsFile['get'] = (later) => fetchBundled(name, later);
    return {
      ...opened({ fileName: 'flights.rc', bytes: new Uint8Array(stored) }),
      rows: { name, size: Number(size), settings: {}, isRemote: true, get },
    };
  },
};

export function tableOfRows(file: File): Table {
  /** Once the file has opened, every budget reads the same rows. */
  let settled: Settings | undefined;
  return {
    title: file.name,
    budgets: [4096, 16_384, FIRST_BUDGET, 262_144, 1_048_576],
    async summarise(asked, { signal, onProgress }) {
      // The other views' reader takes no kinds.
      const { kinds, ...chosen } = asked.settings;
      const shared = settled ?? { ...SETTLED.get(file), ...chosen };
      const settings = { ...shared, kinds };
      const options = { ...asked, settings };
      const { bytes, notes } = valueOf(
        file,
        await inWorker(signal, async (tasks) => tasks.summarise(file, options, proxy(onProgress))),
      );
      settled = shared;
      SETTLED.set(file, shared);
      const rows = { name: file.name, size: file.size, settings, get: () => file };
      return { ...opened({ fileName: savedName(file, 'table'), bytes }), rows, notes };
    },
  };
}

export function savedTable(stored: Stored): Table {
  const summarised = opened(stored);
  return { title: stored.fileName, budgets: [], summarise: () => summarised };
}
