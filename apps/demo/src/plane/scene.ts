import type { Box, ColumnInfo } from '@rangecast/core';
import { along, mapSides, sidesOf, type Side } from '../sides.js';
import { shownAs, type ShownColumn } from './columns.js';
import { framed } from './framing.js';
import { multiple, roundStep } from './steps.js';

export type Tool = 'box' | 'pan';

/** A place on a plane, or a move across it, in shares of its width and height from the bottom left. */
export type Point = readonly [x: number, y: number];

/** A dragged limit is rounded to about this many steps across the view, which keeps it short. */
const STEPS = 1000;
/** How far in and out of the opening view the user may zoom. */
const [CLOSEST, FARTHEST] = [1e-7, 50];
/** The first box is at least this share of the view, however skewed the rows. */
const NARROWEST = 0.08;

/**
 * What planes that move together share: the part in view, the box that is asked, and the tool.
 * It fires `box` when the box changes, and `paint` when the pictures must be drawn again.
 */
export class Scene extends EventTarget {
  readonly columns: readonly ShownColumn[];
  /** Of the first two columns, or of the only one. */
  view: Box;
  /** Of every column. One that is not drawn starts open. */
  box: Box;
  tool: Tool = 'box';
  readonly #home: Box;

  constructor(
    columns: readonly ColumnInfo[],
    extent: Box,
    middle = mapSides(extent, (side) => [along(side, 0.4), along(side, 0.7)]),
  ) {
    super();
    this.columns = columns.map((column, d) => shownAs(column, [extent.min[d], extent.max[d]]));
    this.view = this.#home = framed(extent, this.columns);
    const view = sidesOf(this.view);
    this.box = mapSides(middle, ([low, high], d) => {
      if (d >= view.length) return [-Infinity, Infinity];
      const least = NARROWEST * (view[d][1] - view[d][0]);
      return this.#rounded([low, Math.max(high, low + least)], d, STEPS / 10);
    });
  }

  /** The box on the plane: its sides as shares of the view's. One column's box is as tall as it. */
  get outline(): [across: Side, up: Side] {
    const [across, up = [0, 1]] = sidesOf(this.view).map(([low, high], d): Side => {
      const share = (value: number): number => (value - low) / (high - low);
      return [share(this.box.min[d]), share(this.box.max[d])];
    });
    return [across, up];
  }

  /** The box that would have this outline, with short limits. */
  boxAt(outline: readonly Side[]): Box {
    const drawn = sidesOf(this.view).map((side, d) =>
      this.#rounded([along(side, outline[d][0]), along(side, outline[d][1])], d, STEPS),
    );
    return mapSides(this.box, (side, d) => drawn.at(d) ?? side);
  }

  drawBox(outline: readonly Side[]): void {
    this.setBox(this.boxAt(outline));
  }

  /** The least move of a limit that `drawBox` does not round away, as a share of the view. */
  grain(d: number): number {
    const side = sidesOf(this.view)[d];
    return roundStep(side, STEPS, this.columns[d]) / (side[1] - side[0]);
  }

  setBox(box: Box): void {
    this.box = box;
    this.dispatchEvent(new Event('box'));
  }

  setTool(tool: Tool): void {
    this.tool = tool;
    this.repaint();
  }

  /** Magnifies the view by `factor` about its bottom left corner, then slides its contents. */
  transform(factor: number, slide: Point): void {
    const [[low, high]] = sidesOf(this.view);
    const scale = (high - low) / factor / (this.#home.max[0] - this.#home.min[0]);
    // There is nothing to see between two whole numbers, or two days.
    const isAtOneValue = sidesOf(this.view).every((_, d) => this.grain(d) * factor > 0.5);
    if (factor > 1 ? scale < CLOSEST || isAtOneValue : factor < 1 && scale > FARTHEST) return;
    const view = mapSides(this.view, (side, d) => [
      along(side, -slide[d] / factor),
      along(side, (1 - slide[d]) / factor),
    ]);
    if (!sidesOf(view).every(([start, end]) => start < end && end - start < Infinity)) return;
    this.view = view;
    this.repaint();
  }

  zoom(factor: number): void {
    this.transform(factor, [(1 - factor) / 2, (1 - factor) / 2]);
  }

  reset(): void {
    this.view = this.#home;
    this.repaint();
  }

  repaint(): void {
    this.dispatchEvent(new Event('paint'));
  }

  #rounded(side: Side, d: number, steps: number): Side {
    const step = roundStep(sidesOf(this.view)[d], steps, this.columns[d]);
    const [low, high] = side.map((value) => multiple(Math.round(value / step), step));
    return [low, high];
  }
}
