// Shares a budget between the marginals and the clusters, and fits both.
import { budgetTooSmall, ENVELOPE_BYTES, type TableColumn } from '@rangecast/core/internal';
import { writeTable } from '../format/write-table.js';
import type { Marginal } from '../model.js';
import { GrowingTree } from './grow.js';
import { exactMarginals, proposeMarginals } from './marginals.js';
import { rowSource } from './row-source.js';
import type { Source } from './source.js';

/** The most of a budget that the marginals take while the clusters could use it. 0.5 to 0.65 do alike. */
export const MARGINALS_SHARE = 0.55;
/** A build that leaves this much of its budget unused is done again in more detail, up to a limit. */
const SPARE = 0.2;
const MAX_DETAIL = 8;

type OnProgress = (done: number) => void;

interface Fit {
  readonly body: Uint8Array;
  readonly clusterBytes: number;
  /** Whether the clusters say all that the bins can, so that more bytes would not help them. */
  readonly isComplete: boolean;
}

/** The body of a file of at most `bytes`. */
export function fitTable(
  columns: readonly TableColumn[],
  bytes: number,
  onProgress?: OnProgress,
): Uint8Array {
  return fitSource(rowSource(columns), bytes, onProgress);
}

/** As {@link fitTable}, for any source of rows. */
export function fitSource(source: Source, bytes: number, onProgress?: OnProgress): Uint8Array {
  const room = bytes - ENVELOPE_BYTES;
  const fit = (marginals: readonly Marginal[]): Fit | undefined =>
    fitClusters(source, marginals, room, onProgress);

  // An exact summary takes at least about a bit for each cell of its different rows, and 4 for each row.
  if (source.mayBeExact((8 * room) / (source.columns.length + 4))) {
    const exact = fit(exactMarginals(source));
    if (exact?.isComplete) return exact.body;
  }

  const fitWithin = (share: number, detail: number): Fit => {
    let smallest: Marginal[] = [];
    for (const chosen of proposeMarginals(source, { room, share, detail })) {
      const fitted = fit(chosen);
      if (fitted) return fitted;
      smallest = chosen;
    }
    const { rows, driftedRows } = source;
    const { marginals } = source.bin(smallest);
    const least = writeTable({ rows, budget: bytes, driftedRows, marginals }).length;
    throw budgetTooSmall('bytes', bytes, least + ENVELOPE_BYTES);
  };

  let best = fitWithin(MARGINALS_SHARE, 1);
  for (
    let detail = 2;
    detail <= MAX_DETAIL && best.isComplete && best.body.length < (1 - SPARE) * room;
    detail *= 2
  ) {
    // Twice the bins take about four times the bytes.
    best = fitWithin(Math.max(1 - (4 * best.clusterBytes) / room, MARGINALS_SHARE), detail);
  }
  return best.body;
}

/** As many clusters as fit beside the marginals, or `undefined` if those alone do not fit. */
function fitClusters(
  source: Source,
  chosen: readonly Marginal[],
  room: number,
  onProgress?: OnProgress,
): Fit | undefined {
  const { rows, driftedRows } = source;
  const header = { rows, budget: room + ENVELOPE_BYTES, driftedRows };
  const { marginals, divide } = source.bin(chosen);
  const base = writeTable({ ...header, marginals }).length;
  if (base > room) return undefined;

  const tree = new GrowingTree(rows, marginals, divide);
  const write = (): Uint8Array =>
    writeTable({ ...header, marginals: tree.marginals, tree: tree.root });
  let fitting = 0;
  for (let size = base; size <= room;) {
    fitting = tree.splits;
    // The bits of a split are only estimated, so this aims a little past the room that is left.
    const goal = 1.01 * tree.bits + 8 * (room - size + 1);
    while (tree.bits < goal && tree.grow()) onProgress?.(tree.bits / (8 * (room - base + 1)));
    const body = write();
    size = body.length;
    if (tree.isComplete && size <= room)
      return { body, clusterBytes: size - base, isComplete: true };
  }

  for (let over = tree.splits; over - fitting > 1;) {
    const middle = (fitting + over) >> 1;
    tree.keep(middle);
    if (write().length <= room) fitting = middle;
    else over = middle;
  }
  tree.keep(fitting);
  const body = write();
  return { body, clusterBytes: body.length - base, isComplete: false };
}
