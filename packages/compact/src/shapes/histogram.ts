import type { Box, Bucket, Bytes } from '@rangecast/core';
import {
  Axis,
  BaseHistogram,
  COUNT,
  HIGH,
  locate,
  LOW,
  TURN,
  type Summary,
} from '@rangecast/core/internal';
import { BitmapIndex } from '../bitmap-index.js';
import { bucketsOf } from '../leaves.js';
import { SLACK, unwind, type Arc } from './longitudes.js';
import { Overlap, type ShapeLeaves } from './overlap.js';
import type { Shapes } from './shapes.js';

/** The index has values for positions, as a shape reaches beyond its centre's lattice. */
const PLANE = /* @__PURE__ */ new Axis(0);
const VIEW_AXES = [PLANE, PLANE];

export class ShapeHistogram extends BaseHistogram implements Shapes {
  readonly kind = 'shapes';
  /** It indexes a box around all the shapes of each leaf. */
  private readonly index: BitmapIndex;
  private readonly range = new Float64Array(4);
  private readonly arc: Arc = { west: 0, east: 0, turns: 0 };
  private readonly across: Overlap;
  private readonly up: Overlap;

  constructor(
    summary: Summary,
    private readonly leaves: ShapeLeaves,
    readonly wrap: boolean,
    private readonly stored: Uint8Array,
  ) {
    super(summary);
    this.across = new Overlap(leaves, 0);
    this.up = new Overlap(leaves, 1);
    this.index = new BitmapIndex({ ...leaves, sides: extentsOf(leaves, wrap) }, 2);
  }

  buckets(): Bucket[] {
    return bucketsOf(this.leaves, this.leaves.axes);
  }

  toBytes(): Bytes {
    return this.stored.slice();
  }

  protected measure(box: Box): void {
    const { answer, index, range, arc } = this;
    locate(box, VIEW_AXES, range);
    const { min, max } = box;
    answer.fill(0);
    if (min[1] > max[1] || min[0] === Infinity || max[0] === -Infinity) return;
    this.across.aim(box);
    this.up.aim(box);
    arc.west = min[0];
    arc.east = max[0];
    arc.turns = 0;

    const isOnMap = -TURN / 2 <= arc.west && arc.west <= arc.east && arc.east <= TURN / 2;
    if (this.wrap && !isOnMap) {
      // The index does not wrap, and few views need it to.
      unwind(arc);
      for (let leaf = 0; leaf < this.leaves.rowsBefore.length - 1; leaf++) this.addLeaf(leaf);
    } else if (arc.west <= arc.east) {
      const found = index.search(range);
      answer[COUNT] = answer[LOW] = answer[HIGH] = index.covered[0];
      for (let i = 0; i < found; i++) this.addLeaf(index.candidates[i]);
    }
  }

  private addLeaf(leaf: number): void {
    const { answer, across, up } = this;
    const { rowsBefore } = this.leaves;
    up.measure(leaf);
    if (up.shares[HIGH] === 0) return;
    if (this.wrap) across.measureRound(leaf, this.arc);
    else across.measure(leaf);
    const rows = rowsBefore[leaf + 1] - rowsBefore[leaf];
    for (let part = 0; part < answer.length; part++) {
      answer[part] += rows * across.shares[part] * up.shares[part];
    }
  }
}

/** The sides of a box around each leaf's shapes. */
function extentsOf({ centres, sizes }: ShapeLeaves, wrap: boolean): Float64Array {
  const sides = new Float64Array(centres.length);
  for (let at = 0; at < sides.length; at += 2) {
    const start = centres[at] - sizes[at + 1];
    const end = centres[at + 1] + sizes[at + 1];
    // Shapes that reach the antimeridian may be met from the other side of the map.
    const reachesRound = wrap && at % 4 === 0 && Math.max(-start, end) >= TURN / 2 - SLACK;
    sides[at] = reachesRound ? -Infinity : start;
    sides[at + 1] = reachesRound ? Infinity : PLANE.after(end);
  }
  return sides;
}
