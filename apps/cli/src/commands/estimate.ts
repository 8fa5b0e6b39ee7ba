import type { Box, ColumnKind, Histogram } from '@rangecast/core';
import { isEmpty } from '@rangecast/geometry';
import { Option, type Command } from 'commander';
import { once } from '../arguments.js';
import { UsageError, about } from '../failure.js';
import { readHistogram } from '../histogram-file.js';
import { readQueries } from '../queries.js';
import { aggregatesOf, type Aggregates } from '../statistics.js';
import { print, warn, withProgress } from '../terminal.js';
import { parseWhere } from '../where/parse.js';
import { counted, estimated, grouped, isTemporal, percent } from '../wording.js';

interface EstimateFlags {
  readonly where?: string;
  readonly queries?: string;
  readonly json?: boolean;
}

function describeAggregates({ sum, average }: Aggregates, kind: ColumnKind): string {
  if (average === null) return '';
  const mean = `average about ${estimated(average, kind)}`;
  // A sum of dates means nothing.
  return isTemporal(kind) ? `; ${mean}` : `; sum about ${estimated(sum, kind)}, ${mean}`;
}

function answer(histogram: Histogram, box: Box, json = false): string {
  const count = histogram.count(box);
  const selectivity = histogram.selectivity(box);
  const bounds = histogram.bounds(box);
  const aggregates = aggregatesOf(histogram, box);
  if (json) {
    const { low = null, high = null } = bounds ?? {};
    return JSON.stringify({ count, selectivity, low, high, ...aggregates });
  }
  const rows = `${counted(count, 'row')} (${percent(selectivity)})`;
  const more = aggregates ? describeAggregates(aggregates, histogram.columns[0].kind) : '';
  if (!bounds) return `about ${rows}${more}`;
  if (bounds.low === bounds.high) return `exactly ${rows}${more}`;
  return `about ${rows}, certainly ${grouped(bounds.low)} to ${grouped(bounds.high)}${more}`;
}

async function estimate(file: string, flags: EstimateFlags): Promise<void> {
  const { where, queries, json } = flags;
  if (where === undefined && queries === undefined) {
    throw new UsageError('Give a condition with --where, or a file of them with --queries.');
  }
  const { histogram } = await readHistogram(file);
  // Answers are printed only once every query has been read, so a failure prints none.
  const answers: string[] = [];

  if (where !== undefined) {
    const box = parseWhere(where, histogram.columns);
    if (isEmpty(box)) warn('No value can meet the condition; a range gives its low end first.');
    answers.push(answer(histogram, box, json));
  } else if (queries !== undefined) {
    await withProgress('Estimating', (onProgress) =>
      about(queries, async () => {
        for await (const box of readQueries(queries, histogram.columns, { onProgress })) {
          answers.push(answer(histogram, box, json));
        }
      }),
    );
    if (answers.length === 0) warn(`${queries} has no queries.`);
  }
  print(answers);
}

export function addEstimate(program: Command): void {
  program
    .command('estimate')
    .description('estimate how many rows fall in a range')
    .argument('<file>', 'the histogram')
    .addOption(
      new Option('--where <condition>', 'comparisons (=, <, <=, >, >=, between) joined by "and"')
        .argParser(once)
        .conflicts('queries'),
    )
    .option('--queries <file>', 'one {"min":[..],"max":[..]} a line; null is an open side', once)
    .option('--json', 'print one JSON object for each query')
    .addHelpText(
      'after',
      `
Examples:
  rangecast estimate cities.rc --where "lon between -10 and 30 and lat > 35"
  rangecast estimate flights.rc --where "date >= '2001-03-01' and delay > 60"
  rangecast estimate cities.rc --queries queries.jsonl --json`,
    )
    .action(estimate);
}
