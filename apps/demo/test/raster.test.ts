import { expect, test } from 'vitest';
import { rasterise } from '../src/worker/raster.js';

test('north is up, more rows are darker, and rows out of view are left out', () => {
  const image = { width: 2, height: 2, data: new Uint8ClampedArray(16) };
  const columns = [Float64Array.of(1, 9, 9, 9, -1, 11), Float64Array.of(9, 1, 1, 1, 1, 9)];
  rasterise(columns, { min: [0, 0], max: [10, 10] }, image);
  const [northWest, northEast, southWest, southEast] = image.data.filter((_, at) => at % 4 === 3);
  expect([northEast, southWest]).toEqual([0, 0]);
  expect(northWest).toBeGreaterThan(0);
  expect(southEast).toBeGreaterThan(northWest);
});
