// A SOURCE as a whole table, with its text and empty cells.
import { RangecastError } from '@rangecast/core';
import { describe, MAX_COLUMNS } from '@rangecast/core/internal';
import { readTable, type WholeTable } from '@rangecast/sources/node';
import { about, UsageError } from '../failure.js';
import { refuseSavedFile } from '../saved-file.js';
import { warn, withProgress } from '../terminal.js';
import { counted } from '../wording.js';
import { readOptionsOf } from './flags.js';
import { isInDatabase, warnOfTimeout, warnOfTitle } from './open.js';
import type { TableFlags } from './table-flags.js';

/** Every row of a file, in memory. It warns of whatever is left out. */
export async function readWholeTable(location: string, flags: TableFlags): Promise<WholeTable> {
  if (isInDatabase(location, flags)) {
    throw new UsageError(
      `This needs every row in memory, so it reads a file and not a database; leave out any --engine duckdb, export the table as CSV or Parquet, or name 1 to ${MAX_COLUMNS} --columns of numbers or dates.`,
    );
  }
  await refuseSavedFile(location);
  warnOfTimeout(flags);
  const { exclude, kinds, names, input = location } = flags;
  const table = await withProgress('Reading', (onProgress) =>
    about(location, () =>
      readTable(input, { ...readOptionsOf(flags), exclude, kinds, onProgress }),
    ),
  );
  warnOfGaps(table);
  return about(location, () => withNames(table, names));
}

export function warnOfLeftOut(leftOut: WholeTable['leftOut']): void {
  for (const { name, type } of leftOut) {
    warn(`Left out column ${describe(name)}, which has the type ${type}.`);
  }
}

export function warnOfGaps(table: WholeTable): void {
  const { titleLines, leftOut, emptied, madeText, blankRows, skippedRows } = table;
  warnOfTitle(titleLines);
  warnOfLeftOut(leftOut);
  for (const { name, cells, example } of emptied) {
    warn(
      `Read ${counted(cells, 'cell')} such as ${describe(example)} in column ${describe(name)} as empty.`,
    );
  }
  for (const { name, cell, place } of madeText) {
    warn(
      `${place} has ${describe(cell)} in column ${describe(name)}, so the column is read as text, though it starts with mostly numbers or dates.`,
    );
  }
  if (blankRows > 0) warn(`Counted ${counted(blankRows, 'row')} in which every cell is empty.`);
  if (skippedRows > 0) warn(`Skipped ${counted(skippedRows, 'row')} that could not be read.`);
}

export function checkNames(names: readonly string[], own: readonly unknown[]): void {
  if (names.length !== own.length) {
    throw new UsageError(
      `--names has ${counted(names.length, 'name')}, but the table has ${counted(own.length, 'column')}.`,
    );
  }
}

/** A table under the names to store. One with no columns is refused. */
export function withNames(table: WholeTable, names?: readonly string[]): WholeTable {
  if (table.data.size === 0) {
    throw new RangecastError('INVALID_COLUMNS', 'The source has no column left to summarise.');
  }
  if (!names) return table;
  const own = [...table.data.keys()];
  checkNames(names, own);
  const nameOf = (name: string): string => names[own.indexOf(name)];
  const { kinds, rounded, float32 } = table.options;
  return {
    ...table,
    data: new Map(Array.from(table.data, ([name, values]) => [nameOf(name), values])),
    options: {
      kinds: Object.fromEntries(own.map((name) => [nameOf(name), kinds[name]])),
      rounded: rounded.map(nameOf),
      float32: float32?.map(nameOf),
    },
  };
}
