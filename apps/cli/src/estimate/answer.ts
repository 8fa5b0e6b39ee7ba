// One query's answer, from a table summary or a histogram, and how it is printed.
import type { Bounds, Box, ColumnKind, Histogram } from '@rangecast/core';
import { toBoxes, withFilters, type Where } from '@rangecast/filter';
import { askedColumns } from '@rangecast/filter/internal';
import type { Loaded } from '@rangecast/methods';
import { aggregatesOf, type Aggregates } from '../statistics.js';
import { counted, estimated, grouped, isTemporal, percent } from '../wording.js';

export interface Answer {
  readonly count: number;
  readonly selectivity: number;
  readonly bounds: Bounds | undefined;
  /** A spline's, with the kind of its column. */
  readonly aggregates?: Aggregates & { readonly kind: ColumnKind };
}

interface Asked<Query> {
  count(query: Query): number;
  selectivity(query: Query): number;
  bounds(query: Query): Bounds | undefined;
}

function ask<Query>(
  saved: Loaded,
  estimator: Asked<Query>,
  query: Query,
  boxesOf: (histogram: Histogram) => Box[],
): Answer {
  return {
    count: estimator.count(query),
    selectivity: estimator.selectivity(query),
    bounds: estimator.bounds(query),
    aggregates:
      saved.kind === 'spline'
        ? { ...aggregatesOf(saved, boxesOf(saved)), kind: saved.columns[0].kind }
        : undefined,
  };
}

/** Counts among all rows, those that a histogram skipped included. */
export function answerFilter(saved: Loaded, where: Where): Answer {
  const estimator = saved.kind === 'table' ? saved : withFilters(saved);
  return ask<Where>(saved, estimator, where, (spline) => toBoxes(where, askedColumns(spline)));
}

/** Counts among the rows that have a value in every column. The boxes must share no point. */
export function answerBoxes(histogram: Exclude<Loaded, { kind: 'table' }>, boxes: Box[]): Answer {
  const answers = boxes.map((box) => ask(histogram, histogram, box, () => boxes));
  return answers.reduce((sum, { count, selectivity, bounds }) => ({
    ...sum,
    count: sum.count + count,
    selectivity: sum.selectivity + selectivity,
    bounds: bounds &&
      sum.bounds && {
        low: sum.bounds.low + bounds.low,
        high: Math.min(sum.bounds.high + bounds.high, histogram.rows),
      },
  }));
}

export function asJson({ count, selectivity, bounds, aggregates }: Answer): string {
  const { low = null, high = null } = bounds ?? {};
  const { sum, average } = aggregates ?? {};
  return JSON.stringify({ count, selectivity, low, high, sum, average });
}

function describeAggregates({ aggregates }: Answer): string {
  if (!aggregates || aggregates.average === null) return '';
  const { sum, average, kind } = aggregates;
  const mean = `average about ${estimated(average, kind)}`;
  // A sum of dates means nothing.
  return isTemporal(kind) ? `; ${mean}` : `; sum about ${estimated(sum, kind)}, ${mean}`;
}

export function asText(answer: Answer): string {
  const { count, selectivity, bounds } = answer;
  const rows = (number: number): string => `${counted(number, 'row')} (${percent(selectivity)})`;
  const more = describeAggregates(answer);
  if (!bounds) return `about ${rows(count)}${more}`;
  if (bounds.low === bounds.high) return `exactly ${rows(bounds.low)}${more}`;
  return `about ${rows(count)}, certainly ${grouped(bounds.low)} to ${grouped(bounds.high)}${more}`;
}
