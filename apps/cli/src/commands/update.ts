import type { TableColumnKind } from '@rangecast/core';
import type { TableSummary } from '@rangecast/table';
import type { Command } from 'commander';
import { once, positiveInteger } from '../arguments.js';
import { about, UsageError } from '../failure.js';
import { checkOutput, writeOutput } from '../output-file.js';
import { readSaved } from '../saved-file.js';
import { addSourceFlags } from '../source/flags.js';
import { filesOf } from '../source/location.js';
import { readInBatches, STREAM_FLAG } from '../source/table-batches.js';
import type { TableFlags } from '../source/whole-table.js';
import { updatedTable } from '../table-description.js';
import { print, toJson } from '../terminal.js';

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

/** The flags that read the summary's columns of a source, each as the kind that it has. */
function readingFlags({ columns: own }: TableSummary, flags: UpdateFlags): TableFlags {
  const names = own.map(({ name }) => name);
  const { columns = flags.names ? undefined : names } = flags;
  const kinds = (columns ?? []).flatMap((choice, d) => {
    const column = own.find(({ name }) => name === (flags.names?.[d] ?? choice));
    return column && !column.isEmpty
      ? [[choice, READ_AS[column.kind] ?? column.kind] as const]
      : [];
  });
  return { ...flags, columns, kinds: Object.fromEntries(kinds) };
}

async function apply(
  change: 'insert' | 'delete',
  source: string,
  summary: TableSummary,
  flags: UpdateFlags,
): Promise<TableSummary> {
  await readInBatches(source, readingFlags(summary, flags), async ({ data, options }) => {
    // Only a column that has had no values yet needs the reader's word for its kind.
    const empty = summary.columns.filter(({ isEmpty }) => isEmpty);
    const kinds = Object.fromEntries(empty.map(({ name }) => [name, options.kinds[name]]));
    const { bytes } = flags;
    summary = await about(source, () => summary[change](data, { ...options, kinds, bytes }));
  });
  return summary;
}

async function update(file: string, flags: UpdateFlags): Promise<void> {
  const { output, json } = flags;
  // Inserts go first, so that a row may be in both sources.
  const changes = (['insert', 'delete'] as const).flatMap((change) => {
    const source = flags[change];
    return source === undefined ? [] : [{ change, source }];
  });
  if (changes.length === 0) throw new UsageError('Give --insert, --delete or both.');
  const sources = await Promise.all(changes.map(({ source }) => filesOf(source)));
  await checkOutput(output, { source: sources.flat() });

  const { saved } = await readSaved(file);
  if (saved.kind !== 'table') {
    throw new Error(
      `${file} is a histogram, and only a table summary can be updated; build a histogram of the new rows, and merge the two.`,
    );
  }
  let summary = saved;
  for (const { change, source } of changes) summary = await apply(change, source, summary, flags);
  const { stored, report, message } = updatedTable(output, summary);
  await writeOutput(output, stored);
  print([json ? toJson({ file: output, ...report }) : message]);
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
  addSourceFlags(command)
    .addHelpText(
      'after',
      `
Example:
  rangecast update shop.rc --insert new.csv --delete sold.csv -o shop.rc`,
    )
    .action(update);
}
