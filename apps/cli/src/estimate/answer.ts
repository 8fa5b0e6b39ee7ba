// One query's answer, from a table summary or a histogram.
import type { Bounds, Box, Histogram } from '@rangecast/core';
import { toBoxes, withFilters, type Where } from '@rangecast/filter';
import { askedColumns } from '@rangecast/filter/internal';
import type { Loaded } from '@rangecast/methods';
import { hasSums, sumsOf } from '../statistics.js';
import { aggregate, type Aggregates, type Wanted } from './aggregates.js';

export interface Answer extends Aggregates {
  readonly count: number;
  readonly selectivity: number;
  readonly bounds: Bounds | undefined;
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
    sums:
      saved.kind !== 'table' && hasSums(saved)
        ? { ...sumsOf(saved, boxesOf(saved)), kind: saved.columns[0].kind }
        : undefined,
  };
}

/** Counts among all rows, those that a histogram skipped included. */
export function answerFilter(saved: Loaded, where: Where, wanted: Wanted = {}): Answer {
  const estimator = saved.kind === 'table' ? saved : withFilters(saved);
  const answer = ask<Where>(saved, estimator, where, (spline) =>
    toBoxes(where, askedColumns(spline)),
  );
  return saved.kind === 'table' ? { ...answer, ...aggregate(saved, where, wanted) } : answer;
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
