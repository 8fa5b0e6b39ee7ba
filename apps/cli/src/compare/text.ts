import { markdownTable } from 'markdown-table';
import { printable } from '../terminal.js';
import type { Comparison } from './comparison.js';
import { cellsOf, figuresOf, LABELS, notesOf, settingOf } from './figures.js';

/** The lines for a terminal. The table is also Markdown. */
export function asText(comparison: Comparison): string[] {
  const notes = notesOf(comparison).map(printable);
  if (comparison.ranking.length === 0) return notes;
  const headings = [...LABELS, ...figuresOf(comparison).map(({ heading }) => heading)];
  const align = headings.map((_, at) => (at < LABELS.length ? 'l' : 'r'));
  const table = markdownTable([headings, ...cellsOf(comparison)], { align });
  return [printable(settingOf(comparison)), '', table, '', ...notes];
}

/** Everything but each query's own figures. What does not apply is null. */
export function asJson(comparison: Comparison): string {
  return JSON.stringify(comparison, (key, value: unknown) =>
    key === 'truths' || key === 'estimates' ? undefined : (value ?? null),
  );
}
