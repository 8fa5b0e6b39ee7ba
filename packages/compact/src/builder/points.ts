import type { Run, Table } from '@rangecast/core/internal';

/** Building reorders the points so that each cell's are side by side. */
export type Points = Pick<Table, 'positions' | 'weights'>;

/** Puts the points below `at` first, and returns where the rest start. No branch depends on them. */
export function partition(points: Points, run: Run, column: number, at: number): number {
  const { positions, weights } = points;
  const keys = positions[column];
  const others = positions.filter((other) => other !== keys).concat(weights ?? []);
  // The keys move last, and take one other column with them.
  const last = others.pop() ?? keys;
  for (const other of others) follow(keys, other, run, at);
  let middle = run.from;
  for (let i = run.from; i < run.to; i++) {
    const key = keys[i];
    const value = last[i];
    const displacedKey = keys[middle];
    const displaced = last[middle];
    keys[i] = displacedKey;
    last[i] = displaced;
    keys[middle] = key;
    last[middle] = value;
    middle += +(key < at);
  }
  return middle;
}

/** Moves a column as `partition` will move its keys. */
function follow(keys: Float64Array, values: Float64Array, { from, to }: Run, at: number): void {
  for (let i = from, middle = from; i < to; i++) {
    const value = values[i];
    values[i] = values[middle];
    values[middle] = value;
    middle += +(keys[i] < at);
  }
}

export function rowsIn({ weights }: Points, { from, to }: Run): number {
  if (!weights) return to - from;
  let rows = 0;
  for (let i = from; i < to; i++) rows += weights[i];
  return rows;
}

export function rowsAt(
  { positions, weights }: Points,
  run: Run,
  column: number,
  at: number,
): number {
  const values = positions[column];
  let rows = 0;
  for (let i = run.from; i < run.to; i++) if (values[i] === at) rows += weights ? weights[i] : 1;
  return rows;
}
