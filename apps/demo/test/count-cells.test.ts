import { buildCompact } from '@rangecast/compact';
import { expect, test } from 'vitest';
import { countCells } from '../src/worker/count-cells.js';

test("the true cells are laid out as compact's, with a value on an edge in the later one", () => {
  const columns = [Float64Array.of(0, 1, 1, 3, 4, -1), Float64Array.of(0, 0, 1, 2, 1, 1)];
  const [box, cells] = [
    { min: [0, 0], max: [3, 2] },
    { columns: 3, rows: 2 },
  ];
  const counts = countCells(columns, { box, ...cells });
  expect(Array.from(counts)).toEqual([1, 1, 0, 0, 1, 1]);
  expect(counts).toEqual(buildCompact(columns).grid(box, cells));
});
