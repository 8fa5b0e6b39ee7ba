import { CATALOGUE } from '@rangecast/methods/internal';
import { Option, type Command } from 'commander';
import { BUILDERS, type BuildFlags } from '../build/flags.js';
import { histogramBuilder } from '../build/histogram.js';
import { planShapes } from '../build/shapes.js';
import { buildInDatabase, buildSummary, checkTableFlags } from '../build/table.js';
import { UsageError } from '../failure.js';
import { addBudgetFlags, addMethodFlags } from '../flags.js';
import { checkOutput, save, type Built } from '../output-file.js';
import {
  allowHistogram,
  asShapesOrTable,
  namesGeometry,
  readPointsOrTable,
} from '../source/auto.js';
import { WRAP_FLAG } from '../source/corners.js';
import { withPointsOrTable } from '../source/database-table.js';
import { addSourceFlags, SOURCE, type SourceFlags } from '../source/flags.js';
import { filesOf } from '../source/location.js';
import { isInDatabase } from '../source/open.js';
import { readPoints, type Points } from '../source/read.js';
import { addTableFlags, STREAM_FLAG, tableFlagIn } from '../source/table-flags.js';

/** What `auto` builds of some columns: a histogram, or a table summary if one of them is text. */
async function buildChosen(
  source: string,
  flags: BuildFlags & SourceFlags,
  fromPoints: (points: Points) => Promise<Built>,
): Promise<Built> {
  if (await namesGeometry(source, flags)) return planShapes(source, flags)();
  if (isInDatabase(source, flags)) {
    return withPointsOrTable(source, flags, fromPoints, (table) => {
      checkTableFlags(flags);
      return buildInDatabase(table, flags);
    });
  }
  const read = await readPointsOrTable(source, flags, readPoints, (location, { input }) =>
    buildSummary(location, { ...flags, input }),
  );
  return 'points' in read ? fromPoints(read.points) : read.table;
}

/** Checks the flags at once, and gives the long work of reading and building. */
function plan(source: string, flags: BuildFlags): () => Promise<Built> {
  const { columns, wrap } = flags;
  const method = flags.method === 'auto' && wrap ? CATALOGUE.shapes.name : flags.method;
  if (wrap && method !== CATALOGUE.shapes.name)
    throw new UsageError(`--wrap is for shapes, but the method is ${method}; leave it out.`);
  if (method === CATALOGUE.table.name) {
    checkTableFlags(flags);
    return () => buildSummary(source, flags);
  }
  if (method === 'auto' && !allowHistogram(flags)) {
    // Only the source tells which of the two the flags must suit.
    return () => asShapesOrTable(source, flags, (...read) => planShapes(...read)(), buildSummary);
  }
  const stray = tableFlagIn(flags);
  if (stray)
    throw new UsageError(`${stray} is for table, but the method is ${method}; leave it out.`);
  if (method === CATALOGUE.shapes.name) return planShapes(source, flags);
  if (!columns) throw new UsageError(`${method} needs --columns; name those to summarise.`);

  const chosen = { ...flags, columns };
  const fromPoints = histogramBuilder(chosen);
  if (method !== 'auto') return async () => fromPoints(await readPoints(source, chosen));
  return () => buildChosen(source, chosen, fromPoints);
}

async function build(source: string, flags: BuildFlags): Promise<void> {
  const work = plan(source, flags);
  await checkOutput(flags.output, { source: await filesOf(source), 'query file': flags.queries });
  await save(await work(), flags);
}

export function addBuild(program: Command): void {
  const command = program
    .command('build')
    .description(
      "summarise a whole table or a map's shapes, or build a histogram of some of its columns",
    )
    .argument('<source>', SOURCE)
    .requiredOption('-o, --output <file>', 'where to write the table summary or histogram')
    .addOption(
      new Option('--method <name>', 'the estimator')
        .choices([
          'auto',
          ...[...BUILDERS, CATALOGUE.table, CATALOGUE.shapes].map(({ name }) => name),
        ])
        .default('auto'),
    );
  addBudgetFlags(command, BUILDERS).option('--json', 'print the summary as JSON');
  addTableFlags(command, STREAM_FLAG);
  command.optionsGroup('Options for shapes:').addOption(WRAP_FLAG);
  addMethodFlags(command, BUILDERS);
  addSourceFlags(command)
    .addHelpText(
      'after',
      `
Examples:
  rangecast build shop.csv -o shop.rc
  rangecast build shop.csv --exclude email --kinds zip=text --bytes 8192 -o shop.rc
  rangecast build flights.csv --columns delay -o delay.rc
  rangecast build cities.csv --columns lon,lat --bytes 4096 -o cities.rc
  rangecast build roads.geojson -o roads.rc
  rangecast build postgres://reader@localhost/shop --table orders --exclude email -o orders.rc`,
    )
    .action(build);
}
