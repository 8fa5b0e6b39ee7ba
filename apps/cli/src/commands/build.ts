import { Option, type Command } from 'commander';
import { addBudgetFlags, addMethodFlags } from '../flags.js';
import { METHODS, chooseMethod, optionsFor } from '../methods/builders.js';
import { checkOutput, writeOutput } from '../output-file.js';
import { readAllQueries } from '../queries.js';
import { addSourceFlags, columnsFlag, SOURCE, type SourceFlags } from '../source/flags.js';
import { filesOf } from '../source/location.js';
import { readPoints } from '../source/read.js';
import { summarise, wrote } from '../summary.js';
import { print, withProgress } from '../terminal.js';

interface BuildFlags extends SourceFlags {
  readonly method: string;
  readonly output: string;
  readonly buckets?: number;
  readonly queries?: string;
  readonly json?: boolean;
}

async function build(source: string, flags: BuildFlags): Promise<void> {
  const { output, json } = flags;
  const method = chooseMethod(flags.method, flags.columns.length, flags.buckets !== undefined);
  const options = optionsFor(method, flags.columns.length, flags);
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
  const defaults = METHODS.flatMap(({ name, defaultBuckets }) =>
    defaultBuckets ? `${name} ${defaultBuckets}` : [],
  );
  const command = program
    .command('build')
    .description('build a histogram of some columns of a file or a table')
    .argument('<source>', SOURCE)
    .requiredOption('-o, --output <file>', 'where to write the histogram')
    .addOption(
      new Option('--method <name>', 'the estimator')
        .choices(['auto', ...METHODS.map(({ name }) => name)])
        .default('auto'),
    );
  addBudgetFlags(command, defaults.join(', ')).option('--json', 'print the summary as JSON');
  addMethodFlags(command, METHODS);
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
