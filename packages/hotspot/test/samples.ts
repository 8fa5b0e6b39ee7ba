import fc from 'fast-check';

/** Seeded numbers in [0, 1). */
export function uniform(seed, length) {
  return fc
    .sample(fc.noBias(fc.nat(2 ** 30 - 1)), { seed, numRuns: length })
    .map((n) => n / 2 ** 30);
}

/** Points in eight bells of different widths, as one array per point. */
export function bells(seed, length, dimensions) {
  const draws = uniform(seed, (3 * length + 16) * (dimensions + 1));
  const next = () => draws.pop();
  const shapes = Array.from({ length: 8 }, () => ({
    centre: Array.from({ length: dimensions }, next),
    width: 0.02 * 10 ** next(),
  }));
  return Array.from({ length }, () => {
    const { centre, width } = shapes[Math.floor(8 * next() ** 2)];
    return centre.map((middle) => middle + width * (next() + next() + next() - 1.5));
  });
}

export const toColumns = (points) => points[0].map((_, d) => points.map((point) => point[d]));

export function inside(points, { min, max }) {
  return points.filter((point) => {
    let d = 0;
    while (d < point.length && min[d] <= point[d] && point[d] <= max[d]) d++;
    return d === point.length;
  });
}

export const samples = {
  'bells in 2-D': bells(1, 1500, 2),
  'bells in 3-D': bells(2, 1500, 3),
  duplicates: bells(3, 1500, 2).map((point) => point.map((value) => Math.round(99 + value * 40))),
  'a line': bells(4, 1500, 2).map(([x]) => [x, 7]),
  'an even lattice': Array.from({ length: 900 }, (_, i) => [i % 30, Math.floor(i / 30)]),
  'powers of two': Array.from({ length: 2000 }, (_, i) => [2 ** (i - 1000), 2 ** (i - 1000)]),
};
