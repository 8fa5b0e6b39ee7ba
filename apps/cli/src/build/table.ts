import { RangecastError } from '@rangecast/core';
import { CATALOGUE } from '@rangecast/methods/internal';
import type { WholeDatabaseTable } from '@rangecast/sources/database';
import type { WholeTable } from '@rangecast/sources/node';
import { buildTableInEngine } from '@rangecast/table';
import { UsageError } from '../failure.js';
import { refuseStrayFlags } from '../flags.js';
import { reportOn, wroteTable } from '../table-description.js';
import { warn, withProgress } from '../terminal.js';
import { BUILDERS, type BuildFlags, type Built } from './flags.js';

const { table: method } = CATALOGUE;

/** Refuses a budget that is over the limit. Only the columns tell what is too small. */
function checkLimit(bytes: number | undefined): void {
  try {
    method.build([{ trial: 0 }], { bytes });
  } catch (cause) {
    if (!(cause instanceof RangecastError)) throw cause;
    if (cause.code !== 'BUDGET_TOO_SMALL') throw new UsageError(cause.message, { cause });
  }
}

/** Checks the flags at once, and gives what builds a table summary. */
export function tableBuilder(
  flags: BuildFlags,
): (table: WholeTable | WholeDatabaseTable) => Promise<Built> {
  const { bytes, buckets, output } = flags;
  if (buckets !== undefined) {
    throw new UsageError(
      'A table summary takes --bytes, not --buckets; for a histogram, name --columns of numbers or dates.',
    );
  }
  refuseStrayFlags(method, BUILDERS, flags);
  checkLimit(bytes);
  return async (table) => {
    const summary = await withProgress('Building', (onProgress) =>
      'data' in table
        ? method.build(table.data, { ...table.options, bytes, onProgress })
        : buildTableInEngine(table, { bytes, onProgress }),
    );
    const { leftOut } = table;
    const skippedRows = 'data' in table ? table.skippedRows : 0;
    if (summary.rows === 0 && !('data' in table))
      warn('The table has no rows, so every count is 0.');
    const stored = summary.toBytes();
    const report = reportOn(summary, stored.length);
    return {
      stored,
      report: { ...report, skippedRows, leftOut },
      message: wroteTable(output, report),
    };
  };
}
