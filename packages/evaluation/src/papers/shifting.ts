import type { Box } from '@rangecast/core';
import { checkOptionNames, checkWhole } from '@rangecast/core/internal';
import { checkVolume } from '../checks.js';
import type { ExactIndex } from '../scoring/index.js';
import { streamOf } from './draws.js';
import {
  along,
  checkDomain,
  checkSizedBy,
  MAX_QUERIES,
  placeAroundRows,
  placeWithin,
} from './placement.js';

/** The options of {@link shiftingWorkload}. */
export interface ShiftingOptions {
  /** The number of phases, and so of regions, up to 100; 4 by default. */
  readonly phases?: number;
  /** The number of queries in each phase; 400 by default. */
  readonly size?: number;
  /** The share of the domain that a query takes, up to a whole region; 0.0025 by default. */
  readonly volume?: number;
  /**
   * A table's exact index. With it, `volume` is a query's share of those rows, and not of the
   * domain, as in the 2007 paper.
   */
  readonly sizedBy?: Pick<ExactIndex, 'rows' | 'count'>;
  /** A whole number that fixes the result; 1 by default. */
  readonly seed?: number;
}

/**
 * Cuts the domain into equal regions, and makes an array of queries for each: a workload whose
 * interest moves on, as in the BQHist papers.
 */
export function shiftingWorkload(domain: Box, options: ShiftingOptions = {}): Box[][] {
  checkDomain(domain);
  checkOptionNames(options, ['phases', 'size', 'volume', 'sizedBy', 'seed']);
  const { phases = 4, size = 400, volume = 0.0025, sizedBy, seed = 1 } = options;
  checkWhole('phases', phases, 1, 100);
  checkWhole('size', size, 1, MAX_QUERIES);
  checkVolume('volume', volume, 1 / phases);
  checkSizedBy(sizedBy);
  const random = streamOf('shifting', seed);
  return equalRegions(domain, phases, 0).map((region) =>
    Array.from({ length: size }, () =>
      sizedBy
        ? placeAroundRows(region, volume, random, sizedBy)
        : placeWithin(region, volume * phases, random),
    ),
  );
}

/** Cuts across each column in turn, so that four regions of a plane are its quadrants. */
function equalRegions(box: Box, count: number, d: number): Box[] {
  if (count === 1) return [box];
  const below = Math.floor(count / 2);
  const cut = along(box, d, below / count);
  const moved = (corner: ArrayLike<number>): number[] =>
    Array.from(corner, (value, at) => (at === d ? cut : value));
  const next = (d + 1) % box.min.length;
  return [
    ...equalRegions({ min: box.min, max: moved(box.max) }, below, next),
    ...equalRegions({ min: moved(box.min), max: box.max }, count - below, next),
  ];
}
