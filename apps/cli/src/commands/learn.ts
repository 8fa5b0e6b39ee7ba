import type { Histogram } from '@rangecast/core';
import { countsShapes } from '@rangecast/core/internal';
import {
  CATALOGUE,
  METHODS,
  type CountLearner,
  type RowLearner,
} from '@rangecast/methods/internal';
import { Option, type Command } from 'commander';
import { once, positiveInteger } from '../arguments.js';
import { UsageError } from '../failure.js';
import { addBudgetFlags, addMethodFlags, refuseStrayFlags } from '../flags.js';
import { builtHistogram } from '../histogram-description.js';
import type { LearnFlags } from '../learn/flags.js';
import { learnFromCounts } from '../learn/from-counts.js';
import { learnFromRows } from '../learn/from-rows.js';
import type { Start } from '../learn/start.js';
import { checkOutput, save } from '../output-file.js';
import { readSaved } from '../saved-file.js';
import { addSourceFlags, SOURCE, sourceFlagIn } from '../source/flags.js';
import { filesOf } from '../source/location.js';

const LEARNERS = METHODS.filter((method) => method.input !== 'columns');
const NAMES = LEARNERS.map(({ name }) => name);

function chooseMethod(name: string | undefined, saved?: Histogram): RowLearner | CountLearner {
  const named = LEARNERS.find((method) => method.name === (name ?? saved?.kind));
  if (named) return named;
  // Only MaxEnt can go on from a histogram of another kind than its own.
  if (saved) return CATALOGUE.maxent;
  const choices = `${NAMES.slice(0, -1).join(', ')} or ${NAMES[NAMES.length - 1]}`;
  throw new UsageError(`Choose --method ${choices}, or go on --from a saved histogram.`);
}

async function learn(flags: LearnFlags): Promise<void> {
  const { from, output } = flags;
  const stray = flags.source === undefined && sourceFlagIn(flags);
  if (stray) throw new UsageError(`${stray} is for a --source; give one, or leave it out.`);
  const saved = from === undefined ? undefined : (await readSaved(from)).saved;
  if (saved?.kind === 'table') {
    throw new UsageError(
      `${String(from)} is a table summary, which does not learn; build it again from the rows, or go on --from a histogram.`,
    );
  }
  if (saved && countsShapes(saved)) {
    throw new UsageError(
      `${String(from)} counts shapes, and a learner counts points; build it again from the shapes, or go on --from a histogram of points.`,
    );
  }
  await checkOutput(output, {
    source: flags.source === undefined ? [] : await filesOf(flags.source),
    'query file': flags.queries,
  });

  const method = chooseMethod(flags.method, saved);
  refuseStrayFlags(method, LEARNERS, flags);
  const { histogram, run } = await (method.input === 'counts'
    ? learnFromCounts(method, saved, flags)
    : learnFromRows(method, saved, flags));
  await save(builtHistogram(histogram, run), flags);
}

export function addLearn(program: Command): void {
  const command = program
    .command('learn')
    .description('have a histogram learn from queries: from their rows, or from their counts alone')
    .addOption(new Option('--method <name>', 'the estimator').choices(NAMES))
    .addOption(
      new Option('--from <file>', 'go on from a saved histogram; maxent starts from any of points')
        .argParser(once)
        .conflicts(['buckets', 'names']),
    )
    .requiredOption(
      '--queries <file>',
      'one {"min":[..],"max":[..]} a line; with no --source, also "count"',
      once,
    )
    .option('--source <source>', `what the queries run on: ${SOURCE}`, once)
    .requiredOption('-o, --output <file>', 'where to write the histogram');
  addBudgetFlags(command, LEARNERS)
    .option('--limit <n>', 'stop when this many queries have run', positiveInteger)
    .addOption(
      new Option('--start <how>', "with the source's extent and row count, or with nothing")
        .choices(['uniform', 'empty'] satisfies Start[])
        .default('uniform'),
    )
    .option('--json', 'print the summary and the errors as JSON');
  addMethodFlags(command, LEARNERS);
  addSourceFlags(command)
    .addHelpText(
      'after',
      `
Examples:
  rangecast learn --method bqhist --queries monday.jsonl --source cities.csv --columns lon,lat -o cities.rc
  rangecast learn --from cities.rc --queries tuesday.jsonl --source cities.csv --limit 250 -o cities.rc
  rangecast learn --method maxent --queries counts.jsonl --columns lon,lat --domain '{"min":[-180,-90],"max":[180,90]}' --rows 135233 -o cities.rc
  rangecast learn --method maxent --from last-month.rc --queries counts.jsonl -o today.rc`,
    )
    .action(learn);
}
