// What is painted on a plane of two columns.
import type { Box, Bucket } from '@rangecast/core';
import type { Dataset } from '../data/dataset.js';
import { latest } from '../ui/latest.js';
import type { Colour, Frame, Layer } from './frame.js';

/**
 * The points or the shapes, as a picture that the worker makes. Until the one for a new view comes,
 * the last is stretched into place, so panning costs the page the same for any number of rows.
 */
export function rowsPicture({ truth }: Dataset): Layer {
  let picture: { view: Box; bitmap: ImageBitmap } | undefined;
  let asked: { view: Box; width: number } | undefined;
  const ask = latest(async ({ scene, width, height }: Frame) => {
    const { view } = scene;
    const density = Math.min(devicePixelRatio, 2);
    const bitmap = await truth.picture(
      view,
      Math.round(width * density),
      Math.round(height * density),
    );
    picture?.bitmap.close();
    picture = { view, bitmap };
    scene.repaint();
  });

  return (frame) => {
    const { scene, context, width, height } = frame;
    // Planes side by side may differ by a pixel, and share a picture.
    if (asked?.view !== scene.view || Math.abs(asked.width - width) > 2) {
      asked = { view: scene.view, width };
      ask(frame);
    }
    if (!picture) return;
    frame.stretch(picture.bitmap, picture.view);
    context.globalCompositeOperation = 'source-in';
    frame.use('points').fillRect(0, 0, width, height);
  };
}

/** A picture of the rows that stays behind what is drawn over it. */
export function faded(picture: Layer): Layer {
  return (frame) => {
    frame.context.globalAlpha = 0.3;
    picture(frame);
  };
}

interface Stroke {
  readonly opacity?: number;
  readonly width?: number;
  readonly dash?: number[];
  /** The opacity of the inside. */
  readonly fill?: number;
}

function isSpeck([, , width, height]: readonly number[]): boolean {
  return width + height <= 5;
}

export function outlines(boxes: readonly Box[], colour: Colour, stroke: Stroke = {}): Layer {
  const { opacity = 1, width = 1, dash = [], fill = 0 } = stroke;
  return (frame) => {
    const places = boxes.map((box) => frame.clipped(box)).filter((place) => place !== undefined);
    const context = frame.use(colour, fill);
    if (fill > 0) for (const place of places) context.fillRect(...place);
    frame.use(colour, opacity).setLineDash(dash);
    context.lineWidth = width;
    for (const place of places) {
      // A hairline round less than a few pixels would only blot out the points under it.
      if (width >= 1 || !isSpeck(place)) context.strokeRect(...place);
    }
  };
}

export function bucketOutlines(buckets: readonly Bucket[], colour: Colour): Layer {
  return outlines(buckets, colour, { opacity: 0.8, width: 0.5 });
}

/** A bucket of one shape's centre has no size, so each is drawn at least as a dot. */
export function centreBuckets(buckets: readonly Bucket[]): Layer {
  const hairlines = bucketOutlines(buckets, 'first');
  return (frame) => {
    const context = frame.use('first');
    for (const bucket of buckets) {
      const place = frame.clipped(bucket);
      if (place && isSpeck(place)) context.fillRect(place[0], place[1], 1.5, 1.5);
    }
    hairlines(frame);
  };
}

/** Shades each bucket by its rows to the pixel, for a histogram whose rows are not at hand. */
export function bucketShades(buckets: readonly Bucket[]): Layer {
  return (frame) => {
    const densities = buckets.map(({ min, max, count }) => {
      const [width, height] = [
        frame.x(max[0]) - frame.x(min[0]),
        frame.y(min[1]) - frame.y(max[1]),
      ];
      return count / (Math.max(width, 2) * Math.max(height, 2));
    });
    const densest = densities.reduce((most, each) => Math.max(most, each), Number.MIN_VALUE);
    const context = frame.use('points');
    buckets.forEach((bucket, at) => {
      const place = frame.clipped(bucket);
      if (!place) return;
      context.globalAlpha = (densities[at] / densest) ** (1 / 3);
      context.fillRect(place[0], place[1], Math.max(place[2], 2), Math.max(place[3], 2));
    });
  };
}
