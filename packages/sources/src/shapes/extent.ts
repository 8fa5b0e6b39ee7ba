// The bounding box of one geometry.

import { TURN } from '@rangecast/core/internal';

/** What is wrong with a row's geometry. Its message follows the row's place. */
export class BadGeometry extends Error {}

/** Far deeper than real collections nest, and well within the stack. */
const MAX_DEPTH = 100;

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new BadGeometry(`has collections nested over ${MAX_DEPTH} deep`);
}

/** Takes a geometry's positions, one connected part at a time: a point, a line or a ring. */
export class Extent {
  /** Whether some part has several positions, and so is a line or a ring. */
  hasEdges = false;
  private ymin = Infinity;
  private ymax = -Infinity;
  /** The least and greatest x of each part. */
  private readonly spans: [west: number, east: number][] = [];
  private isInPart = false;

  /** WKB and GeoArrow write an empty point as NaN, NaN. */
  add(x: number, y: number): void {
    if (!Number.isFinite(x) || !Number.isFinite(y)) {
      if (Number.isNaN(x) && Number.isNaN(y)) return;
      throw new BadGeometry(`has the position [${x}, ${y}], which is not finite`);
    }
    if (y < this.ymin) this.ymin = y;
    if (y > this.ymax) this.ymax = y;
    if (this.isInPart) {
      const span = this.spans[this.spans.length - 1];
      if (x < span[0]) span[0] = x;
      if (x > span[1]) span[1] = x;
      this.hasEdges = true;
    } else {
      this.spans.push([x, x]);
      this.isInPart = true;
    }
  }

  endPart(): void {
    this.isInPart = false;
  }

  /**
   * Its xmin, ymin, xmax and ymax, or `undefined` if it is empty. With `wrap`, the box leaves out
   * the widest gap between the parts. It crosses the antimeridian unless that gap does.
   */
  corners(wrap: boolean): number[] | undefined {
    const { spans, ymin, ymax } = this;
    if (spans.length === 0) return undefined;
    spans.sort((a, b) => a[0] - b[0]);
    const xmin = spans[0][0];
    let xmax = xmin;
    let gap = { from: 0, to: 0 };
    for (const [west, east] of spans) {
      if (west - xmax > gap.to - gap.from) gap = { from: xmax, to: west };
      xmax = Math.max(xmax, east);
    }
    if (!wrap) return [xmin, ymin, xmax, ymax];
    if (xmin < -TURN || xmax > TURN) {
      throw new BadGeometry(`has x from ${xmin} to ${xmax}, but wrap says that x is longitude`);
    }
    const outerGap = TURN - (xmax - xmin);
    const crosses = outerGap >= 0 && gap.to - gap.from > outerGap;
    return crosses ? [gap.to, ymin, gap.from, ymax] : [xmin, ymin, xmax, ymax];
  }
}
