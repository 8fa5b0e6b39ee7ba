import { lowerBound } from '@rangecast/core/internal';
import type { TableColumn } from '@rangecast/core/internal';
import { rowsIn } from '../arrays.js';
import { binOffsets, EMPTY_BIN, FIRST_NUMERIC_BIN, reservedBinOf, UNLISTED_BIN } from '../model.js';
import type { BinnedRows, Marginal, NumericMarginal, TextMarginal } from '../model.js';
import { binValues } from './text-bins.js';

/** Chooses a text column's bins. See {@link binValues}. */
export type SettleBins = (
  ...evidence: [...Parameters<typeof binValues>, column: number]
) => TextMarginal;

/** Bins the rows. On the way it settles the text columns' bins, which depend on the other columns. */
export function binRows(
  columns: readonly TableColumn[],
  chosen: readonly Marginal[],
  settle: SettleBins = binValues,
): { binned: BinnedRows; marginals: Marginal[] } {
  const rows = rowsIn(columns);
  const width = columns.length;
  const offsets = binOffsets(chosen);
  const cells = new (offsets[width] <= 2 ** 16 ? Uint16Array : Uint32Array)(rows * width);
  const binned = { cells, width, offsets };
  const marginals = [...chosen];

  // The columns with the most values go last, as they gain the most from knowing the others.
  const values = (d: number): number => (chosen[d].type === 'text' ? chosen[d].counts.length : -1);
  const done: number[] = [];
  const buckets = new Int32Array(rows);
  for (const d of [...columns.keys()].sort((a, b) => values(a) - values(b))) {
    const [column, marginal] = [columns[d], chosen[d]];
    if (column.kind !== 'text' && marginal.type === 'numeric')
      binNumbers(column.values, marginal, binned, d);
    if (column.kind === 'text' && marginal.type === 'text') {
      findBuckets(column.values, marginal, buckets);
      const settled = (marginals[d] = settle(marginal, buckets, binned, done, d));
      binText(column.values, buckets, settled, binned, d);
    }
    done.push(d);
  }
  return { binned, marginals };
}

function binNumbers(
  values: Float64Array,
  { axis, ends, bins }: NumericMarginal,
  { cells, width, offsets }: BinnedRows,
  d: number,
): void {
  const lastBuckets = [...bins.keys()].filter((bucket) => bins[bucket] < bins[bucket + 1]);
  const greatest = Float64Array.from(lastBuckets, (bucket) =>
    axis.value(axis.before(ends[bucket])),
  );
  const offset = offsets[d];
  for (let row = 0, at = d; row < values.length; row++, at += width) {
    const value = values[row];
    if (Number.isFinite(value))
      cells[at] = offset + FIRST_NUMERIC_BIN + lowerBound(greatest, value);
    else cells[at] = offset + reservedBinOf(value);
  }
}

/** Sets each row's place in the dictionary, or -1. */
function findBuckets(
  values: readonly (string | null)[],
  { dictionary }: TextMarginal,
  buckets: Int32Array,
): void {
  const places = new Map(dictionary.map((value, bucket) => [value, bucket]));
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    buckets[row] = (value === null ? undefined : places.get(value)) ?? -1;
  }
}

function binText(
  values: readonly (string | null)[],
  buckets: Int32Array,
  { bins }: TextMarginal,
  { cells, width, offsets }: BinnedRows,
  d: number,
): void {
  for (let row = 0, at = d; row < values.length; row++, at += width) {
    const bucket = buckets[row];
    cells[at] =
      offsets[d] + (bucket >= 0 ? bins[bucket] : values[row] === null ? EMPTY_BIN : UNLISTED_BIN);
  }
}
