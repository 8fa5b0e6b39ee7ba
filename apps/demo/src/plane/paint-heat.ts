import type { Heat } from '../heat.js';
import type { Frame } from './frame.js';
import { centring } from './steps.js';

const SHADES = 256;

/** Has a pixel for each cell, and is stretched over the plane. */
const cells = document.createElement('canvas');
const palettes = new Map<string, Uint8ClampedArray>();

/** The red, green, blue and opacity of each shade, as the legend's gradient has them. */
function paletteOf(ramp: string): Uint8ClampedArray {
  const known = palettes.get(ramp);
  if (known) return known;
  const context = new OffscreenCanvas(SHADES, 1).getContext(
    '2d',
  ) as OffscreenCanvasRenderingContext2D;
  const gradient = context.createLinearGradient(0, 0, SHADES, 0);
  ramp.split(',').forEach((colour, at, { length }) => {
    gradient.addColorStop(at / (length - 1), colour.trim());
  });
  context.fillStyle = gradient;
  context.fillRect(0, 0, SHADES, 1);
  const { data } = context.getImageData(0, 0, SHADES, 1);
  palettes.set(ramp, data);
  return data;
}

/** How far along the colours a count is. They run from one row to `top`, by equal factors. */
export function warmth(count: number, top: number): number {
  return Math.min(Math.log(Math.max(count, 1)) / Math.log(top), 1);
}

/** An estimate of less than one row fades towards the background. */
export function paintHeat(frame: Frame, { box, columns, rows, counts }: Heat, top: number): void {
  const palette = paletteOf(frame.ramp);
  const image = new ImageData(columns, rows);
  const { data } = image;
  for (let cell = 0; cell < counts.length; cell++) {
    if (counts[cell] === 0) continue;
    const shade = 4 * Math.round((SHADES - 1) * warmth(counts[cell], top));
    // The counts start in the south, and a picture in the north.
    const pixel = 4 * ((rows - 1 - Math.floor(cell / columns)) * columns + (cell % columns));
    for (let channel = 0; channel < 3; channel++) data[pixel + channel] = palette[shade + channel];
    data[pixel + 3] = 255 * counts[cell];
  }
  [cells.width, cells.height] = [columns, rows];
  cells.getContext('2d')?.putImageData(image, 0, 0);
  const [across, up] = frame.scene.columns.map(centring);
  frame.context.imageSmoothingEnabled = false;
  frame.stretch(cells, {
    min: [box.min[0] - across, box.min[1] - up],
    max: [box.max[0] - across, box.max[1] - up],
  });
}
