import type { Table, WholeTable } from '@rangecast/sources/node';
import type { Command } from 'commander';
import { once, positiveInteger } from '../arguments.js';
import type { Comparison } from '../compare/comparison.js';
import type { QueryFiles } from '../compare/workload.js';
import { UsageError } from '../failure.js';
import { checkOutput, writeOutput } from '../output-file.js';
import {
  allowHistogram,
  asShapesOrTable,
  namesGeometry,
  readPointsOrTable,
} from '../source/auto.js';
import { readCorners, WRAP_FLAG, type ShapeFlags } from '../source/corners.js';
import { addSourceFlags, SOURCE } from '../source/flags.js';
import { filesOf, withoutPasswords } from '../source/location.js';
import { readRows } from '../source/read.js';
import { addTableFlags, tableFlagIn, type TableFlags } from '../source/table-flags.js';
import { readWholeTable } from '../source/whole-table.js';
import { print, tell } from '../terminal.js';
import { counted } from '../wording.js';

interface CompareFlags extends TableFlags, ShapeFlags, QueryFiles {
  readonly shapes?: boolean;
  readonly bytes?: number;
  readonly report?: string;
  readonly json?: boolean;
}

function refuseTraining({ train }: CompareFlags): void {
  if (train === undefined) return;
  throw new UsageError(
    'No estimator of a whole table learns from --train; leave it out, or name --columns of numbers or dates.',
  );
}

type Data = { points: Table } | { corners: Table } | { table: WholeTable };

async function readShapes(source: string, flags: CompareFlags): Promise<Data> {
  const stray = tableFlagIn(flags) ?? (flags.names && '--names');
  if (stray) throw new UsageError(`${stray} is not for shapes; leave it out.`);
  return { corners: await readCorners(source, flags) };
}

async function readTable(source: string, flags: CompareFlags): Promise<Data> {
  refuseTraining(flags);
  return { table: await readWholeTable(source, flags) };
}

/** The source is shapes, or a whole table, wherever `build --method auto` would take it so. */
async function read(source: string, flags: CompareFlags): Promise<Data> {
  if (flags.shapes || flags.wrap) return readShapes(source, flags);
  if (!allowHistogram(flags)) return asShapesOrTable(source, flags, readShapes, readTable);
  if (await namesGeometry(source, flags)) return readShapes(source, flags);
  return readPointsOrTable(source, flags, readRows, readWholeTable);
}

/** Loads its parts late, so that no other command waits for the baselines. */
async function run(source: string, flags: CompareFlags): Promise<Comparison> {
  const data = await read(source, flags);
  const path = withoutPasswords(source);
  if ('points' in data) {
    const { runComparison } = await import('../compare/run.js');
    return runComparison(path, data.points, flags);
  }
  if ('corners' in data) {
    const { runShapeComparison } = await import('../compare/run-shapes.js');
    return runShapeComparison(path, data.corners, flags);
  }
  refuseTraining(flags);
  const { runTableComparison } = await import('../compare/run-table.js');
  return runTableComparison(path, data.table, flags);
}

async function compare(source: string, flags: CompareFlags): Promise<void> {
  const { queries, train, report, json } = flags;
  if (report !== undefined) {
    const inputs = { source: await filesOf(source), 'query file': queries, 'training file': train };
    await checkOutput(report, inputs, '--report');
  }

  const comparison = await run(source, flags);
  const { asJson, asText } = await import('../compare/text.js');
  const isEmpty = comparison.ranking.length === 0;
  if (report !== undefined && !isEmpty) {
    const { asHtml } = await import('../compare/report/page.js');
    await writeOutput(report, asHtml(comparison));
    tell(`Wrote ${report}.`);
  }
  print(json ? [asJson(comparison)] : asText(comparison));
  if (isEmpty)
    throw new UsageError(`No estimator fits in ${counted(comparison.bytes, 'byte')}; allow more.`);
}

export function addCompare(program: Command): void {
  const command = program
    .command('compare')
    .description(
      'rank every estimator on a table, some of its columns or its shapes, at equal size',
    )
    .argument('<source>', SOURCE)
    .option(
      '--bytes <n>',
      'the most bytes for each estimator (default: 4096, or 16384 for a whole table)',
      positiveInteger,
    )
    .option(
      '--queries <file>',
      'the queries to score, one {"min":[..],"max":[..]} a line, or {"where":..} for a whole table',
      once,
    )
    .option('--train <file>', 'other queries, for the feedback methods to learn from', once)
    .option('--report <file>', 'also write an HTML page with plots', once)
    .option('--json', 'print the ranking as JSON')
    .optionsGroup('Options for shapes:')
    .option('--shapes', 'read shapes, as from four --columns of corners: xmin,ymin,xmax,ymax')
    .addOption(WRAP_FLAG);
  addSourceFlags(addTableFlags(command))
    .addHelpText(
      'after',
      `
Examples:
  rangecast compare shop.csv
  rangecast compare cities.csv --columns lon,lat --report cities.html
  rangecast compare roads.geojson
  rangecast compare roads.csv --shapes --columns xmin,ymin,xmax,ymax
  rangecast compare flights.csv --columns delay --bytes 1024 --queries tuesday.jsonl --train monday.jsonl`,
    )
    .action(compare);
}
