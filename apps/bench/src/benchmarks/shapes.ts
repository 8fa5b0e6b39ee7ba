import { buildCompact, buildShapes, loadShapes } from '@rangecast/compact';
import { buildBaseline, cornerSpace, evaluate, focusedWorkload } from '@rangecast/evaluation';
import type { Box, Columns } from '@rangecast/geometry';
import Flatbush from 'flatbush';
import { GENERATED_LAYERS, LAYER_CREDITS, LAYERS } from '../data/shapes.js';
import { duration, figure, size, table, whole } from '../format.js';
import { footprint } from '../measure/memory.js';
import { medianTimes } from '../measure/time.js';
import { callTable, countEach } from './speed.js';

const BYTES = 4096;
const BUILD_ROWS = 1_000_000;

async function accuracy(): Promise<string[]> {
  const results: Record<string, string>[] = [];
  for (const [name, layer] of Object.entries(LAYERS)) {
    const corners = layer();
    const space = cornerSpace(corners);
    const truth = space.truth(focusedWorkload(space.centres));
    const budget = { bytes: BYTES };
    const methods = {
      Shapes: buildShapes(corners, budget),
      Compact: space.askedWithViews(buildCompact(corners, budget)),
      'RK-Hist': space.askedWithViews(buildBaseline('rk-hist', corners, budget)),
      Grid: space.buildGrid(BYTES),
      Sample: space.askedWithViews(buildBaseline('sample', corners, budget)),
    };
    const result: Record<string, string> = { Data: name, Rows: whole(corners[0].length) };
    for (const [method, estimator] of Object.entries(methods)) {
      const { relativeError, boundWidth, failedBounds } = await evaluate(estimator, truth);
      if (failedBounds > 0) throw new Error(`The bounds of ${method} failed on ${name}.`);
      result[method] =
        figure(relativeError) + (boundWidth === undefined ? '' : ` (${whole(boundWidth)})`);
    }
    results.push(result);
  }
  return [
    `Mean relative error of 2,000 focused views on the centres, in ${whole(BYTES)} bytes. ` +
      'Compact, RK-Hist and the sample take each shape as a point of four columns. In brackets is the mean width of the bounds.',
    table(Object.keys(results[0]), results.map(Object.values<string>)),
    LAYER_CREDITS,
  ];
}

/** The peer: an exact index. */
function indexWithFlatbush([xmin, ymin, xmax, ymax]: Columns): Flatbush {
  const index = new Flatbush(xmin.length);
  for (let i = 0; i < xmin.length; i++) index.add(xmin[i], ymin[i], xmax[i], ymax[i]);
  index.finish();
  return index;
}

function build(): string[] {
  const results = Object.entries(GENERATED_LAYERS).map(([name, layer]) => {
    const corners = layer(BUILD_ROWS);
    const times = medianTimes([() => buildShapes(corners), () => indexWithFlatbush(corners)]);
    return [name, ...times.map(duration), `${figure(times[0] / times[1])}x`];
  });
  return [
    `${whole(BUILD_ROWS)} shapes, ${whole(BYTES)} bytes.`,
    table(['Data', 'shapes', 'flatbush', 'Time ratio'], results),
  ];
}

/** The filter counts each shape and keeps none, so that no list is built. */
function countInFlatbush(index: Flatbush, views: readonly Box[]): number {
  let total = 0;
  const tally = (): boolean => ++total < 0;
  for (const { min, max } of views) index.search(min[0], min[1], max[0], max[1], tally);
  return total;
}

function count(): string[] {
  return ['Counties', 'Coasts'].flatMap((name) => {
    const corners = LAYERS[name]();
    const views = focusedWorkload(cornerSpace(corners).centres);
    const [shapes, index] = [buildShapes(corners), indexWithFlatbush(corners)];
    const tasks = {
      'Shapes `count`': () => countEach(shapes, views),
      'Flatbush `search`': () => countInFlatbush(index, views),
    };
    const stored = shapes.toBytes();
    return [
      `${name}: ${whole(views.length)} focused views, ${whole(BYTES)} bytes. In memory, the summary ` +
        `takes ${size(footprint(() => loadShapes(stored)))}, and flatbush ${size(index.data.byteLength)}.`,
      callTable(tasks, views.length, 'flatbush'),
    ];
  });
}

export const shapes = { 'shapes/accuracy': accuracy, 'shapes/build': build, 'shapes/count': count };
