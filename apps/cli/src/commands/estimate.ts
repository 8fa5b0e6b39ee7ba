import type { Loaded } from '@rangecast/methods';
import { readLines } from '@rangecast/sources/node';
import { Option, type Command } from 'commander';
import { once } from '../arguments.js';
import { answerFilter, asJson, asText, type Answer } from '../estimate/answer.js';
import { answerLine, isContradiction, parseCondition } from '../estimate/query.js';
import { about, asUsage, UsageError } from '../failure.js';
import { readSaved } from '../saved-file.js';
import { print, warn, withProgress } from '../terminal.js';

interface EstimateFlags {
  readonly where?: string;
  readonly queries?: string;
  readonly json?: boolean;
}

function answerCondition(saved: Loaded, sql: string): Answer {
  const where = parseCondition(sql, saved.columns);
  const answer = answerFilter(saved, where);
  if (isContradiction(where, saved.columns)) {
    warn('No value can meet the condition; a range gives its low end first.');
  }
  return answer;
}

async function estimate(file: string, { where, queries, json }: EstimateFlags): Promise<void> {
  if (where === undefined && queries === undefined) {
    throw new UsageError('Give a condition with --where, or a file of them with --queries.');
  }
  const { saved } = await readSaved(file);
  const spell = json ? asJson : asText;
  // Answers are printed only once every query has been read, so a failure prints none.
  const answers: string[] = [];

  if (where !== undefined) {
    answers.push(spell(asUsage(() => answerCondition(saved, where))));
  } else if (queries !== undefined) {
    await withProgress('Estimating', (onProgress) =>
      about(queries, async () => {
        for await (const line of readLines(queries, { onProgress })) {
          answers.push(spell(answerLine(saved, line)));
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
    .description('estimate how many rows pass a filter')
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
      'one {"where":SQL or an object} or {"min":[..],"max":[..]} a line',
      once,
    )
    .option('--json', 'print one JSON object for each query')
    .addHelpText(
      'after',
      `
Examples:
  rangecast estimate shop.rc --where "colour in ('red', 'blue') and rating is not null"
  rangecast estimate cities.rc --where "lon between -10 and 30 and lat > 35"
  rangecast estimate flights.rc --where "date >= '2001-03-01' and delay > 60"
  rangecast estimate cities.rc --queries queries.jsonl --json`,
    )
    .action(estimate);
}
