// The estimators that are built from a table.
import { buildCompact } from '@rangecast/compact';
import type { BuildOptions, Histogram } from '@rangecast/core';
import { buildHotspot } from '@rangecast/hotspot';
import { buildSpline, type SplineModel, type SplinePartitioner } from '@rangecast/spline';
import { Option, type OptionValues } from 'commander';
import { once, positiveNumber } from '../arguments.js';
import { UsageError, asUsage } from '../failure.js';
import { budgetOf, refuseStrayFlags, valuesOf } from '../flags.js';
import { counted } from '../wording.js';

interface Method {
  readonly name: string;
  /** The fewest and the most columns that it takes. */
  readonly columns: readonly [number, number];
  /** A method without this is sized in bytes alone. */
  readonly defaultBuckets?: number;
  /** The flags that only this method takes, each named after its builder's option. */
  readonly flags: readonly Option[];
  readonly build: (columns: Float64Array[], options: BuildOptions) => Histogram;
}

const SPLINE_FLAGS = [
  new Option('--mean-error <rows>', 'the mean error to keep under, in place of a size')
    .argParser(positiveNumber)
    .conflicts(['buckets', 'bytes']),
  new Option('--model <name>', 'the line in each bucket; the first by default').choices([
    'lscsg',
    'lscg',
    'lsls',
    'constant',
  ] satisfies SplineModel[]),
  new Option('--partitioner <name>', 'how buckets are chosen; the first by default').choices([
    'minherr',
    'v-optimal',
    'v-optimal-area',
    'v-optimal-linear',
    'v-optimal-linear-area',
    'maxdiff',
    'maxdiff-area',
    'equi-width',
    'equi-sum',
  ] satisfies SplinePartitioner[]),
  new Option('--search <mode>', 'how minherr and v-optimal search; the first by default').choices([
    'auto',
    'exact',
    'near-optimal',
  ]),
];

const COMPACT_FLAGS = [
  new Option(
    '--queries <file>',
    'a sample of the queries to come, which steers the bytes',
  ).argParser(once),
];

/** `--method auto` takes the first that fits the number of columns and the budget's unit. */
export const METHODS: readonly Method[] = [
  {
    name: 'spline',
    columns: [1, 1],
    defaultBuckets: 100,
    flags: SPLINE_FLAGS,
    build: ([values], options) => buildSpline(values, options),
  },
  { name: 'compact', columns: [2, 16], flags: COMPACT_FLAGS, build: buildCompact },
  { name: 'hotspot', columns: [2, 3], defaultBuckets: 500, flags: [], build: buildHotspot },
];

export function chooseMethod(name: string, columnCount: number, inBuckets: boolean): Method {
  const allowed = METHODS.filter((method) => name === 'auto' || method.name === name);
  const fitting = allowed.filter(
    ({ columns: [fewest, most] }) => fewest <= columnCount && columnCount <= most,
  );
  const chosen = fitting.find(({ defaultBuckets }) => !inBuckets || defaultBuckets !== undefined);
  if (chosen) return chosen;
  if (fitting.length > 0) throw new UsageError(`${fitting[0].name} takes --bytes, not --buckets.`);
  const takes = allowed.map(
    (method) => `${method.name} takes ${[...new Set(method.columns)].join(' to ')}`,
  );
  throw new UsageError(
    `--columns names ${counted(columnCount, 'column')}, but ${takes.join(', ')}.`,
  );
}

/** The builder's options from the flags. A fault in them is found here, before a long read. */
export function optionsFor(method: Method, columnCount: number, flags: OptionValues): OptionValues {
  refuseStrayFlags(method, METHODS, flags);
  // A file of queries is read later, when the columns' kinds are known.
  const named = method.flags.filter((flag) => flag.name() !== 'queries');
  const options = { ...budgetOf(flags), ...valuesOf(named, flags) };
  // A trial on no rows refuses what no data could meet.
  const noRows = Array.from({ length: columnCount }, () => new Float64Array(0));
  asUsage(() => method.build(noRows, options));
  return options;
}
