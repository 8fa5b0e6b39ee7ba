// A tree laid out for `count`: depth first, with all that a step needs side by side.
import { COUNT, share, type Region } from '@rangecast/core/internal';
import { regionIn } from '../boxes.js';
import { fillCdfs } from './kd-nodes.js';
import type { KdTree } from './kd-tree.js';

/** Puts the rows in a box, as `locate` writes it, in `answer[COUNT]`. */
export type Counter = (box: Float64Array) => void;

/** A tree may change again at any time, so its first few queries lay out only what they meet. Arbitrary. */
const PARTIAL_QUERIES = 8;

/** A counter that lays the whole tree out once it has been asked often. Its answers do not change. */
export function counterOf(kdTree: KdTree, answer: Float64Array): Counter {
  let queries = 0;
  let whole: Counter | undefined;
  return (box) => {
    if (whole || ++queries > PARTIAL_QUERIES) {
      (whole ??= flatten(kdTree, kdTree.box(0), answer))(box);
      return;
    }
    flatten(kdTree, regionIn(box), answer)(box);
  };
}

/**
 * A counter for boxes within a region. It gives what the tree's `estimate` does, but for rounding,
 * and allocates nothing.
 */
function flatten(kdTree: KdTree, within: Region, answer: Float64Array): Counter {
  const { marginals, rows: allRows, sides } = kdTree;
  const width = 2 * kdTree.dimensions;
  const nodes = recordsOf(kdTree, within);
  const links = new Int32Array(nodes.buffer);
  const stack = new Int32Array(2 * kdTree.depth + 4);
  const boxCdfs = new Float64Array(width);

  return (box) => {
    /** A bit for each side on which the node extends past the box. */
    let overhangs = 0;
    answer[COUNT] = 0;
    for (let low = 0; low < width; low += 2) {
      if (box[low] >= sides[low + 1] || box[low + 1] <= sides[low]) return;
      overhangs |= (+(sides[low] < box[low]) | (+(sides[low + 1] > box[low + 1]) << 1)) << low;
    }
    fillCdfs(box, marginals, boxCdfs);
    let inside = 0;
    for (let at = 0, top = 0; ;) {
      let rows = nodes[at];
      const upper = links[2 * at + 2];
      if (overhangs !== 0 && upper !== 0) {
        const low = links[2 * at + 3];
        const cut = nodes[at + 2];
        // The upper child is always written, and kept only if it is met, which spares a branch.
        stack[top] = upper;
        stack[top + 1] = overhangs & ~(+(cut >= box[low]) << low);
        top += 2 * +(cut < box[low + 1]);
        if (cut > box[low]) {
          overhangs &= ~(+(cut <= box[low + 1]) << (low + 1));
          at += 3;
          continue;
        }
      } else {
        for (let low = 0; overhangs >> low !== 0; low += 2) {
          const cuts = (overhangs >> low) & 3;
          if (cuts === 0) continue;
          const start = nodes[at + 2 + low];
          const end = nodes[at + 3 + low];
          if (end - start > 0 && end - start < 1 / 0) {
            rows *=
              ((cuts & 2 ? boxCdfs[low + 1] : end) - (cuts & 1 ? boxCdfs[low] : start)) /
              (end - start);
            continue;
          }
          // The CDF cannot tell the leaf's ends apart, or the distance between them overflows.
          const side = links[2 * at + 3] * width + low;
          const from = cuts & 1 ? box[low] : sides[side];
          rows *= share(
            from,
            cuts & 2 ? box[low + 1] : sides[side + 1],
            sides[side],
            sides[side + 1],
          );
        }
        inside += rows;
      }
      if (top === 0) break;
      overhangs = stack[--top];
      at = stack[--top];
    }
    answer[COUNT] = Math.min(inside, allRows);
  };
}

/**
 * Each node that the region meets has its rows, then two 32-bit links in one place. A cut's are its
 * upper child's place, or -1, and twice its column; its position comes next, and then its lower
 * child. A leaf's are 0 and its number in the tree; the CDF at each of its sides comes next.
 */
function recordsOf(kdTree: KdTree, within: Region): Float64Array {
  kdTree.estimate(within, true);
  const { lower, column, lowerShare, cdfs, visited, visits } = kdTree;
  const width = 2 * kdTree.dimensions;
  let length = 0;
  for (let at = 0; at < visits; at++) length += lower[visited[at]] > 0 ? 3 : 2 + width;
  const nodes = new Float64Array(length);
  const links = new Int32Array(nodes.buffer);
  /** Each node's number, its rows, and the link that is to lead to it; -1 for none. */
  const waiting = [0, kdTree.rows, -1];
  for (let at = 0, top = 0; at < length; top -= 3) {
    const node = waiting[top] | 0;
    const rows = (nodes[at] = waiting[top + 1]);
    if (waiting[top + 2] >= 0) links[waiting[top + 2]] = at;
    if (lower[node] === 0) {
      links[2 * at + 3] = node;
      for (let side = 0; side < width; side++) nodes[at + 2 + side] = cdfs[node * width + side];
      at += 2 + width;
      continue;
    }
    const d = column[node];
    const cut = (nodes[at + 2] = kdTree.cuts[node]);
    links[2 * at + 2] = -1;
    links[2 * at + 3] = 2 * d;
    if (cut < within.end[d]) {
      waiting[top++] = lower[node] + 1;
      waiting[top++] = rows * (1 - lowerShare[node]);
      waiting[top++] = 2 * at + 2;
    }
    if (cut > within.start[d]) {
      waiting[top++] = lower[node];
      waiting[top++] = rows * lowerShare[node];
      waiting[top++] = -1;
    }
    at += 3;
  }
  return nodes;
}
