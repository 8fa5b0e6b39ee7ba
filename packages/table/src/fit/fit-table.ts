// Shares a budget between the marginals and the clusters, and fits both.
import { ENVELOPE_BYTES, type TableColumn } from '@rangecast/core/internal';
import { writeTable } from '../format/write-table.js';
import { rootCluster, type Marginal } from '../model.js';
import { binRows } from './bin-rows.js';
import { hasFewRows } from './distinct-rows.js';
import { GrowingTree } from './grow.js';
import { chooseMarginals, exactMarginals } from './marginals.js';

/** The most of a budget that the marginals take while the clusters could use it. 0.5 to 0.65 do alike. */
const MARGINALS_SHARE = 0.55;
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
  onProgress: OnProgress,
): Uint8Array {
  const rows = columns.at(0)?.values.length ?? 0;
  const room = bytes - ENVELOPE_BYTES;
  const fit = (marginals: readonly Marginal[]): Fit | undefined =>
    fitClusters(columns, marginals, room, onProgress);

  // An exact summary takes at least about a bit for each cell of its different rows, and 4 for each row.
  if (hasFewRows(columns, (8 * room) / (columns.length + 4))) {
    const exact = fit(exactMarginals(columns));
    if (exact?.isComplete) return exact.body;
  }

  // The marginals' size is known only roughly until their text is binned. At a share of 0 it is exact.
  const fitWithin = (share: number, detail: number): Fit =>
    fit(chooseMarginals(columns, { rows, room, share, detail })) ??
    fitWithin(Math.max(share - 0.1, 0), detail);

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
  columns: readonly TableColumn[],
  chosen: readonly Marginal[],
  room: number,
  onProgress: OnProgress,
): Fit | undefined {
  const rows = columns.at(0)?.values.length ?? 0;
  const { binned, marginals } = binRows(columns, chosen, rows);
  const base = writeTable({
    rows,
    budget: room + ENVELOPE_BYTES,
    driftedRows: 0,
    marginals,
  }).length;
  if (base > room) return undefined;

  const tree = new GrowingTree(binned, rootCluster(rows, marginals));
  const write = (): Uint8Array =>
    writeTable({ rows, budget: room + ENVELOPE_BYTES, driftedRows: 0, marginals, tree: tree.root });
  let fitting = 0;
  for (let size = base; size <= room;) {
    fitting = tree.splits;
    // The bits of a split are only estimated, so this aims a little past the room that is left.
    const goal = 1.01 * tree.bits + 8 * (room - size + 1);
    while (tree.bits < goal && tree.grow()) onProgress(tree.bits / (8 * (room - base + 1)));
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
