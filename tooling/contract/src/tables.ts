import { below, pick, times, type Random } from './random.js';
import type { Box } from './subject.js';

/** Finite points, each standing for one row or for its weight in rows. */
export interface Table {
  readonly columns: readonly (readonly number[])[];
  readonly weights?: readonly number[];
}

/** The truth: the rows in a closed box, by a full scan. */
export function scan({ columns, weights }: Table, { min, max }: Box): number {
  let count = 0;
  rows: for (let row = 0; row < columns[0].length; row++) {
    for (let d = 0; d < columns.length; d++) {
      if (columns[d][row] < min[d] || columns[d][row] > max[d]) continue rows;
    }
    count += weights?.[row] ?? 1;
  }
  return count;
}

/** Given a maker of uniform points in the unit cube, a shape makes points in that cube its way. */
type Shape = (random: Random, anywhere: () => number[]) => () => number[];

export const SHAPES = {
  uniform: (_, anywhere) => anywhere,
  clusters: (random, anywhere) => {
    const clusters = times(6, () => ({ corner: anywhere(), side: 0.02 * 15 ** random() }));
    return () => {
      if (random() < 0.1) return anywhere();
      const { corner, side } = pick(random, clusters);
      return corner.map((low) => low * (1 - side) + (side * (random() + random())) / 2);
    };
  },
  duplicates: (random, anywhere) => {
    const points = times(2 + below(random, 40), anywhere);
    return () => points[Math.floor(random() ** 3 * points.length)];
  },
  heavyPoint: (random, anywhere) => {
    const heavy = anywhere();
    return () => (random() < 0.4 ? heavy : anywhere());
  },
  diagonal: (_, anywhere) => () => {
    const point = anywhere();
    return point.fill(point[0]);
  },
  // Lines along the axes, which cross and so share coordinates without sharing points.
  axisLines: (random, anywhere) => {
    const crossings = times(4, anywhere);
    return () => {
      const crossing = pick(random, crossings);
      return crossing.with(below(random, crossing.length), random());
    };
  },
} satisfies Record<string, Shape>;

/** Each maps [0, 1) to the values of one kind of column. */
export const SCALES = {
  doubles: (u) => u,
  decimals: (u) => Math.round(u * 36_000 - 18_000) / 100,
  // Rounding gives both 0 and -0.
  fewWholeNumbers: (u) => Math.round(u * 12 - 4),
  wholeNumbers: (u) => Math.floor(u * 1e6),
  epochMilliseconds: (u) => 1.7e12 + Math.floor(u * 3e10),
  pastSafeIntegers: (u) => 2 ** 53 + Math.floor(u * 400) - 200,
  adjacentDoubles: (u) => 0.75 + (Math.floor(u * 200) * Number.EPSILON) / 2,
  manyMagnitudes: (u) => 10 ** (u * 60 - 30),
  tiny: (u) => (u - 0.5) * 1e-300,
  subnormal: (u) => Math.floor(u * 1000) * Number.MIN_VALUE,
  // The distance between the ends overflows.
  huge: (u) => (2 * u - 1) * Number.MAX_VALUE,
  constant: () => 0.1,
} satisfies Record<string, (unit: number) => number>;

export type ShapeName = keyof typeof SHAPES;
export type ScaleName = keyof typeof SCALES;

/** A table with one column for each of `scales`. */
export function generate(
  random: Random,
  shape: ShapeName,
  scales: readonly ScaleName[],
  points: number,
): Table {
  const next = SHAPES[shape](random, () => times(scales.length, random));
  const units = times(points, next);
  return { columns: scales.map((scale, d) => units.map((unit) => SCALES[scale](unit[d]))) };
}

/** The typical table: clusters, with every column on one scale. */
export function clustered(
  random: Random,
  dimensions: number,
  points: number,
  scale: ScaleName = 'doubles',
): Table {
  return generate(random, 'clusters', Array<ScaleName>(dimensions).fill(scale), points);
}
