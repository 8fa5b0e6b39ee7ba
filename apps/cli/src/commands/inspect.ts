import type { Command } from 'commander';
import { reportOnHistogram, type HistogramReport } from '../histogram-description.js';
import { readSaved } from '../saved-file.js';
import { columnLines, reportOnTable } from '../table-description.js';
import { print, printable, toJson } from '../terminal.js';
import { counted, estimated, grouped, percent, spelled } from '../wording.js';

function describe(report: HistogramReport): string[] {
  const { shapes, quartiles, meanErrorBound } = report;
  const columns = report.columns.map(({ name, kind, min, max }) => {
    const span =
      min === null || max === null ? '' : `, ${spelled(min, kind)} to ${spelled(max, kind)}`;
    return [shapes ? 'centres' : 'column', `${printable(name)}: ${kind}${span}`];
  });
  const lines = [
    ['method', report.method],
    ['size', counted(report.bytes, 'byte')],
    ['buckets', grouped(report.buckets)],
    [shapes ? 'shapes' : 'rows', grouped(report.rows)],
    ['skipped', grouped(report.skippedRows)],
    ...columns,
  ];
  if (shapes) lines.push(['wraps', shapes.wrap ? 'yes, at the antimeridian' : 'no']);
  if (quartiles) {
    // Spelled for a query, and so with no commas of their own.
    const values = quartiles.map((value) => spelled(value, report.columns[0].kind));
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
    const report = reportOnTable(saved, size);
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
    const report = reportOnHistogram(saved, size);
    print(json ? [toJson(report)] : describe(report));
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
