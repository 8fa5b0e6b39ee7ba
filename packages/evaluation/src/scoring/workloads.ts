import { RangecastError, type Box, type Value } from '@rangecast/core';
import { checkOptionNames, checkWhole } from '@rangecast/core/internal';
import { boundingBox } from '@rangecast/geometry';
import { randomLcg } from 'd3-random';
import { checkSeed, checkVolume } from '../checks.js';
import { readPoints } from './points.js';

const DEFAULT_SIZE = 2000;
const MAX_SIZE = 10_000_000;

/** The sides of a focused box, as shares of the extent. */
const NARROWEST = 0.002;
const WIDEST = 0.3;

/** The options of {@link focusedWorkload}. */
export interface WorkloadOptions {
  /** The number of queries; 2,000 by default. A longer workload starts with the shorter one. */
  readonly size?: number;
  /** A whole number under 2^32; 1 by default. One seed always gives the same queries. */
  readonly seed?: number;
}

/** The options of {@link uniformWorkload}. */
export interface UniformWorkloadOptions extends WorkloadOptions {
  /** Each box's share of the extent's volume; 0.05 by default. */
  readonly volume?: number;
}

/** A column's extent, in a unit large enough that no sum of its lengths overflows. */
interface Extent {
  readonly values: Float64Array;
  readonly unit: number;
  readonly low: number;
  readonly span: number;
}

type Range = readonly [start: number, length: number];

/**
 * Boxes centred on a random row, with each side log-uniform from 0.2% to 30% of the extent: the
 * queries of someone who looks where the data is.
 */
export function focusedWorkload(
  columns: readonly ArrayLike<Value>[],
  options: WorkloadOptions = {},
): Box[] {
  checkOptionNames(options, ['size', 'seed']);
  return drawBoxes(columns, options, (extents, random) => {
    const row = Math.floor(random() * extents[0].values.length);
    return extents.map(({ values, unit, span }) => {
      const side = span * NARROWEST * (WIDEST / NARROWEST) ** random();
      return [values[row] / unit - side / 2, side];
    });
  });
}

/** Boxes of one size, in the shape of the data's extent, placed anywhere inside it. */
export function uniformWorkload(
  columns: readonly ArrayLike<Value>[],
  options: UniformWorkloadOptions = {},
): Box[] {
  checkOptionNames(options, ['size', 'seed', 'volume']);
  const { volume = 0.05 } = options;
  checkVolume('volume', volume, 1);
  return drawBoxes(columns, options, (extents, random) =>
    extents.map(({ low, span }) => {
      const side = span * volume ** (1 / extents.length);
      return [low + random() * (span - side), side];
    }),
  );
}

/** The options that every workload has, with their defaults. */
export function checkWorkload({
  size = DEFAULT_SIZE,
  seed = 1,
}: WorkloadOptions): Required<WorkloadOptions> {
  checkWhole('size', size, 0, MAX_SIZE);
  checkSeed(seed);
  return { size, seed };
}

function drawBoxes(
  columns: readonly ArrayLike<Value>[],
  options: WorkloadOptions,
  draw: (extents: readonly Extent[], random: () => number) => Range[],
): Box[] {
  const { size, seed } = checkWorkload(options);
  const extents = extentsOf(columns);
  const random = randomLcg(seed);
  const toValue = (units: number, d: number): number =>
    Math.min(Math.max(units * extents[d].unit, -Number.MAX_VALUE), Number.MAX_VALUE);
  return Array.from({ length: size }, () => {
    const ranges = draw(extents, random);
    return {
      min: ranges.map(([start], d) => toValue(start, d)),
      max: ranges.map(([start, length], d) => toValue(start + length, d)),
    };
  });
}

function extentsOf(columns: readonly ArrayLike<Value>[]): Extent[] {
  const points = readPoints('workload', columns).values;
  const box = boundingBox(points);
  if (!box) {
    throw new RangecastError(
      'INVALID_COLUMNS',
      'No row has a value in every column, so there is nowhere to put a query; pass at least one.',
    );
  }
  return points.map((values, d) => {
    const unit = Math.max(-box.min[d], box.max[d]) > Number.MAX_VALUE / 4 ? 4 : 1;
    const low = box.min[d] / unit;
    return { values, unit, low, span: box.max[d] / unit - low };
  });
}
