// Seeded tables and queries, and the truth about them by a full scan.
export function randomFrom(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export const square = (dimensions, low, high) => ({
  min: Array(dimensions).fill(low),
  max: Array(dimensions).fill(high),
});

/** Clusters of several sizes, within 0 to 100 on every column. */
export function clusters(random, dimensions, rows) {
  const centres = Array.from({ length: 6 }, () =>
    Array.from({ length: dimensions }, () => 20 + 60 * random()),
  );
  return Array.from({ length: dimensions }, (_, d) =>
    Array.from({ length: rows }, (_, row) => {
      return centres[row % 6][d] + 3 * (1 + (row % 6)) * (random() - random());
    }),
  );
}

export function boxNearRow(random, columns) {
  const row = Math.floor(random() * columns[0].length);
  return {
    min: columns.map((column) => column[row] - 0.2 * 100 ** random()),
    max: columns.map((column) => column[row] + 0.2 * 100 ** random()),
  };
}

/** The indices of the rows in a box. */
export function scan(columns, { min, max }) {
  const found = [];
  for (let row = 0; row < columns[0].length; row++) {
    let d = 0;
    while (d < columns.length && min[d] <= columns[d][row] && columns[d][row] <= max[d]) d++;
    if (d === columns.length) found.push(row);
  }
  return found;
}

export function rowsIn(columns, box) {
  const found = scan(columns, box);
  return columns.map((column) => found.map((row) => column[row]));
}

export function train(histogram, columns, random, queries) {
  for (let i = 0; i < queries; i++) {
    const box = boxNearRow(random, columns);
    histogram.learn(box, rowsIn(columns, box));
  }
  return histogram;
}

export const countIn = (columns, box) => scan(columns, box).length;
