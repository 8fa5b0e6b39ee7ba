// What is painted on a plane of one column: rows in each of many narrow bins.
import type { Box, Histogram } from '@rangecast/core';
import { nextDown } from '@rangecast/geometry';
import type { Dataset } from '../data/dataset.js';
import { boxOf, sidesOf } from '../sides.js';
import { counted } from '../ui/format.js';
import { latest } from '../ui/latest.js';
import { AXIS_HEIGHT, write } from './axes.js';
import type { Colour, Frame, Layer } from './frame.js';
import type { Scene } from './scene.js';
import { centring, roundEdges } from './steps.js';

const BINS = 200;
/** The share of the height that the tallest bin takes. */
const TALLEST = 0.85;

interface Binned {
  readonly bins: readonly Box[];
  readonly counts: readonly number[];
}

/** Bins that cover the view, and share no value. */
function binsOf({ view, columns }: Scene): Box[] {
  const edges = roundEdges(sidesOf(view)[0], BINS, columns[0]);
  return edges.slice(1).map((end, at) => boxOf([[edges[at], nextDown(end)]]));
}

/** The true distribution, if the rows are at hand, and the histogram's own over it. */
export function distribution(dataset?: Dataset): (fit?: Histogram, colour?: Colour) => Layer {
  let actual: Binned | undefined;
  let asked: Box | undefined;
  const ask = latest(async (scene: Scene) => {
    const bins = binsOf(scene);
    actual = dataset && { bins, counts: await dataset.truth.counts(bins) };
    scene.repaint();
  });

  return (fit, colour = 'first') => {
    const buckets = fit?.buckets() ?? [];
    return (frame) => {
      const { scene, height } = frame;
      if (dataset && asked !== scene.view) ask(scene);
      asked = scene.view;
      const bins = actual?.bins ?? binsOf(scene);
      const estimates = fit ? bins.map((bin) => fit.count(bin)) : [];
      const peak = Math.max(...(actual?.counts ?? estimates), 1);
      const floor = height - AXIS_HEIGHT;
      const y = (count: number): number => floor * (1 - TALLEST * Math.min(count / peak, 2));

      const context = frame.use('points', 0.4);
      actual?.counts.forEach((count, at) => {
        const [left, right] = edgesOf(frame, bins[at]);
        context.fillRect(left, y(count), right - left, floor - y(count));
      });
      frame.use(colour, 0.25);
      for (const { min } of buckets) context.fillRect(frame.x(min[0]), 0, 0.75, floor);
      frame.use(colour).beginPath();
      estimates.forEach((count, at) => {
        const [left, right] = edgesOf(frame, bins[at]);
        context.lineTo((left + right) / 2, y(count));
      });
      Object.assign(context, { lineWidth: 2, lineJoin: 'round' }).stroke();
      write(frame, `Highest: ${counted(peak, 'row')}`, 6, y(peak) - 8, 'left');
    };
  };
}

function edgesOf(frame: Frame, { min, max }: Box): [left: number, right: number] {
  const shift = centring(frame.scene.columns[0]);
  return [frame.x(min[0] - shift), frame.x(max[0] - shift)];
}
