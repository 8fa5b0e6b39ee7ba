// An answer as a line of JSON, or as text.
import type { TableColumnKind } from '@rangecast/core';
import type { Group } from '@rangecast/table';
import { jsonValue, toJson } from '../terminal.js';
import { counted, estimated, grouped, isTemporal, percent, spelled } from '../wording.js';
import type { Answer } from './answer.js';

/** Values longer than this do not push the other groups' counts to the right. */
const WIDEST_VALUE = 40;

function groupAsJson({ value, ...rows }: Group): object {
  return value === undefined ? { unlisted: true, ...rows } : { value: jsonValue(value), ...rows };
}

export function asJson({ count, selectivity, bounds, sums, grouping }: Answer): string {
  const { low = null, high = null } = bounds ?? {};
  const { sum, average } = sums ?? {};
  const groups = grouping?.groups.map(groupAsJson);
  return toJson({ count, selectivity, low, high, sum, average, groups });
}

function describeRows(
  { count, bounds }: Pick<Answer, 'count' | 'bounds'>,
  rows: (count: number) => string,
): string {
  if (!bounds) return `about ${rows(count)}`;
  if (bounds.low === bounds.high) return `exactly ${rows(bounds.low)}`;
  return `about ${rows(count)}, certainly ${grouped(bounds.low)} to ${grouped(bounds.high)}`;
}

function describeSums({ sums }: Answer): string {
  if (!sums || sums.average === null) return '';
  const { sum, average, kind } = sums;
  if (Number.isNaN(average)) return '; no sum or average, as the values include both infinities';
  const shown = (value: number): string =>
    estimated(value, kind === 'text' || kind === 'boolean' ? 'number' : kind);
  const mean = `average about ${shown(average)}`;
  // A sum of dates means nothing.
  return sum === undefined || isTemporal(kind) ? `; ${mean}` : `; sum about ${shown(sum)}, ${mean}`;
}

/** Text is quoted, so that no value can pass for the empty cell. */
function describeValue({ value }: Group, kind: TableColumnKind): string {
  if (value === null) return '(empty)';
  if (value === undefined) return '(unlisted)';
  const isNumber = typeof value === 'number' && kind !== 'text' && kind !== 'boolean';
  return isNumber ? spelled(value, kind) : toJson(value);
}

function describeGroups({ grouping }: Answer): string[] {
  if (!grouping) return [];
  const values = grouping.groups.map((group) => describeValue(group, grouping.kind));
  const width = values.reduce((most, { length }) => Math.max(most, length), 0);
  return grouping.groups.map(({ count, low, high }, i) => {
    const rows = describeRows({ count, bounds: { low, high } }, grouped);
    return `  ${values[i].padEnd(Math.min(width, WIDEST_VALUE))}  ${rows}`;
  });
}

/** One line, and one more for each group. */
export function asText(answer: Answer, noun: string): string {
  const rows = (count: number): string =>
    `${counted(count, noun)} (${percent(answer.selectivity)})`;
  return [describeRows(answer, rows) + describeSums(answer), ...describeGroups(answer)].join('\n');
}
