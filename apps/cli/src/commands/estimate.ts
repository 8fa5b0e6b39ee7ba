import type { Loaded } from '@rangecast/methods';
import { Option, type Command } from 'commander';
import { once } from '../arguments.js';
import { whyNot, type Wanted } from '../estimate/aggregates.js';
import { answerFilter, type Answer } from '../estimate/answer.js';
import { longitudeIn } from '../estimate/map-view.js';
import { asJson, asText } from '../estimate/print.js';
import { answerFile, columnsToAsk, isContradiction, parseCondition } from '../estimate/query.js';
import { asksMore, ONLY_BOXES, wrapShapes } from '../estimate/shapes.js';
import { asUsage, UsageError } from '../failure.js';
import { isOfShapes, readSaved } from '../saved-file.js';
import { print, warn } from '../terminal.js';

interface EstimateFlags extends Wanted {
  readonly where?: string;
  readonly queries?: string;
  readonly wrap?: string | true;
  readonly json?: boolean;
}

function answerCondition(saved: Loaded, sql: string | undefined, wanted: Wanted): Answer {
  const columns = columnsToAsk(saved);
  const where = sql === undefined ? {} : parseCondition(sql, columns);
  const answer = answerFilter(saved, where, wanted);
  if (sql !== undefined && isContradiction(where, columns)) {
    warn('No value can meet the condition; a range gives its low end first.');
  }
  return answer;
}

function answerViews(
  saved: Loaded,
  path: string,
  wanted: Wanted,
  wrap?: string | true,
): Promise<Answer[]> {
  if (wrap === undefined) return answerFile(saved, path, wanted);
  if (isOfShapes(saved)) return answerFile(wrapShapes(saved, wrap), path, wanted, 0);
  return answerFile(saved, path, wanted, longitudeIn(saved, wrap));
}

async function estimate(file: string, flags: EstimateFlags): Promise<void> {
  const { where, queries, sum, groupBy, wrap, json } = flags;
  if ((where ?? queries ?? sum ?? groupBy) === undefined) {
    throw new UsageError('Give a condition with --where, or a file of them with --queries.');
  }
  const { saved } = await readSaved(file);
  const fault = isOfShapes(saved) && asksMore(flags) ? ONLY_BOXES : whyNot(saved, flags);
  if (fault) throw new UsageError(`${file}: ${fault}.`);
  const spell = (answer: Answer): string =>
    json ? asJson(answer) : asText(answer, isOfShapes(saved) ? 'shape' : 'row');
  if (queries === undefined) {
    print([spell(asUsage(() => answerCondition(saved, where, flags)))]);
  } else {
    // Answers are printed only once every query has been read, so a failure prints none.
    const answers = await answerViews(saved, queries, flags, wrap);
    if (answers.length === 0) warn(`${queries} has no queries.`);
    print(answers.map(spell));
  }
}

export function addEstimate(program: Command): void {
  program
    .command('estimate')
    .description('estimate how many rows pass a filter, or how many shapes meet a box')
    .argument('<file>', 'the table summary or histogram')
    .addOption(
      new Option(
        '--where <condition>',
        'as in SQL: comparisons, between, in, like, is null, and, or, not',
      )
        .argParser(once)
        .conflicts('queries'),
    )
    .option(
      '--queries <file>',
      'one {"where":SQL or an object} or {"min":[..],"max":[..]} a line, or a JSON array of them',
      once,
    )
    .option('--sum <column>', 'also estimate its sum and average', once)
    .option('--group-by <column>', 'also count the rows for each of its values', once)
    .addOption(
      new Option(
        '--wrap [column]',
        'the longitudes, which shapes need not name: boxes are map views, and may cross ±180',
      )
        .argParser(once)
        .conflicts('where'),
    )
    .option('--json', 'print one JSON object for each query')
    .addHelpText(
      'after',
      `
Examples:
  rangecast estimate shop.rc --where "colour in ('red', 'blue') and rating is not null"
  rangecast estimate shop.rc --where "price < 20" --sum price --group-by colour
  rangecast estimate cities.rc --where "lon between -10 and 30 and lat > 35"
  rangecast estimate flights.rc --where "date >= '2001-03-01' and delay > 60"
  rangecast estimate cities.rc --queries queries.jsonl --json
  rangecast estimate roads.rc --queries views.jsonl --wrap`,
    )
    .action(estimate);
}
