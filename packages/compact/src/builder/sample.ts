import { goldenSequence } from '@rangecast/core/internal';
import type { Points } from './points.js';

/** Enough to show a column's heavy values, its outliers and its dependence on the others. */
const SAMPLE_ROWS = 4096;

/** One row from each of some equal stretches of the rows, at a place that varies. */
export function sampleOf({ positions, weights }: Points, rows: number): Points {
  const size = Math.min(rows, SAMPLE_ROWS);
  const picks = new Int32Array(size);
  let point = 0;
  let passed = 0;
  for (let i = 0; i < size; i++) {
    const row = Math.min(Math.floor((i + goldenSequence(i)) * (rows / size)), rows - 1);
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
