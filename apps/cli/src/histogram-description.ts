// What the commands say of a histogram.
import type { ColumnInfo, Histogram, HistogramKind } from '@rangecast/core';
import { countsShapes, wraps } from '@rangecast/core/internal';
import type { Built } from './output-file.js';
import { distributionOf, type Distribution } from './statistics.js';
import { counted } from './wording.js';

interface ColumnReport extends ColumnInfo {
  /** The span of the buckets; null if there are none. */
  readonly min: number | null;
  readonly max: number | null;
}

/** What every command that writes or inspects a histogram prints with `--json`. */
export interface HistogramReport extends Partial<Distribution> {
  readonly method: HistogramKind;
  readonly bytes: number;
  readonly buckets: number;
  readonly rows: number;
  readonly skippedRows: number;
  readonly columns: ColumnReport[];
  /** Only for shapes: whether a view may cross the antimeridian. Their columns are their centres. */
  readonly shapes?: { readonly wrap: boolean };
}

export function reportOnHistogram(histogram: Histogram, bytes: number): HistogramReport {
  const { kind: method, rows, skippedRows } = histogram;
  const buckets = histogram.buckets();
  const empty = rows === 0 || buckets.length === 0;
  const columns = histogram.columns.map(({ name, kind }, d) => ({
    name,
    kind,
    min: empty ? null : buckets.reduce((least, { min }) => Math.min(least, min[d]), Infinity),
    max: empty ? null : buckets.reduce((most, { max }) => Math.max(most, max[d]), -Infinity),
  }));
  return {
    method,
    bytes,
    buckets: buckets.length,
    rows,
    skippedRows,
    columns,
    ...(countsShapes(histogram) && { shapes: { wrap: wraps(histogram) } }),
    ...distributionOf(histogram),
  };
}

/** `extras` are added to what `--json` prints. */
export function builtHistogram(histogram: Histogram, extras: object = {}): Built {
  const stored = histogram.toBytes();
  const report = reportOnHistogram(histogram, stored.length);
  const { rows, buckets, method, shapes } = report;
  const contents = shapes
    ? `${counted(rows, 'shape')} in ${counted(buckets, 'bucket')}`
    : `${counted(rows, 'row')} in ${counted(buckets, `${method} bucket`)}`;
  return { stored, report: { ...report, ...extras }, contents };
}
