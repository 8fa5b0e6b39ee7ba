import { suits, type Builder } from '@rangecast/methods/internal';
import type { OptionValues } from 'commander';
import { asUsage, UsageError } from '../failure.js';
import { budgetOf, refuseStrayFlags, toFlags, valuesOf } from '../flags.js';
import { builtHistogram } from '../histogram-description.js';
import type { Built } from '../output-file.js';
import { readAllQueries } from '../queries.js';
import type { SourceFlags } from '../source/flags.js';
import type { Points } from '../source/read.js';
import { warn, withProgress } from '../terminal.js';
import { counted } from '../wording.js';
import { BUILDERS, type BuildFlags } from './flags.js';

/** `auto` takes the first method that suits the number of columns and the budget's unit. */
function chooseMethod(name: string, columnCount: number, inBuckets: boolean): Builder {
  const allowed = BUILDERS.filter((method) => name === 'auto' || method.name === name);
  const fitting = allowed.filter((method) => suits(method, columnCount));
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
function optionsFor(method: Builder, flags: BuildFlags & SourceFlags): OptionValues {
  refuseStrayFlags(method, BUILDERS, flags);
  const options = { ...budgetOf(flags), ...valuesOf(toFlags(method.options), flags) };
  // The file of queries is read later, when the columns' kinds are known.
  delete options.queries;
  // A trial on no rows refuses what no data could meet.
  const noRows = flags.columns.map(() => new Float64Array(0));
  asUsage(() => method.build(noRows, options));
  return options;
}

/** Checks the flags at once, and gives what builds a histogram from the points. */
export function histogramBuilder(
  flags: BuildFlags & SourceFlags,
): (points: Points) => Promise<Built> {
  const method = chooseMethod(flags.method, flags.columns.length, flags.buckets !== undefined);
  const options = optionsFor(method, flags);
  return async ({ columns, firstSkippedLine = null, ...table }) => {
    const { names, kinds } = table;
    if (flags.queries !== undefined) {
      const queries = await readAllQueries(
        flags.queries,
        names.map((name, d) => ({ name, kind: kinds[d] })),
      );
      if (queries.length === 0) warn(`${flags.queries} has no queries.`);
      options.queries = queries;
    }
    const histogram = await withProgress('Building', (onProgress) =>
      method.build(columns, { ...options, ...table, onProgress }),
    );
    return builtHistogram(histogram, { firstSkippedLine });
  };
}
