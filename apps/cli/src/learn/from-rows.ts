// `learn` for STHoles and BQHist, which need the rows that each query returns.
import { createRunner, type CountedBox, type STHoles } from '@rangecast/adaptive';
import type { Histogram } from '@rangecast/core';
import {
  loadHistogram,
  emptyStart,
  replay,
  uniformStart,
  type RowLearner,
} from '@rangecast/methods/internal';
import type { OptionValues } from 'commander';
import { asUsage, UsageError } from '../failure.js';
import { budgetOf, toFlags, valuesOf } from '../flags.js';
import { readAllQueries } from '../queries.js';
import { withQuerySource } from '../source/query-source.js';
import { tell, warn, withProgress } from '../terminal.js';
import { ErrorCurve, tabulate } from './error-curve.js';
import type { LearnFlags, Learnt } from './flags.js';
import { columnsToRead, resume } from './start.js';

export async function learnFromRows(
  method: RowLearner,
  from: Histogram | undefined,
  flags: LearnFlags,
): Promise<Learnt> {
  const { start, limit = Infinity, json } = flags;
  const saved = from && continuing(from, method, flags);
  const columns = columnsToRead(saved, flags.columns);
  const options = { ...budgetOf(flags), ...valuesOf(toFlags(method.options), flags) };
  const schedule = { ...method.schedule, ...valuesOf(toFlags(method.scheduleOptions), flags) };
  checkDegree(options);
  // A trial with no queries refuses what no data could meet, before a long read.
  asUsage(() => {
    const trial = method.create({ dimensions: columns.length, ...options });
    createRunner(trial, { ...schedule, execute: () => [] });
  });
  if (flags.source === undefined) {
    throw new UsageError(
      `${method.name} learns from rows; give --source, or choose --method maxent to learn from counts.`,
    );
  }

  return withQuerySource(flags.source, { ...flags, columns }, async (source) => {
    const queries = await readAllQueries(flags.queries, (saved ?? source).columns);
    if (queries.length === 0) warn(`${flags.queries} has no queries.`);
    const known = start === 'uniform' ? uniformStart(source) : emptyStart(source);
    const histogram = saved
      ? resume(saved, source, start)
      : method.create({ ...known, ...options });
    const atStart = loadHistogram(histogram.toBytes());

    const curve = new ErrorCurve(Math.min(queries.length, limit));
    await withProgress('Learning', (onProgress) => {
      const onResult = (box: CountedBox, estimate: number): void => {
        const batch = curve.add({
          estimate,
          estimateAtStart: atStart.count(box),
          count: box.count,
        });
        // Not to stdout, where a reader that left early would end the command before it writes.
        if (batch && !json) tabulate(batch, curve.queries).forEach(tell);
        onProgress?.(curve.progress);
      };
      return replay(histogram, queries, { source, schedule, limit, onResult });
    });
    return {
      histogram,
      run: { queries: queries.length, executed: curve.queries, errors: curve.batches },
    };
  });
}

/** `auto` may choose the polynomial kernel, so it takes a degree too. */
function checkDegree({ kernel = 'polynomial', degree }: OptionValues): void {
  if (degree === undefined || kernel === 'auto' || kernel === 'polynomial') return;
  throw new UsageError(
    `--degree is for the polynomial kernel, but the kernel is ${String(kernel)}; leave it out, or give --kernel polynomial.`,
  );
}

function continuing(saved: Histogram, { name }: RowLearner, flags: LearnFlags): STHoles {
  if (saved.kind !== name) {
    throw new UsageError(
      `${name} cannot go on from a ${saved.kind} histogram; choose --method maxent, or leave out --from.`,
    );
  }
  if (flags.bytes === undefined) return saved as STHoles;
  throw new UsageError(`A saved ${name} histogram keeps its size; leave out --bytes.`);
}
