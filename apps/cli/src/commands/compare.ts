import { MAX_COLUMNS } from '@rangecast/core/internal';
import type { Command } from 'commander';
import { once, positiveInteger } from '../arguments.js';
import type { QueryFiles } from '../compare/workload.js';
import { UsageError } from '../failure.js';
import { checkOutput, writeOutput } from '../output-file.js';
import { addSourceFlags, columnsFlag, SOURCE, type SourceFlags } from '../source/flags.js';
import { filesOf, withoutPasswords } from '../source/location.js';
import { readRows } from '../source/read.js';
import { print, tell } from '../terminal.js';
import { counted } from '../wording.js';

const DEFAULT_BYTES = 4096;

interface CompareFlags extends SourceFlags, QueryFiles {
  readonly bytes: number;
  readonly report?: string;
  readonly json?: boolean;
}

async function compare(source: string, flags: CompareFlags): Promise<void> {
  const { columns, queries, train, bytes, report, json } = flags;
  if (columns.length > MAX_COLUMNS) {
    throw new UsageError(
      `--columns names ${counted(columns.length, 'column')}, but no estimator takes over ${MAX_COLUMNS}.`,
    );
  }
  if (report !== undefined) {
    const inputs = { source: await filesOf(source), 'query file': queries, 'training file': train };
    await checkOutput(report, inputs, '--report');
  }

  // Loaded here, so that no other command waits for the baselines or the plotting library.
  const { runComparison } = await import('../compare/run.js');
  const { asJson, asText } = await import('../compare/text.js');
  const comparison = await runComparison(
    withoutPasswords(source),
    await readRows(source, flags),
    flags,
  );
  const isEmpty = comparison.ranking.length === 0;
  if (report !== undefined && !isEmpty) {
    const { asHtml } = await import('../compare/report/page.js');
    await writeOutput(report, asHtml(comparison));
    tell(`Wrote ${report}.`);
  }
  print(json ? [asJson(comparison)] : asText(comparison));
  if (isEmpty) throw new UsageError(`No estimator fits in ${counted(bytes, 'byte')}; allow more.`);
}

export function addCompare(program: Command): void {
  const command = program
    .command('compare')
    .description('rank every estimator on some columns of a source, at equal size')
    .argument('<source>', SOURCE)
    .option('--bytes <n>', 'the most bytes for each estimator', positiveInteger, DEFAULT_BYTES)
    .option('--queries <file>', 'the queries to score, one {"min":[..],"max":[..]} a line', once)
    .option('--train <file>', 'other queries, for the feedback methods to learn from', once)
    .option('--report <file>', 'also write an HTML page with plots', once)
    .option('--json', 'print the ranking as JSON');
  addSourceFlags(command, columnsFlag().makeOptionMandatory())
    .addHelpText(
      'after',
      `
Examples:
  rangecast compare cities.csv --columns lon,lat --report cities.html
  rangecast compare flights.csv --columns delay --bytes 1024 --queries tuesday.jsonl --train monday.jsonl`,
    )
    .action(compare);
}
