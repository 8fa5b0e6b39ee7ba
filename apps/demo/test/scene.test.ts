import { expect, test } from 'vitest';
import { Scene } from '../src/plane/scene.js';
import { multiple, roundStep } from '../src/plane/steps.js';

const columnsOf = (...names) => names.map((name) => ({ name, kind: 'number' }));

test('a zoom keeps the middle of the view where it was', () => {
  const scene = new Scene(columnsOf('x', 'y'), { min: [0, 10], max: [100, 20] });
  expect(scene.view.min[0]).toBeCloseTo(-8);
  scene.zoom(4);
  expect(scene.view.min).toEqual([expect.closeTo(35.5), expect.closeTo(13.55)]);
  expect(scene.view.max).toEqual([expect.closeTo(64.5), expect.closeTo(16.45)]);
});

test('a drawn box has short limits, in order, and leaves other columns open', () => {
  const scene = new Scene(columnsOf('x', 'y', 'z'), { min: [0, 0, 0], max: [1, 1, 1] });
  scene.drawBox([
    [0.77777, 0.33333],
    [0.5, 0.6],
  ]);
  expect(scene.box).toEqual({ min: [0.307, 0.5, -Infinity], max: [0.822, 0.616, Infinity] });
});

test('the first box is wide enough to see on a skewed column', () => {
  const { box } = new Scene(columnsOf('x'), { min: [0], max: [1e6] }, { min: [1200], max: [9000] });
  expect(box).toEqual({ min: [0], max: [90_000] });
});

test('a zoom stops at a few whole numbers', () => {
  const scene = new Scene([{ name: 'n', kind: 'integer' }], { min: [0], max: [100] });
  for (let turn = 0; turn < 20; turn++) scene.zoom(2);
  expect(scene.view.max[0] - scene.view.min[0]).toBeCloseTo(116 / 32);
});

test('a map keeps its proportions', () => {
  const { view } = new Scene(columnsOf('lon', 'lat'), { min: [0, 55], max: [5, 65] });
  // At 60 degrees north a degree of longitude is half one of latitude.
  expect((view.max[0] - view.min[0]) / 2 / (view.max[1] - view.min[1])).toBeCloseTo(8 / 5);
});

test.for([
  [7, 7],
  [-1e308, 1e308],
  [1e-300, 2e-300],
])('%d to %d has a usable view', ([low, high]) => {
  const scene = new Scene(columnsOf('x'), { min: [low], max: [high] });
  for (const factor of [1, 100, 0.01]) {
    for (let turn = 0; turn < 20; turn++) scene.zoom(factor);
    const width = scene.view.max[0] - scene.view.min[0];
    expect(width > 0 && width < Infinity).toBe(true);
  }
});

test('a step splits no whole number or day', () => {
  const day = 86_400_000;
  expect(roundStep([0, 5], 1000, { kind: 'integer' })).toBe(1);
  expect(roundStep([0, 30 * day], 1000, { kind: 'date' })).toBe(day);
  expect(roundStep([0, day], 1000, { kind: 'timestamp' })).toBe(120_000);
  expect(multiple(3, 0.1)).toBe(0.3);
});
