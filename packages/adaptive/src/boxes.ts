// Checks the boxes that a caller gives, and turns them to positions.
import { RangecastError, type Box } from '@rangecast/core';
import { describe, isEmpty, locate, type Axis, type Region } from '@rangecast/core/internal';

/** What an error calls the box. Any but a query is an option. */
type BoxName = 'query' | 'domain' | 'box';

/** A checked copy of a box, so that the caller may reuse theirs while the query waits. */
export function readBox(
  box: Partial<Box> | undefined,
  dimensions?: number,
  name: BoxName = 'query',
): Box {
  const code = name === 'query' ? 'INVALID_QUERY' : 'INVALID_OPTION';
  const { min, max } = box ?? {};
  if (min?.length === undefined || max?.length === undefined) {
    throw new RangecastError(code, `The ${name} is not a box; pass { min: [...], max: [...] }.`);
  }
  const wanted = dimensions ?? Math.max(min.length, 1);
  if (min.length !== wanted || max.length !== wanted) {
    throw new RangecastError(
      'DIMENSION_MISMATCH',
      `The ${name} has ${min.length} in min and ${max.length} in max; give each ${wanted}, one for each column.`,
    );
  }
  const readSide = (limits: ArrayLike<unknown>, side: keyof Box): number[] =>
    Array.from(limits, (limit, d) => {
      if (typeof limit === 'number' && !Number.isNaN(limit)) return limit;
      throw new RangecastError(
        code,
        `The ${name}'s ${side}[${d}] is ${describe(limit)}; pass a number.`,
      );
    });
  return { min: readSide(min, 'min'), max: readSide(max, 'max') };
}

/** A checked copy of a box that rows are said to lie in. */
export function readFiniteBox(name: BoxName, given: Box, dimensions?: number): Box {
  const box = readBox(given, dimensions, name);
  for (let d = 0; d < box.min.length; d++) {
    const [min, max] = [box.min[d], box.max[d]];
    if (Number.isFinite(min) && Number.isFinite(max) && min <= max) continue;
    throw new RangecastError(
      'INVALID_OPTION',
      `The ${name} runs from ${min} to ${max} on column ${d}; pass finite limits, the lower in min.`,
    );
  }
  return box;
}

/** The region that `locate` wrote to a range, as a start and an end for each column. */
export function regionIn(range: Float64Array): Region {
  const ends = (side: number): number[] => [...range].filter((_, at) => at % 2 === side);
  return { start: ends(0), end: ends(1) };
}

/** The positions in a query, or `undefined` if it has none. An open side ends where doubles do. */
export function regionOf(box: Box, axes: readonly Axis[]): Region | undefined {
  const range = new Float64Array(2 * axes.length);
  locate(box, axes, range);
  const start = axes.map((_, d) => Math.max(range[2 * d], -Number.MAX_VALUE) + 0);
  const end = axes.map((_, d) => range[2 * d + 1] + 0);
  return isEmpty({ start, end }) ? undefined : { start, end };
}

/** The positions in a box that rows are said to lie in. */
export function finiteRegionOf(name: BoxName, box: Box, axes: readonly Axis[]): Region {
  const region = regionOf(readFiniteBox(name, box, axes.length), axes);
  if (region) return region;
  throw new RangecastError(
    'INVALID_OPTION',
    `The ${name} holds no value that its columns can have; widen it, or check their kinds.`,
  );
}
