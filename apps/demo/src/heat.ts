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

/** Code is many times slower until the browser compiles it, so the first count is run this long untimed. */
const WARM_UP_MILLISECONDS = 40;
let warmBy: number | undefined;

export function timedHeat(grid: Grid, count: () => Float64Array): Heat {
  warmBy ??= performance.now() + WARM_UP_MILLISECONDS;
  while (performance.now() < warmBy) count();
  const start = performance.now();
  const counts = count();
  const milliseconds = performance.now() - start;
  let busiest = 0;
  for (const each of counts) if (each > busiest) busiest = each;
  return { ...grid, counts, busiest, milliseconds };
}
