import { RangecastError } from '@rangecast/core';
import { CATALOGUE } from '@rangecast/methods/internal';
import type { WholeDatabaseTable } from '@rangecast/sources/database';
import { buildTableInEngine, type TableSummary } from '@rangecast/table';
import { UsageError } from '../failure.js';
import { refuseStrayFlags } from '../flags.js';
import type { Built } from '../output-file.js';
import { withDatabaseTable } from '../source/database-table.js';
import { isInDatabase, tryDuckDB } from '../source/open.js';
import { needsStreaming, readInBatches, type Gaps } from '../source/table-batches.js';
import { readWholeTable } from '../source/whole-table.js';
import { builtTable } from '../table-description.js';
import { warn, withProgress } from '../terminal.js';
import { BUILDERS, type BuildFlags } from './flags.js';
import { StreamedTable } from './streamed-table.js';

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

/** Refuses the flags that a table summary cannot heed. */
export function checkTableFlags(flags: BuildFlags): void {
  if (flags.buckets !== undefined) {
    throw new UsageError(
      'A table summary takes --bytes, not --buckets; for a histogram, name --columns of numbers or dates.',
    );
  }
  refuseStrayFlags(method, BUILDERS, flags);
  checkLimit(flags.bytes);
}

/** Builds in memory if the source is a file that fits, and otherwise in a database or in batches. */
export async function buildSummary(source: string, flags: BuildFlags): Promise<Built> {
  checkTableFlags(flags);
  const inDatabase = (): Promise<Built> =>
    withDatabaseTable(source, flags, (table) => buildInDatabase(table, flags));
  if (isInDatabase(source, flags)) {
    if (flags.stream) throw new UsageError('--stream is for files; leave it out.');
    return inDatabase();
  }
  if (!(await needsStreaming(source, flags))) return buildInMemory(source, flags);
  const built = flags.stream ? undefined : await tryDuckDB(source, flags, inDatabase);
  return built ?? buildInBatches(source, flags);
}

export async function buildInDatabase(
  table: WholeDatabaseTable,
  flags: BuildFlags,
): Promise<Built> {
  const summary = await withProgress('Building', (onProgress) =>
    buildTableInEngine(table, { bytes: flags.bytes, onProgress }),
  );
  return withGaps(summary, { leftOut: table.leftOut, skippedRows: 0 });
}

async function buildInMemory(source: string, flags: BuildFlags): Promise<Built> {
  const table = await readWholeTable(source, flags);
  const summary = await withProgress('Building', (onProgress) =>
    method.build(table.data, { ...table.options, bytes: flags.bytes, onProgress }),
  );
  return withGaps(summary, table);
}

async function buildInBatches(source: string, flags: BuildFlags): Promise<Built> {
  const streamed = new StreamedTable(flags.bytes);
  const gaps = await readInBatches(source, flags, (batch) => streamed.add(batch));
  return withGaps(streamed.finish(), gaps);
}

function withGaps(summary: TableSummary, { skippedRows, leftOut }: Gaps): Built {
  if (summary.rows === 0) warn('The table has no rows, so every count is 0.');
  return builtTable(summary, { skippedRows, leftOut });
}
