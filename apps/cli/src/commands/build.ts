import { METHODS, suits, type Builder } from '@rangecast/methods/internal';
import { Option, type Command, type OptionValues } from 'commander';
import { asUsage, UsageError } from '../failure.js';
import {
  addBudgetFlags,
  addMethodFlags,
  budgetOf,
  refuseStrayFlags,
  toFlags,
  valuesOf,
} from '../flags.js';
import { checkOutput, writeOutput } from '../output-file.js';
import { readAllQueries } from '../queries.js';
import { addSourceFlags, columnsFlag, SOURCE, type SourceFlags } from '../source/flags.js';
import { filesOf } from '../source/location.js';
import { readPoints } from '../source/read.js';
import { summarise, wrote } from '../summary.js';
import { print, withProgress } from '../terminal.js';
import { counted } from '../wording.js';

const BUILDERS = METHODS.filter((method) => method.input === 'columns');

interface BuildFlags extends SourceFlags {
  readonly method: string;
  readonly output: string;
  readonly buckets?: number;
  readonly queries?: string;
  readonly json?: boolean;
}

/** `auto` takes the first method that suits the number of columns and the budget's unit. */
function chooseMethod(name: string, columnCount: number, inBuckets: boolean): Builder {
  const allowed = BUILDERS.filter((method) => name === 'auto' || method.name === name);
  const fitting = allowed.filter((method) => suits(method, columnCount));
  const chosen = fitting.find(({ defaultBuckets }) => !inBuckets || defaultBuckets !== undefined);
  if (chosen) return chosen;
  if (fitting.length > 0) throw new UsageError(`${fitting[0].name} takes --bytes, not --buckets.`);
  const takes = allowed.map(
    (method) => `${method.name} takes ${[...new Set(method.columns)].join(' to ')}`,
  );
  throw new UsageError(
    `--columns names ${counted(columnCount, 'column')}, but ${takes.join(', ')}.`,
  );
}

/** The builder's options from the flags. A fault in them is found here, before a long read. */
function optionsFor(method: Builder, flags: BuildFlags): OptionValues {
  refuseStrayFlags(method, BUILDERS, flags);
  const options = { ...budgetOf(flags), ...valuesOf(toFlags(method.options), flags) };
  // The file of queries is read later, when the columns' kinds are known.
  delete options.queries;
  // A trial on no rows refuses what no data could meet.
  const noRows = flags.columns.map(() => new Float64Array(0));
  asUsage(() => method.build(noRows, options));
  return options;
}

async function build(source: string, flags: BuildFlags): Promise<void> {
  const { output, json } = flags;
  const method = chooseMethod(flags.method, flags.columns.length, flags.buckets !== undefined);
  const options = optionsFor(method, flags);
  await checkOutput(output, {
    source: await filesOf(source),
    'query file': flags.queries,
  });

  const { columns, firstSkippedLine = null, ...table } = await readPoints(source, flags);
  const { names, kinds } = table;
  if (flags.queries !== undefined) {
    options.queries = await readAllQueries(
      flags.queries,
      names.map((name, d) => ({ name, kind: kinds[d] })),
    );
  }
  const histogram = await withProgress('Building', (onProgress) =>
    method.build(columns, { ...options, ...table, onProgress }),
  );
  const stored = histogram.toBytes();
  const summary = summarise(histogram, stored.length);
  await writeOutput(output, stored);

  print([
    json ? JSON.stringify({ file: output, ...summary, firstSkippedLine }) : wrote(output, summary),
  ]);
}

export function addBuild(program: Command): void {
  const command = program
    .command('build')
    .description('build a histogram of some columns of a file or a table')
    .argument('<source>', SOURCE)
    .requiredOption('-o, --output <file>', 'where to write the histogram')
    .addOption(
      new Option('--method <name>', 'the estimator')
        .choices(['auto', ...BUILDERS.map(({ name }) => name)])
        .default('auto'),
    );
  addBudgetFlags(command, BUILDERS).option('--json', 'print the summary as JSON');
  addMethodFlags(command, BUILDERS);
  addSourceFlags(command, columnsFlag().makeOptionMandatory())
    .addHelpText(
      'after',
      `
Examples:
  rangecast build flights.csv --columns delay -o delay.rc
  rangecast build cities.csv --columns lon,lat --bytes 4096 -o cities.rc
  rangecast build postgres://reader@localhost/shop --table orders --columns day,total -o orders.rc`,
    )
    .action(build);
}
