import type { Box } from '@rangecast/core';

/** A box that is divided into equal cells. */
export interface Grid {
  readonly box: Box;
  readonly columns: number;
  readonly rows: number;
}

/** A grid's counts, row by row from the box's `min`, and how long they took. */
export interface Heat extends Grid {
  readonly counts: Float64Array;
  readonly busiest: number;
  readonly milliseconds: number;
}

export function timedHeat(grid: Grid, count: () => Float64Array): Heat {
  const start = performance.now();
  const counts = count();
  const milliseconds = performance.now() - start;
  let busiest = 0;
  for (const each of counts) if (each > busiest) busiest = each;
  return { ...grid, counts, busiest, milliseconds };
}
