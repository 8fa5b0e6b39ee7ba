import { RangecastError, type TableColumnKind } from '@rangecast/core';
import type { TableSummary } from '@rangecast/table';
import type { Command } from 'commander';
import { once, positiveInteger } from '../arguments.js';
import { about, UsageError } from '../failure.js';
import { findColumn } from '../find-column.js';
import { checkOutput, save } from '../output-file.js';
import { readSaved } from '../saved-file.js';
import { addFileFlags } from '../source/flags.js';
import { filesOf, isUrl } from '../source/location.js';
import { readInBatches } from '../source/table-batches.js';
import { STREAM_FLAG, type TableFlags } from '../source/table-flags.js';
import { withNames } from '../source/whole-table.js';
import { updatedTable } from '../table-description.js';
import { warn } from '../terminal.js';

interface UpdateFlags extends TableFlags {
  readonly insert?: string;
  readonly delete?: string;
  readonly output: string;
  readonly bytes?: number;
  readonly json?: boolean;
}

/** What a reader is told of a column, so that whole numbers may become fractions, and dates times. */
const READ_AS: Partial<Record<TableColumnKind, TableColumnKind>> = {
  integer: 'number',
  date: 'timestamp',
};

/** The summary's own spelling of a name, which a source may have in another letter case. */
function ownName({ columns }: TableSummary, name: string): string {
  const d = findColumn(columns, name);
  return d < 0 ? name : columns[d].name;
}

/** The flags that read the summary's columns of a source, each as the kind that it has. */
function readingFlags(summary: TableSummary, flags: UpdateFlags): TableFlags {
  const own = summary.columns;
  const names = flags.names?.map((name) => ownName(summary, name));
  const { columns = names ? undefined : own.map(({ name }) => name) } = flags;
  const kinds = own.flatMap(({ name, kind, isEmpty }) => {
    const d = names?.indexOf(name);
    if (isEmpty || d === -1) return [];
    const choice = d === undefined ? name : (columns?.[d] ?? d + 1);
    return [[choice, READ_AS[kind] ?? kind] as const];
  });
  return { ...flags, columns, kinds: Object.fromEntries(kinds) };
}

/** Counts a refused row from the start of its source, where the library counts within a batch. */
function renumbered(error: unknown, rowsBefore: number): unknown {
  if (!(error instanceof RangecastError)) return error;
  const message = error.message.replace(
    /^The row at index (\d+)/,
    (_, index: string) => `Row ${rowsBefore + Number(index) + 1}`,
  );
  return message === error.message ? error : new RangecastError(error.code, message);
}

async function apply(
  change: 'insert' | 'delete',
  source: string,
  summary: TableSummary,
  flags: UpdateFlags,
): Promise<TableSummary> {
  let rows = 0;
  await readInBatches(source, readingFlags(summary, flags), async (batch) => {
    const names = Array.from(batch.data.keys(), (name) => ownName(summary, name));
    const { data, options } = withNames(batch, names);
    // Only a column that has had no values yet needs the reader's word for its kind.
    const empty = summary.columns.filter(({ isEmpty }) => isEmpty);
    const kinds = Object.fromEntries(empty.map(({ name }) => [name, options.kinds[name]]));
    summary = await about(source, () => {
      try {
        return summary[change](data, { ...options, kinds, bytes: flags.bytes });
      } catch (error) {
        throw renumbered(error, rows);
      }
    });
    rows += batch.rows;
  });
  if (rows === 0) warn(`The source of --${change} has no rows.`);
  return summary;
}

async function update(file: string, flags: UpdateFlags): Promise<void> {
  // Inserts go first, so that a row may be in both sources.
  const changes = (['insert', 'delete'] as const).flatMap((change) => {
    const source = flags[change];
    return source === undefined ? [] : [{ change, source }];
  });
  if (changes.length === 0) throw new UsageError('Give --insert, --delete or both.');
  const remote = changes.find(({ source }) => isUrl(source));
  if (remote) {
    throw new UsageError(
      `--${remote.change} takes a file, and not a URL; export the rows as CSV or Parquet, or build a summary of new rows in their database, and merge it.`,
    );
  }
  const sources = await Promise.all(changes.map(({ source }) => filesOf(source)));
  await checkOutput(flags.output, { source: sources.flat() });

  const { saved } = await readSaved(file);
  if (saved.kind !== 'table') {
    throw new Error(
      `${file} is a histogram, and only a table summary can be updated; build a histogram of the new rows, and merge the two.`,
    );
  }
  let summary = saved;
  for (const { change, source } of changes) summary = await apply(change, source, summary, flags);
  await save(updatedTable(summary), flags);
}

export function addUpdate(program: Command): void {
  const command = program
    .command('update')
    .description('add rows to a table summary, or take rows out of it')
    .argument('<file>', 'the table summary')
    .option('--insert <source>', 'the rows to add: a file, a folder, a quoted glob or -', once)
    .option('--delete <source>', 'the rows to take out, each given whole', once)
    .requiredOption('-o, --output <file>', 'where to write the result; it may be the same file')
    .option('--bytes <n>', 'a new budget for the whole file', positiveInteger)
    .addOption(STREAM_FLAG)
    .option('--json', 'print the summary as JSON');
  addFileFlags(command)
    .addHelpText(
      'after',
      `
Example:
  rangecast update shop.rc --insert new.csv --delete sold.csv -o shop.rc`,
    )
    .action(update);
}
