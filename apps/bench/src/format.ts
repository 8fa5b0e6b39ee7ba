import { markdownTable } from 'markdown-table';

/** A Markdown table that also reads well in a terminal: labels first, then figures. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return markdownTable([header, ...rows], { align: header.map((_, at) => (at === 0 ? 'l' : 'r')) });
}

/** A table with a column for each named set of figures, and a row for each of their keys. */
export function sideBySide(corner: string, sets: [string, Record<string, number>][]): string {
  return table(
    [corner, ...sets.map(([name]) => name)],
    Object.keys(sets[0][1]).map((row) => [row, ...sets.map(([, set]) => figure(set[row]))]),
  );
}

export function whole(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: 0 });
}

/** Three significant digits, which is all that a timing or an error rate can claim. */
export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

export function percent(share: number): string {
  return `${figure(100 * share)}%`;
}

export function duration(milliseconds: number): string {
  if (milliseconds >= 1000) return `${figure(milliseconds / 1000)} s`;
  return milliseconds >= 1 ? `${figure(milliseconds)} ms` : `${figure(milliseconds * 1000)} µs`;
}

/** A KB is 1,024 bytes, and an MB is 1,024 KB. */
export function size(bytes: number): string {
  if (bytes >= 2 ** 20) return `${figure(bytes / 2 ** 20)} MB`;
  return bytes >= 1024 ? `${figure(bytes / 1024)} KB` : `${figure(bytes)} B`;
}
