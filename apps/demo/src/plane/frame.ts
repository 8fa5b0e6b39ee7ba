import type { Box } from '@rangecast/core';
import type { Scene } from './scene.js';

/** A colour of the style sheet, which has a light and a dark value for each. */
export type Colour = 'points' | 'muted' | 'surface' | 'text' | 'first' | 'second' | 'ask' | 'new';

/** One painting of a plane. Lengths are in CSS pixels from the top left. */
export class Frame {
  constructor(
    readonly scene: Scene,
    readonly context: CanvasRenderingContext2D,
    readonly width: number,
    readonly height: number,
    private readonly style: CSSStyleDeclaration,
  ) {}

  /** Sets the colour and opacity of whatever is drawn next. */
  use(colour: Colour, opacity = 1): CanvasRenderingContext2D {
    const { context } = this;
    context.fillStyle = context.strokeStyle = this.style.getPropertyValue(`--${colour}`);
    context.globalAlpha = opacity;
    return context;
  }

  /** The colours of a heat map, from the fewest rows to the most, with commas between. */
  get ramp(): string {
    return this.style.getPropertyValue('--heat');
  }

  x(value: number): number {
    const { min, max } = this.scene.view;
    return ((value - min[0]) / (max[0] - min[0])) * this.width;
  }

  y(value: number): number {
    const { min, max } = this.scene.view;
    return ((max[1] - value) / (max[1] - min[1])) * this.height;
  }

  /** Draws a picture of a box where the box now is. */
  stretch(picture: CanvasImageSource, { min, max }: Box): void {
    const [left, top] = [this.x(min[0]), this.y(max[1])];
    this.context.drawImage(picture, left, top, this.x(max[0]) - left, this.y(min[1]) - top);
  }

  /** A box's place, cut off just outside the plane, or `undefined` if none of it shows. */
  clipped({ min, max }: Box): [x: number, y: number, width: number, height: number] | undefined {
    const [left, right] = [Math.max(this.x(min[0]), -4), Math.min(this.x(max[0]), this.width + 4)];
    const [top, bottom] = [Math.max(this.y(max[1]), -4), Math.min(this.y(min[1]), this.height + 4)];
    return left <= right && top <= bottom ? [left, top, right - left, bottom - top] : undefined;
  }
}

/** Paints over the layers before it. */
export type Layer = (frame: Frame) => void;
