import { kindOf, loadCombined, RangecastError, type Histogram, type Sums } from '@rangecast/core';
import type { MaxEnt, STHoles } from '@rangecast/adaptive';
import type { Compact, Shapes } from '@rangecast/compact';
import type { Spline } from '@rangecast/spline';
import type { TableSummary } from '@rangecast/table';
import { CATALOGUE } from './catalogue.js';

/** What {@link load} gives. A test of its `kind` narrows it to the type of that kind's loader. */
export type Loaded =
  | TableSummary
  | Shapes
  | (Spline & {
      /** Tells it from the other estimators. */
      readonly kind: 'spline';
    })
  | (Compact & {
      /** Tells it from the other estimators. */
      readonly kind: 'compact';
    })
  | (STHoles & {
      /** Tells it from the other estimators. */
      readonly kind: 'stholes' | 'bqhist';
    })
  | (MaxEnt & {
      /** Tells it from the other estimators. */
      readonly kind: 'maxent';
    })
  | (Histogram & {
      /** Tells it from the other estimators. */
      readonly kind: 'hotspot';
    })
  | (Histogram &
      Partial<Sums> & {
        /** Tells it from the other estimators. It has sums if all its parts are splines, and counts shapes if they do. */
        readonly kind: 'combined';
      });

/**
 * Opens a saved table summary, or a histogram of any kind, with that kind's own loader. The parts of
 * a combined histogram may be of different kinds.
 *
 * @throws `RangecastError` if the bytes are not Rangecast's, or are cut short, damaged or from a
 * later release.
 *
 * @example
 * ```js
 * import { load } from '@rangecast/methods';
 * import { buildTable } from '@rangecast/table';
 *
 * const saved = load(buildTable({ colour: ['red', 'blue', 'red'] }).toBytes());
 * if (saved.kind === 'table') console.log(saved.count({ colour: 'red' })); // 2
 * ```
 */
export function load(bytes: Uint8Array | ArrayBuffer): Loaded {
  return kindOf(bytes) === 'table' ? CATALOGUE.table.load(bytes) : (loadHistogram(bytes) as Loaded);
}

/** Opens a histogram of any kind, for a caller that asks with boxes. */
export function loadHistogram(bytes: Uint8Array | ArrayBuffer): Histogram {
  const kind = kindOf(bytes);
  if (kind === 'table') {
    throw new RangecastError(
      'WRONG_KIND',
      'This is a table summary, which takes filters and not boxes; open it with loadTable.',
    );
  }
  return kind === 'combined' ? loadCombined(bytes, loadHistogram) : CATALOGUE[kind].load(bytes);
}
