// Shares a budget between the marginals and the clusters, and fits both.
import { budgetTooSmall, ENVELOPE_BYTES, type TableColumn } from '@rangecast/core/internal';
import { Encoder } from '../format/encoder.js';
import { codeTable, type FittedTable } from '../format/stored-table.js';
import { rootCluster, type Marginal } from '../model.js';
import { binRows } from './binned-rows.js';
import { hasFewRows } from './distinct-rows.js';
import { GrowingTree } from './grow.js';
import { numericCandidates } from './numeric-buckets.js';
import { textCandidates } from './text-buckets.js';
import { T } from './tuning.js';

type OnProgress = (done: number) => void;

/** A price that no bucket is worth. */
const PROHIBITIVE = 1e15;

/** How finely the columns are described. */
interface Detail {
  /** See `Candidates`. */
  readonly price: number;
  /** The most bins of a numeric column. */
  readonly bins: number;
  /** The share of the budget, beyond the least that they need, that the marginals may take. */
  readonly share: number;
}

interface Fit {
  readonly body: Uint8Array;
  readonly clusterBytes: number;
  /** Whether the clusters say all that the bins can, so that more bytes would not help them. */
  readonly isComplete: boolean;
}

export function fitTable(
  columns: readonly TableColumn[],
  bytes: number,
  onProgress: OnProgress,
): Uint8Array {
  const rows = columns.at(0)?.values.length ?? 0;
  const room = bytes - ENVELOPE_BYTES;
  const bits = 8 * Math.max(room, 1);
  const width = columns.length;
  const fit = (marginals: readonly Marginal[]): Fit | undefined =>
    fitClusters(columns, marginals, rows, room, onProgress);

  if (hasFewRows(columns, bits / (4 + width))) {
    const exact = fit(listCandidates(columns, 0)(0, Infinity));
    if (exact?.isComplete) return exact.body;
  }

  let detail: Detail = {
    price: (T.price * Math.max(rows, 1) * width) / (12 * bits),
    bins: Math.max(4, Math.round((T.bins * 362 * (bits / 131072) ** T.binPow) / width)),
    share: T.cap,
  };
  let best: Fit | undefined;
  for (let attempt = 0; !best || attempt < 4; attempt++) {
    const next = fit(chooseMarginals(columns, rows, room, detail));
    if (!next) {
      if (best) break;
      detail = { ...detail, share: detail.share - 0.05 };
      continue;
    }
    best = next;
    if (!best.isComplete || best.body.length > 0.8 * room) break;
    // There are bytes to spare, as with few columns, so describe the columns more finely.
    const share = Math.max(T.cap, 0.98 - (4 * best.clusterBytes) / room);
    detail = { price: detail.price / 16, bins: 2 * detail.bins, share };
  }
  return best.body;
}

function encode(table: FittedTable): Uint8Array {
  const encoder = new Encoder();
  codeTable(encoder, table);
  return encoder.finish();
}

function listCandidates(
  columns: readonly TableColumn[],
  leastPrice: number,
): (price: number, bins: number) => Marginal[] {
  const scratch = new Float64Array(columns.at(0)?.values.length ?? 0);
  const candidates = columns.map((column) =>
    column.kind === 'text'
      ? textCandidates(column, leastPrice)
      : numericCandidates(column, leastPrice, scratch),
  );
  return (price, bins) =>
    candidates.map(({ choose }, d) =>
      choose(price, columns[d].kind === 'text' ? Math.round(T.textBins * bins) : bins),
    );
}

/** The marginals at the detail's price, or at the lowest higher one that keeps them to their share. */
function chooseMarginals(
  columns: readonly TableColumn[],
  rows: number,
  room: number,
  { price, bins, share }: Detail,
): Marginal[] {
  const choose = listCandidates(columns, price);
  const sizeAt = (price: number): number => encode({ rows, marginals: choose(price, bins) }).length;
  const least = sizeAt(PROHIBITIVE);
  if (least > room) throw budgetTooSmall('bytes', room + ENVELOPE_BYTES, least + ENVELOPE_BYTES);
  const most = least + Math.max(share, 0) * (room - least);
  if (sizeAt(price) <= most) return choose(price, bins);

  let [low, high] = [price, PROHIBITIVE];
  while (high > 1.02 * low) {
    const middle = Math.sqrt(low * high);
    if (sizeAt(middle) <= most) high = middle;
    else low = middle;
  }
  return choose(high, bins);
}

/** As many clusters as fit beside the marginals, or `undefined` if those alone do not fit. */
function fitClusters(
  columns: readonly TableColumn[],
  chosen: readonly Marginal[],
  rows: number,
  room: number,
  onProgress: OnProgress,
): Fit | undefined {
  const { binned, marginals } = binRows(columns, chosen, rows);
  const base = encode({ rows, marginals }).length;
  if (base > room) return undefined;

  const tree = new GrowingTree(binned, rootCluster(rows, marginals));
  const write = (): Uint8Array => encode({ rows, marginals, tree: tree.root });
  let fitting = 0;
  for (let size = base; size <= room;) {
    fitting = tree.splits;
    // A little past the room that is left, as the bits of a split are only estimated.
    const goal = tree.bits + 8 * (room - size) + 0.02 * tree.bits + 64;
    let isComplete = false;
    while (tree.bits < goal && !(isComplete = !tree.grow()))
      onProgress(tree.bits / (8 * (room - base + 8)));
    const body = write();
    size = body.length;
    if (isComplete && size <= room) return { body, clusterBytes: size - base, isComplete };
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
