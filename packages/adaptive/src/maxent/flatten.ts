// A tree laid out for `count`: depth first, with all that a step needs side by side.
import { COUNT, share } from '@rangecast/core/internal';
import { fillCdfs, type KdTree } from './kd-tree.js';

/**
 * Returns a function that puts the rows in a box, as `locate` writes it, in `answer[COUNT]`. It
 * gives what the tree's `estimate` does, but for rounding, and allocates nothing.
 */
export function flattenKdTree(kdTree: KdTree, answer: Float64Array): (box: Float64Array) => void {
  const { marginals, rows: allRows, sides } = kdTree;
  const width = 2 * kdTree.dimensions;
  const nodes = recordsOf(kdTree);
  const links = new Int32Array(nodes.buffer);
  const stack = new Int32Array(2 * kdTree.depth() + 4);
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
      if (overhangs !== 0 && upper > 0) {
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
 * Each node has its rows, then two 32-bit links in one place. A cut's are its upper child's place
 * and twice its column; its position comes next, and then its lower child. A leaf's are 0 and its
 * number in the tree; the CDF at each of its sides comes next.
 */
function recordsOf(kdTree: KdTree): Float64Array {
  const { lower, column, cdfs, size } = kdTree;
  const width = 2 * kdTree.dimensions;
  const nodes = new Float64Array(3 * (size >> 1) + (2 + width) * ((size >> 1) + 1));
  const links = new Int32Array(nodes.buffer);
  const rows = kdTree.rowsByNode();
  const waiting = [{ node: 0, link: -1 }];
  for (let at = 0, next; (next = waiting.pop());) {
    const { node, link } = next;
    if (link >= 0) links[link] = at;
    nodes[at] = rows[node];
    if (lower[node] === 0) {
      links[2 * at + 3] = node;
      nodes.set(cdfs.subarray(node * width, (node + 1) * width), at + 2);
      at += 2 + width;
    } else {
      links[2 * at + 3] = 2 * column[node];
      nodes[at + 2] = kdTree.cut(node);
      waiting.push({ node: lower[node] + 1, link: 2 * at + 2 }, { node: lower[node], link: -1 });
      at += 3;
    }
  }
  return nodes;
}
