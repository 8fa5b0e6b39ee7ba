/** Building reorders the points so that each cell's are side by side. */
export interface Points {
  readonly positions: readonly Float64Array[];
  /** Each point's rows; `undefined` if each is one row. */
  readonly weights: Float64Array | undefined;
}

/** The points in [from, to). */
export interface Run {
  readonly from: number;
  readonly to: number;
}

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

export function extremesOf(values: Float64Array, { from, to }: Run): { min: number; max: number } {
  let min = Infinity;
  let max = -Infinity;
  for (let i = from; i < to; i++) {
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  return { min, max };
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
