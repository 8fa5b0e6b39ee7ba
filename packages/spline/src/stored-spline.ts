// The spline payload: the axis, the model, then the buckets in order. docs/format.md has more.
import {
  bitsFor,
  corrupt,
  readAxis,
  readFloat,
  readPosition,
  readSmall,
  writeAxis,
  writePosition,
  type Axis,
  type BitReader,
  type BitWriter,
  type Summary,
} from '@rangecast/core/internal';
import {
  centreDenominator,
  constantFit,
  MAX_BUCKETS,
  MODELS,
  type Fit,
  type BucketStats,
  type FittedBucket,
  type SplineModel,
} from './bucket.js';

export interface StoredSpline {
  readonly axis: Axis;
  readonly model: SplineModel;
  readonly isClamped: boolean;
  readonly meanErrorBound: number | undefined;
  readonly buckets: readonly FittedBucket[];
}

/** Far past any least-squares line's centre, and short of overflow. */
const FARTHEST_CENTRE = 2 ** 128;

export function writeSpline(writer: BitWriter, spline: StoredSpline, rows: number): void {
  const { axis, model, isClamped, meanErrorBound, buckets } = spline;
  let next = 0;
  let unplaced = rows;
  const writeEnd = (position: number): void => {
    if (axis.size === Infinity) writePosition(writer, axis, position);
    else writer.small(position - next, axis.size - 1 - next);
    next = position + 1;
  };

  writeAxis(writer, axis);
  writer.bits(MODELS.indexOf(model), 2);
  writer.flag(isClamped);
  if (meanErrorBound !== undefined) writer.float(meanErrorBound);
  for (const bucket of buckets) {
    const { first, last, values, count, mass, isRising, centre } = bucket;
    writeEnd(first);
    writer.flag(values > 1);
    if (values > 1) {
      writeEnd(last);
      writer.small(values - 2, mostValues(axis, first, last, unplaced) - 2);
    }
    writer.small(count - values, unplaced - values);
    unplaced -= count;
    if (values === 1 || model === 'constant') continue;

    if (model === 'lsls') writer.float(mass);
    writer.flag(isRising);
    const denominator = centreDenominator(bucket, model, axis.scale !== 0);
    if (denominator > 0) writer.bits(Math.round(centre * denominator), halfBits(denominator));
    else writer.float(centre);
  }
}

export function readSpline(reader: BitReader, { columns, rows }: Summary): StoredSpline {
  if (columns.length !== 1) throw corrupt('it has too many columns');
  const axis = readAxis(reader);
  const model = MODELS[reader.bits(2)];
  const isClamped = reader.flag();
  const meanErrorBound =
    model === 'lsls' ? undefined : within(readFloat(reader), 0, Number.MAX_VALUE);

  let previous = axis.size === Infinity ? -Infinity : -1;
  const readEnd = (): number => {
    const position =
      axis.size === Infinity
        ? readPosition(reader, axis)
        : previous + 1 + readSmall(reader, axis.size - 2 - previous);
    if (position <= previous) throw corrupt('a bucket is out of place');
    return (previous = position);
  };

  const buckets: FittedBucket[] = [];
  for (let unplaced = rows; unplaced > 0;) {
    if (buckets.length === MAX_BUCKETS) throw corrupt('it has too many buckets');
    const first = readEnd();
    const last = reader.flag() ? readEnd() : first;
    const values =
      last > first ? 2 + readSmall(reader, mostValues(axis, first, last, unplaced) - 2) : 1;
    const stats = { first, last, values, count: values + readSmall(reader, unplaced - values) };
    unplaced -= stats.count;
    buckets.push({ ...stats, ...readFit(reader, stats, { axis, model, isClamped }) });
  }
  return { axis, model, isClamped, meanErrorBound, buckets };
}

function readFit(
  reader: BitReader,
  stats: BucketStats,
  { axis, model, isClamped }: Pick<StoredSpline, 'axis' | 'model' | 'isClamped'>,
): Fit {
  const { values, count } = stats;
  if (values === 1 || model === 'constant') return constantFit(stats);
  const least = model === 'lsls' && !isClamped ? -FARTHEST_CENTRE : 0;
  const mass = model === 'lsls' ? within(readFloat(reader), least * count, count * values) : count;
  const isRising = reader.flag();
  const denominator = centreDenominator(stats, model, axis.scale !== 0);
  const centre =
    denominator > 0 ? reader.bits(halfBits(denominator)) / denominator : readFloat(reader);
  return { mass, isRising, centre: within(centre, least, 0.5) };
}

function halfBits(denominator: number): number {
  return bitsFor(Math.floor(denominator / 2));
}

function mostValues(axis: Axis, first: number, last: number, rows: number): number {
  return axis.size === Infinity ? rows : Math.min(rows, last - first + 1);
}

function within(value: number, least: number, most: number): number {
  if (!(value >= least && value <= most)) throw corrupt('a line is impossible');
  return value;
}
