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

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** One row from each of `size` equal stretches of the rows, at a place that varies. */
export function sampleOf({ positions, weights }: Points, rows: number, size: number): Points {
  const picks = new Int32Array(size);
  let point = 0;
  let passed = 0;
  for (let i = 0; i < size; i++) {
    const row = Math.min(Math.floor((i + ((i * GOLDEN_RATIO) % 1)) * (rows / size)), rows - 1);
    if (!weights) point = row;
    else while (passed + weights[point] <= row) passed += weights[point++];
    picks[i] = point;
  }
  const pick = (values: Float64Array): Float64Array => {
    const picked = new Float64Array(size);
    for (let i = 0; i < size; i++) picked[i] = values[picks[i]];
    return picked;
  };
  return { positions: positions.map(pick), weights: undefined };
}
