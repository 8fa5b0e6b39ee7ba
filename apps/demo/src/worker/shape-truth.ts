import type { Box } from '@rangecast/core';
import { cornerSpace, type CornerSpace } from '@rangecast/evaluation';
import { drawBoxes, drawOutlines } from './draw-shapes.js';
import { readOutlines, type Outline } from './outlines.js';
import { Truth, type SideOf } from './truth.js';

/** Lines and polygons, each held as the point of four columns that its bounding box is. */
export class ShapeTruth extends Truth {
  readonly #space: CornerSpace;
  readonly #outlines: Promise<Outline[] | undefined>;

  constructor(corners: readonly Float64Array[], file: Blob) {
    const space = cornerSpace(corners);
    super(space.columns);
    this.#space = space;
    this.#outlines = readOutlines(file);
  }

  protected override around(sideOf: SideOf): Box {
    const { min, max } = super.around(sideOf);
    return { min: [min[0], min[1]], max: [max[2], max[3]] };
  }

  protected override async draw(
    view: Box,
    width: number,
    height: number,
  ): Promise<OffscreenCanvas> {
    const outlines = await this.#outlines;
    const canvas = new OffscreenCanvas(width, height);
    if (outlines) drawOutlines(outlines, view, canvas);
    else drawBoxes(this.#space.columns, view, canvas);
    return canvas;
  }

  protected override boxesOf(view: Box): Box[] {
    return this.#space.boxesOf(view);
  }

  protected override centres(): readonly Float64Array[] {
    return this.#space.centres;
  }
}
