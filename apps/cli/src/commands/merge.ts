import { combine, RangecastError, type Histogram } from '@rangecast/core';
import { countsShapes, describe, listNames, wraps } from '@rangecast/core/internal';
import type { Loaded } from '@rangecast/methods';
import { mergeTables, type TableSummary } from '@rangecast/table';
import type { Command } from 'commander';
import { positiveInteger } from '../arguments.js';
import { UsageError } from '../failure.js';
import { builtHistogram } from '../histogram-description.js';
import { checkOutput, save, type Built } from '../output-file.js';
import { readSaved } from '../saved-file.js';
import { updatedTable } from '../table-description.js';
import { isTemporal } from '../wording.js';

interface MergeFlags {
  readonly output: string;
  readonly bytes?: number;
  readonly json?: boolean;
}

/** A column's name in quotes, which must stay as it is, or the library's name for a part. */
const PART = /"(?:[^"\\]|\\.)*"|part (\d+)/g;

function mergeSummaries(parts: TableSummary[], files: string[], flags: MergeFlags): Built {
  try {
    return updatedTable(mergeTables(parts, { bytes: flags.bytes }));
  } catch (cause) {
    if (!(cause instanceof RangecastError)) throw cause;
    const message = cause.message.replace(PART, (text, part?: string) =>
      part ? files[Number(part) - 1] : text,
    );
    throw new RangecastError(cause.code, message, { cause });
  }
}

/** Names the files that would not take a box to mean the same. */
function checkLayers(parts: Histogram[], files: string[]): void {
  const pairBy = (test: (part: Histogram) => boolean): string[] | undefined => {
    const pair = [parts.findIndex(test), parts.findIndex((part) => !test(part))];
    return pair.includes(-1) ? undefined : pair.map((p) => files[p]);
  };
  const mixed = pairBy(countsShapes);
  if (mixed) {
    throw new Error(
      `${mixed[0]} counts shapes, but ${mixed[1]} counts points; build every part with --method shapes, or none.`,
    );
  }
  const wrapped = pairBy(wraps);
  if (wrapped) {
    throw new Error(
      `${wrapped[0]} wraps at the antimeridian, but ${wrapped[1]} does not; build every part with --wrap, or none.`,
    );
  }
}

/** Names the files whose columns differ. `combine` would also take dates with numbers. */
function checkColumns(parts: Histogram[], files: string[]): void {
  const listed = (p: number): string =>
    `${files[p]} has ${listNames(parts[p].columns.map(({ name }) => name))}`;
  // A part with no rows had no values to tell its kinds from.
  const first = Math.max(
    parts.findIndex(({ rows }) => rows > 0),
    0,
  );
  parts.forEach((part, p) => {
    try {
      combine([parts[first], part]);
    } catch (cause) {
      if (!(cause instanceof RangecastError) || cause.code === 'LIMIT_EXCEEDED') throw cause;
      throw new Error(
        `${listed(first)}, but ${listed(p)}; build every part on the same columns, in the same order.`,
        { cause },
      );
    }
    parts[first].columns.forEach(({ name, kind }, d) => {
      const other = part.columns[d].kind;
      if (part.rows === 0 || isTemporal(kind) === isTemporal(other)) return;
      throw new Error(
        `Column ${describe(name)} has the kind ${kind} in ${files[first]}, but ${other} in ${files[p]}; give it one kind in both.`,
      );
    });
  });
}

function combineHistograms(parts: Histogram[], files: string[], { bytes }: MergeFlags): Built {
  checkLayers(parts, files);
  checkColumns(parts, files);
  const built = builtHistogram(combine(parts));
  const { stored } = built;
  if (bytes !== undefined && stored.length > bytes) {
    throw new UsageError(
      `Histograms are kept whole, and these take ${stored.length} bytes together, which is over --bytes ${bytes}; leave it out, or build smaller parts.`,
    );
  }
  return built;
}

async function merge(files: string[], flags: MergeFlags): Promise<void> {
  await checkOutput(flags.output, {});
  const parts: Loaded[] = [];
  for (const file of files) parts.push((await readSaved(file)).saved);

  const tables = parts.filter((part) => part.kind === 'table');
  const histograms = parts.filter((part) => part.kind !== 'table');
  if (tables.length > 0 && histograms.length > 0) {
    const [table, histogram] = [tables[0], histograms[0]].map((part) => files[parts.indexOf(part)]);
    throw new Error(
      `${table} is a table summary, but ${histogram} is a histogram; build every part with --method table, or none.`,
    );
  }
  const built =
    tables.length > 0
      ? mergeSummaries(tables, files, flags)
      : combineHistograms(histograms, files, flags);
  await save(built, flags);
}

export function addMerge(program: Command): void {
  program
    .command('merge')
    .description('make one table summary, or one combined histogram, of several')
    .argument('<file...>', 'the parts, which have the same columns and no row twice')
    .requiredOption('-o, --output <file>', 'where to write the result; it may be one of the parts')
    .option(
      '--bytes <n>',
      "the most bytes in the whole file (default for tables: the greatest of the parts' budgets)",
      positiveInteger,
    )
    .option('--json', 'print the summary as JSON')
    .addHelpText(
      'after',
      `
Example:
  rangecast merge january.rc february.rc -o winter.rc`,
    )
    .action(merge);
}
