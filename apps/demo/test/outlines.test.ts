import { expect, test } from 'vitest';
import { readOutlines } from '../src/worker/outlines.js';

const ring = [
  [0, 0],
  [1, 0],
  [0, 1],
  [0, 0],
];

test('finds every ring, line and point, and joins no two points', async () => {
  const features = [
    { type: 'MultiPolygon', coordinates: [[ring, ring], []] },
    null,
    { type: 'GeometryCollection', geometries: [{ type: 'Point', coordinates: [5, 6] }] },
    {
      type: 'MultiPoint',
      coordinates: [
        [1, 2],
        [3, 4],
      ],
    },
  ].map((geometry) => ({ type: 'Feature', geometry }));
  const outlines = await readOutlines(new Blob([JSON.stringify({ features })]));
  expect(outlines).toEqual([ring, ring, [[5, 6]], [[1, 2]], [[3, 4]]]);
});

test('has none for a file in another format', async () => {
  expect(await readOutlines(new Blob(['PAR1']))).toBeUndefined();
});
