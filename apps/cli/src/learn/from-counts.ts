// `learn` for MaxEnt, which needs only how many rows each query returned.
import type { CountedBox, MaxEnt, MaxEntOptions } from '@rangecast/adaptive';
import type { ColumnInfo, Histogram } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import { countAll, uniformStart } from '@rangecast/methods/internal';
import type { CountLearner, QuerySource } from '@rangecast/methods/internal';
import { asUsage, UsageError } from '../failure.js';
import { toFlags, valuesOf } from '../flags.js';
import { everywhere, parseQuery, readAllCounts, readAllQueries, toBox } from '../queries.js';
import { withQuerySource } from '../source/query-source.js';
import { tell, warn, withProgress } from '../terminal.js';
import { counted, percent } from '../wording.js';
import type { LearnFlags, Learnt } from './flags.js';
import { checkColumns, columnsToRead } from './start.js';

export async function learnFromCounts(
  method: CountLearner,
  saved: Histogram | undefined,
  flags: LearnFlags,
): Promise<Learnt> {
  const { name } = method;
  if (flags.buckets !== undefined) throw new UsageError(`${name} is sized in bytes; give --bytes.`);
  if (flags.start === 'empty') {
    throw new UsageError(`${name} cannot start empty; leave out --start.`);
  }
  const columns = columnsToRead(saved, flags.columns);
  const run = (source?: QuerySource): Promise<Learnt> =>
    train(method, saved, columns, source, flags);
  return flags.source === undefined
    ? run()
    : withQuerySource(flags.source, { ...flags, columns }, run);
}

async function train(
  method: CountLearner,
  saved: Histogram | undefined,
  columns: string[],
  source: QuerySource | undefined,
  flags: LearnFlags,
): Promise<Learnt> {
  if (saved && source?.rows) checkColumns(saved.columns, source.columns);
  if (saved && !source) checkNames(saved.columns, columns);

  const table = source ? tableFromSource(source) : tableFromFlags(flags, columns, saved);
  const histogram = start(method, saved, table, flags);
  const { queries, counts } = await gather(histogram.columns, source, flags);
  if (queries === 0) warn(`${flags.queries} has no queries.`);

  // Loaded here, so that no other command waits for the baselines.
  const { accuracyOf } = await import('@rangecast/evaluation');
  const errorOn = (estimator: Histogram): number =>
    accuracyOf(
      counts.map((box) => estimator.count(box)),
      counts.map(({ count }) => count),
    ).relativeError;
  const before = counts.length > 0 ? errorOn(histogram) : undefined;
  // The table's size is news to a saved histogram, and goes in with the counts that place its rows.
  const size =
    saved && table.rows !== undefined ? [{ ...everywhere(columns.length), count: table.rows }] : [];
  const stated = table.rows ?? histogram.statedRows;
  histogram.learnAll([...size, ...counts]);
  // A source's size was counted, so it is right however little room the other counts leave for it.
  if (source && histogram.statedRows === undefined) {
    histogram.learn(everywhere(columns.length), source.rows);
  }
  if (stated !== undefined && histogram.statedRows === undefined) {
    warn(
      `The counts contradict the total of ${counted(stated, 'row')}, so it was set aside; they suggest ${counted(histogram.rows, 'row')}. If the total is right, end the log with a count of the whole table.`,
    );
  }

  const errors = before === undefined ? null : { before, after: errorOn(histogram) };
  if (errors && !flags.json) {
    tell(
      `Relative error on the ${counted(counts.length, 'count')}: ${percent(errors.before)} before learning them, ${percent(errors.after)} after.`,
    );
  }
  return { histogram, run: { queries, executed: counts.length, errors } };
}

/** A source with no rows has no extent, so the origin stands in for it. */
function tableFromSource(source: QuerySource): MaxEntOptions {
  const origin = source.columns.map(() => 0);
  return { ...uniformStart(source), domain: source.domain ?? { min: origin, max: origin } };
}

/** What the flags tell in place of a source. */
function tableFromFlags(
  flags: LearnFlags,
  names: string[],
  saved: Histogram | undefined,
): MaxEntOptions {
  const { rows } = flags;
  if (flags.domain === undefined) {
    if (saved) return { rows };
    throw new UsageError(
      'Give maxent a start: --domain and --rows, --from a saved histogram, or --source.',
    );
  }
  const refuse = (cause: string): Error => new UsageError(`--domain: ${cause}.`);
  const query = parseQuery(flags.domain, refuse);
  const isText = (d: number): boolean =>
    Array.isArray(query.min) && typeof query.min[d] === 'string';
  const kinds = flags.kinds ?? names.map((_, d) => (isText(d) ? 'timestamp' : 'number'));
  const columns = saved?.columns ?? names.map((name, d) => ({ name, kind: kinds[d] }));
  return { names: flags.names ?? names, kinds, rows, domain: toBox(query, columns, refuse) };
}

function start(
  method: CountLearner,
  saved: Histogram | undefined,
  table: MaxEntOptions,
  flags: LearnFlags,
): MaxEnt {
  const { bytes } = flags;
  if (saved?.kind === method.name && bytes === undefined) return saved as MaxEnt;
  const { domain, skippedRows } = table;
  const known = saved ? { prior: saved, domain, skippedRows } : table;
  return asUsage(() =>
    method.create({ ...known, ...valuesOf(toFlags(method.options), flags), bytes }),
  );
}

async function gather(
  columns: readonly ColumnInfo[],
  source: QuerySource | undefined,
  { queries: path, limit }: LearnFlags,
): Promise<{ queries: number; counts: CountedBox[] }> {
  if (!source) {
    const all = await readAllCounts(path, columns);
    return { queries: all.length, counts: all.slice(0, limit) };
  }
  const all = await readAllQueries(path, columns);
  const counts = await withProgress('Counting', (onProgress) =>
    countAll(source, all.slice(0, limit), onProgress),
  );
  return { queries: all.length, counts };
}

/** A log has no names in it, so other names than the histogram's could only be a mistake. */
function checkNames(saved: readonly ColumnInfo[], asked: readonly string[]): void {
  if (saved.every(({ name }, d) => name.toLowerCase() === asked[d].toLowerCase())) return;
  const names = saved.map(({ name }) => describe(name)).join(', ');
  throw new UsageError(`The histogram's columns are ${names}; give those, or leave out --columns.`);
}
