// The generator of Wang, Qu, Wu, Wang and Zhou, "Are We Ready for Learned Cardinality Estimation?"
// (2021), section 3. Their tables have no empty cells; here, an empty centre tests for null.
import { stepOf } from '@rangecast/core/internal';
import type { ColumnKind } from '@rangecast/core';
import type { Where } from '@rangecast/filter';
import type { Random } from '../papers/draws.js';
import { drawIndex, isCategorical, operandOf, type Condition } from './conditions.js';
import type { EncodedColumn, Entry } from './dictionary.js';

/** The paper's widest table has 13 columns. With many more tests, nearly every count is 0 or 1. */
const MOST_TESTS = 16;

/** The paper's share of centres that are drawn from each column's domain, and not from one row. */
const OUT_OF_DISTRIBUTION = 0.1;

/** The paper's mean for exponential widths, as a share of the column's extent. */
const MEAN_NARROW_WIDTH = 0.1;

/** The least and the greatest finite values, if the column has any. */
function extentOf({ dictionary }: EncodedColumn): [number, number] | undefined {
  const ends = [dictionary.find(Number.isFinite), dictionary.findLast(Number.isFinite)];
  return ends[0] === undefined ? undefined : (ends as [number, number]);
}

/** What drawn values are rounded to, or 0. A `Date` holds whole milliseconds. */
function precisionOf({ kind }: EncodedColumn): number {
  return kind === 'timestamp' ? 1 : stepOf(kind as ColumnKind);
}

function drawFromDomain(column: EncodedColumn, random: Random): Entry | undefined {
  const extent = isCategorical(column) ? undefined : extentOf(column);
  if (!extent) return column.dictionary.at(drawIndex(column.dictionary.length, random));
  const share = random();
  const value = (1 - share) * extent[0] + share * extent[1];
  const step = precisionOf(column);
  return step ? Math.round(value / step) * step : value;
}

/** A range around the centre. A side that reaches past the data is left open. */
function drawRange(column: EncodedColumn, centre: number, share: number): Condition {
  const [least, greatest] = extentOf(column) ?? [centre, centre];
  const step = precisionOf(column);
  const half = share * (greatest / 2 - least / 2);
  const reach = step ? Math.floor(half / step) * step : half;
  const gte = operandOf(column, Math.max(centre - reach, least)) as number | Date;
  const lte = operandOf(column, Math.min(centre + reach, greatest)) as number | Date;
  if (centre + reach > greatest) return { gte };
  return centre - reach < least ? { lte } : { gte, lte };
}

export function conjunctiveFilter(columns: readonly EncodedColumn[], random: Random): Where {
  const tests = 1 + drawIndex(Math.min(columns.length, MOST_TESTS), random);
  const row = drawIndex(columns[0].codes.length, random);
  const isOffTheRows = random() < OUT_OF_DISTRIBUTION;
  const isWide = random() < 0.5;

  const conditionOn = (column: EncodedColumn): Condition => {
    const centre = isOffTheRows
      ? drawFromDomain(column, random)
      : column.dictionary.at(column.codes[row]);
    if (centre === undefined) return null;
    if (isCategorical(column) || !Number.isFinite(centre)) return operandOf(column, centre);
    const share = isWide ? random() : -MEAN_NARROW_WIDTH * Math.log(1 - random());
    return drawRange(column, centre as number, share);
  };
  return Object.fromEntries(
    columns.slice(0, tests).map((column) => [column.name, conditionOn(column)]),
  );
}
