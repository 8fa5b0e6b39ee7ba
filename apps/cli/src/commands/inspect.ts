import type { Command } from 'commander';
import { readSaved } from '../saved-file.js';
import { summarise, type Summary } from '../summary.js';
import { columnLines, reportOn } from '../table-description.js';
import { print, printable, toJson } from '../terminal.js';
import { counted, estimated, grouped, percent, spelled } from '../wording.js';

function describe(summary: Summary): string[] {
  const { shapes, quartiles, meanErrorBound } = summary;
  const columns = summary.columns.map(({ name, kind, min, max }) => {
    const span =
      min === null || max === null ? '' : `, ${spelled(min, kind)} to ${spelled(max, kind)}`;
    return [shapes ? 'centres' : 'column', `${printable(name)}: ${kind}${span}`];
  });
  const lines = [
    ['method', summary.method],
    ['size', counted(summary.bytes, 'byte')],
    ['buckets', grouped(summary.buckets)],
    [shapes ? 'shapes' : 'rows', grouped(summary.rows)],
    ['skipped', grouped(summary.skippedRows)],
    ...columns,
  ];
  if (shapes) lines.push(['wraps', shapes.wrap ? 'yes, at the antimeridian' : 'no']);
  if (quartiles) {
    // Spelled for a query, and so with no commas of their own.
    const values = quartiles.map((value) => spelled(value, summary.columns[0].kind));
    lines.push(['quartiles', `about ${values.join(', ')}`]);
  }
  if (typeof meanErrorBound === 'number') {
    lines.push(['mean error', `at most ${estimated(meanErrorBound, 'number')} rows`]);
  }
  return labelled(lines);
}

function labelled(lines: readonly string[][]): string[] {
  const width = Math.max(...lines.map(([label]) => label.length));
  return lines.map(([label, value]) => `${label.padEnd(width)}  ${value}`);
}

async function inspect(file: string, { json }: { json?: boolean }): Promise<void> {
  const { saved, size } = await readSaved(file);
  if (saved.kind === 'table') {
    const report = reportOn(saved, size);
    const advice = report.needsRebuild ? ', which deserves a rebuild' : '';
    const head = labelled([
      ['method', report.method],
      ['size', counted(size, 'byte')],
      ['clusters', grouped(report.clusters)],
      ['rows', grouped(report.rows)],
      ...(report.drift > 0 ? [['drift', percent(report.drift) + advice]] : []),
    ]);
    print(json ? [toJson(report)] : [...head, '', ...columnLines(report)]);
  } else {
    const summary = summarise(saved, size);
    print(json ? [toJson(summary)] : describe(summary));
  }
}

export function addInspect(program: Command): void {
  program
    .command('inspect')
    .description(
      'check a table summary or a histogram, and show its method, size, rows and columns',
    )
    .argument('<file>', 'the table summary or histogram')
    .option('--json', 'print the summary as JSON')
    .addHelpText(
      'after',
      `
Example:
  rangecast inspect cities.rc`,
    )
    .action(inspect);
}
