import type { Box } from '@rangecast/core';
import type { Outline } from './outlines.js';

/** The least size of a box, and the size of a point, in pixels. */
const DOT = 2;
const OPACITY = 0.6;

interface Pen {
  readonly context: OffscreenCanvasRenderingContext2D;
  readonly x: (value: number) => number;
  readonly y: (value: number) => number;
}

function penFor({ min, max }: Box, canvas: OffscreenCanvas): Pen {
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.globalAlpha = OPACITY;
  const [across, down] = [canvas.width / (max[0] - min[0]), canvas.height / (max[1] - min[1])];
  return {
    context,
    x: (value) => (value - min[0]) * across,
    y: (value) => (max[1] - value) * down,
  };
}

export function drawOutlines(
  outlines: readonly Outline[],
  view: Box,
  canvas: OffscreenCanvas,
): void {
  const { context, x, y } = penFor(view, canvas);
  for (const outline of outlines) {
    context.beginPath();
    for (const position of outline) context.lineTo(x(position[0]), y(position[1]));
    if (outline.length === 1) context.rect(x(outline[0][0]), y(outline[0][1]), DOT, DOT);
    context.stroke();
  }
}

export function drawBoxes(
  corners: readonly Float64Array[],
  view: Box,
  canvas: OffscreenCanvas,
): void {
  const { context, x, y } = penFor(view, canvas);
  const [wests, souths, easts, norths] = corners;
  for (let at = 0; at < wests.length; at++) {
    const [left, right, top, bottom] = [x(wests[at]), x(easts[at]), y(norths[at]), y(souths[at])];
    if (right < 0 || left > canvas.width || bottom < 0 || top > canvas.height) continue;
    if (right - left < DOT && bottom - top < DOT) context.fillRect(left, top, DOT, DOT);
    else context.strokeRect(left, top, right - left, bottom - top);
  }
}
