// A partition laid out for `count`: depth first, with all that a step needs side by side.
import { share } from '@rangecast/core/internal';
import { levelsOf } from './marginal.js';
import type { Partition } from './partition.js';
import type { Sides } from './sides.js';

/**
 * Returns a function that puts the rows in a box in `answer[0]`. It gives what the partition's
 * `estimate` does, but for rounding, and allocates nothing.
 */
export function layOut(partition: Partition, answer: Float64Array): (box: Sides) => void {
  const { marginals, rows: allRows, sides } = partition;
  const width = 2 * partition.dimensions;
  const nodes = recordsOf(partition);
  const links = new Int32Array(nodes.buffer);
  const stack = new Int32Array(2 * partition.depth() + 4);
  const boxLevels = new Float64Array(width);

  return (box) => {
    /** A bit for each side on which the node passes the box. */
    let passes = 0;
    answer[0] = 0;
    for (let low = 0; low < width; low += 2) {
      if (box[low] >= sides[low + 1] || box[low + 1] <= sides[low]) return;
      passes |= (+(sides[low] < box[low]) | (+(sides[low + 1] > box[low + 1]) << 1)) << low;
    }
    levelsOf(box, marginals, boxLevels);
    let inside = 0;
    for (let at = 0, top = 0; ;) {
      let rows = nodes[at];
      const upper = links[2 * at + 2];
      if (passes !== 0 && upper > 0) {
        const low = links[2 * at + 3];
        const cut = nodes[at + 2];
        // The upper child is always written, and kept only if it is met, which spares a branch.
        stack[top] = upper;
        stack[top + 1] = passes & ~(+(cut >= box[low]) << low);
        top += 2 * +(cut < box[low + 1]);
        if (cut > box[low]) {
          passes &= ~(+(cut <= box[low + 1]) << (low + 1));
          at += 3;
          continue;
        }
      } else {
        for (let low = 0; passes >> low !== 0; low += 2) {
          const cuts = (passes >> low) & 3;
          if (cuts === 0) continue;
          const start = nodes[at + 2 + low];
          const end = nodes[at + 3 + low];
          if (end - start > 0 && end - start < 1 / 0) {
            rows *=
              ((cuts & 2 ? boxLevels[low + 1] : end) - (cuts & 1 ? boxLevels[low] : start)) /
              (end - start);
            continue;
          }
          // The levels cannot tell the leaf's ends apart, or the distance between them overflows.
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
      passes = stack[--top];
      at = stack[--top];
    }
    answer[0] = Math.min(inside, allRows);
  };
}

/**
 * Each node has its rows, then two 32-bit links in one place. A cut's are its upper child's place
 * and twice its column; its position comes next, and then its lower child. A leaf's are 0 and its
 * number in the partition; the levels of its sides come next.
 */
function recordsOf(partition: Partition): Float64Array {
  const { lower, column, levels, size } = partition;
  const width = 2 * partition.dimensions;
  const nodes = new Float64Array(3 * (size >> 1) + (2 + width) * ((size >> 1) + 1));
  const links = new Int32Array(nodes.buffer);
  const rows = partition.rowsByNode();
  const waiting = [{ node: 0, link: -1 }];
  for (let at = 0, next; (next = waiting.pop());) {
    const { node, link } = next;
    if (link >= 0) links[link] = at;
    nodes[at] = rows[node];
    if (lower[node] === 0) {
      links[2 * at + 3] = node;
      nodes.set(levels.subarray(node * width, (node + 1) * width), at + 2);
      at += 2 + width;
    } else {
      links[2 * at + 3] = 2 * column[node];
      nodes[at + 2] = partition.cut(node);
      waiting.push({ node: lower[node] + 1, link: 2 * at + 2 }, { node: lower[node], link: -1 });
      at += 3;
    }
  }
  return nodes;
}
