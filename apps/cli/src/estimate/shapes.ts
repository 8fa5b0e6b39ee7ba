// A summary of shapes is asked with whole views, as its counts do not add up over their parts.
import { loadCombined, RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import type { Loaded } from '@rangecast/methods';
import { CATALOGUE } from '@rangecast/methods/internal';
import { UsageError } from '../failure.js';
import { findColumn } from '../find-column.js';

export const ONLY_BOXES =
  'a summary of shapes answers only boxes, and no filter, sum or group; give --queries with one {"min":[west,south],"max":[east,north]} a line';

/** Whether some flags, or the keys of a query, ask for more than a count in a box. */
export function asksMore(keys: Partial<Record<'where' | 'sum' | 'groupBy', unknown>>): boolean {
  return (keys.where ?? keys.sum ?? keys.groupBy ?? undefined) !== undefined;
}

/** The same shapes, opened so that a view may cross the antimeridian. `--wrap` may name x. */
export function wrapShapes(saved: Loaded, column: string | true): Loaded {
  if (column !== true && findColumn(saved.columns, column) !== 0) {
    throw new UsageError(
      `--wrap: The longitude of shapes is x, and not ${describe(column)}; give --wrap alone.`,
    );
  }
  const load = (bytes: Uint8Array): Loaded & { kind: 'shapes' } =>
    CATALOGUE.shapes.load(bytes, { wrap: true });
  try {
    const bytes = saved.toBytes();
    return saved.kind === 'shapes' ? load(bytes) : (loadCombined(bytes, load) as Loaded);
  } catch (cause) {
    if (!(cause instanceof RangecastError) || cause.code !== 'INVALID_OPTION') throw cause;
    throw new UsageError('--wrap: These shapes are not in longitudes; leave it out.', { cause });
  }
}
