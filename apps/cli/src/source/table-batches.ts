// A SOURCE as a whole table that need not fit in memory.
import { stat } from 'node:fs/promises';
import { readTableBatches, type WholeTable } from '@rangecast/sources/node';
import { about } from '../failure.js';
import { refuseSavedFile } from '../saved-file.js';
import { withProgress } from '../terminal.js';
import { readOptionsOf } from './flags.js';
import { filesOf } from './location.js';
import { isInDatabase, warnOfTimeout } from './open.js';
import type { TableFlags } from './table-flags.js';
import { readWholeTable, warnOfGaps, withNames } from './whole-table.js';

/** Files that take more than this are streamed. Their rows take a few times as much memory. */
const MEMORY_BYTES = 2 ** 28;
/** Parquet and gzip hold about this many times the rows of plain text in the same bytes. */
const COMPRESSION = 8;

/** What a source has that its summary does not. */
export type Gaps = Pick<WholeTable, 'leftOut' | 'skippedRows'>;

export async function needsStreaming(location: string, flags: TableFlags): Promise<boolean> {
  if (isInDatabase(location, flags)) return false;
  if (flags.stream ?? flags.engine) return flags.stream === true;
  let bytes = 0;
  for (const file of await filesOf(location)) {
    const size = (await stat(file).catch(() => undefined))?.size ?? 0;
    bytes += /\.(parquet|parq|pq|gz)$/i.test(file) ? COMPRESSION * size : size;
  }
  return bytes > MEMORY_BYTES;
}

/**
 * Hands every row of a source to `take`: at once if it is small, and otherwise in batches.
 * Gives what was left out of all of them, after warning of it.
 */
export async function readInBatches(
  location: string,
  flags: TableFlags,
  take: (batch: WholeTable) => void | Promise<void>,
): Promise<Gaps> {
  if (!(await needsStreaming(location, flags))) {
    const table = await readWholeTable(location, flags);
    await take(table);
    return table;
  }

  await refuseSavedFile(location);
  warnOfTimeout(flags);
  const { exclude, kinds, names } = flags;
  let all: WholeTable | undefined;
  await withProgress('Streaming', async (onProgress) => {
    // The reader makes two passes, and the first is the quicker.
    let [start, length] = [0, 0.2];
    const batches = await about(location, () =>
      readTableBatches(location, {
        ...readOptionsOf(flags),
        exclude,
        kinds,
        onProgress: (done) => onProgress?.(start + length * done),
      }),
    );
    [start, length] = [length, 1 - length];
    const iterator = batches[Symbol.asyncIterator]();
    try {
      for (let next; !(next = await about(location, () => iterator.next())).done;) {
        const batch = next.value;
        all = all ? addGaps(all, batch) : batch;
        await take(await about(location, () => withNames(batch, names)));
      }
    } finally {
      await iterator.return?.();
    }
  });
  if (all) warnOfGaps(all);
  return all ?? { leftOut: [], skippedRows: 0 };
}

/** The first batch, with the counts of another added to its own. */
function addGaps(all: WholeTable, batch: WholeTable): WholeTable {
  const emptied = new Map(all.emptied.map((column) => [column.name, column]));
  for (const column of batch.emptied) {
    const known = emptied.get(column.name);
    emptied.set(column.name, known ? { ...known, cells: known.cells + column.cells } : column);
  }
  return {
    ...all,
    rows: all.rows + batch.rows,
    blankRows: all.blankRows + batch.blankRows,
    skippedRows: all.skippedRows + batch.skippedRows,
    emptied: [...emptied.values()],
  };
}
