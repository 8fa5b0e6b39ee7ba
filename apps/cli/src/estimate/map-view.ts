// `--wrap`: a box as a map reports its view, which may cross the antimeridian.
import { describe, listNames } from '@rangecast/core/internal';
import { splitAtAntimeridian } from '@rangecast/geometry';
import type { Loaded } from '@rangecast/methods';
import { UsageError } from '../failure.js';
import { findColumn } from '../find-column.js';
import { isReversed } from '../queries.js';
import { answerFilter } from './answer.js';

/** A box whose values are yet to be checked against their columns. */
export type Corners = Record<'min' | 'max', unknown[]>;

/** The position of the column that `--wrap` names, which must hold longitudes. */
export function longitudeIn(saved: Loaded, name: string | true): number {
  const names = saved.columns.map((column) => column.name);
  if (name === true) {
    throw new UsageError(
      `--wrap: Name the column of longitudes; the file has ${listNames(names)}.`,
    );
  }
  const d = findColumn(saved.columns, name);
  if (d < 0) {
    throw new UsageError(
      `--wrap: There is no column ${describe(name)}; the file has ${listNames(names)}.`,
    );
  }
  const refuse = (fault: string): Error =>
    new UsageError(
      `--wrap: Column ${describe(names[d])} ${fault}; name a column of longitudes from -180 to 180.`,
    );
  const { kind } = saved.columns[d];
  if (kind !== 'number' && kind !== 'integer') throw refuse(`has the kind ${kind}`);
  // No view would reach such rows, and its bounds would leave them out.
  const beyond = answerFilter(saved, {
    OR: [{ [names[d]]: { lt: -180 } }, { [names[d]]: { gt: 180 } }],
  });
  if (beyond.bounds && beyond.count > 0) throw refuse('has values beyond ±180');
  return d;
}

/** A view's sides, but for its longitudes, may be either way round. */
export function upright({ min, max }: Corners, longitude: number): Corners {
  const isSwapped = min.map((low, d) => d !== longitude && isReversed(low, max[d]));
  return {
    min: min.map((low, d) => (isSwapped[d] ? max[d] : low)),
    max: max.map((high, d) => (isSwapped[d] ? min[d] : high)),
  };
}

/** The boxes of a view, which share no point. */
export function splitView(view: Corners, longitude: number): Corners[] {
  const { min, max } = upright(view, longitude);
  const [west, east] = [min[longitude] ?? -Infinity, max[longitude] ?? Infinity];
  // A longitude that is no number is refused later, as in any box.
  if (typeof west !== 'number' || typeof east !== 'number') return [{ min, max }];
  if (west === -Infinity && east === Infinity) return [{ min, max }];
  return splitAtAntimeridian({ min: [west], max: [east] }).map((part) => ({
    min: min.with(longitude, part.min[0]),
    max: max.with(longitude, part.max[0]),
  }));
}
