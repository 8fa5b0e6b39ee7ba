// Chooses the sizes to store. A size that repeats takes almost no bits, so leaves share one in runs.
import { quarterOf } from '@rangecast/core/internal';
import { Cell } from '../../builder/cell.js';
import type { Column } from '../../builder/columns.js';
import type { Draft } from '../../builder/draft.js';
import type { Points } from '../../builder/points.js';
import { levelAbove, LEVELS_PER_LEAF, nearestLevel } from '../sizes.js';

/** A node's shapes along one column. */
interface Sizes {
  readonly rows: number;
  /** Their mean half-size, and their greatest. */
  readonly mean: number;
  readonly greatest: number;
  /** The width of the cell that holds their centres. */
  readonly width: number;
  /** The width by which an error in their mean is judged. */
  readonly scale: number;
}

/** A tree, and for each of its nodes, the sizes along x and y. */
export interface SizedDraft {
  readonly draft: Draft;
  readonly sizes: readonly (readonly Sizes[])[];
}

// These were fitted to counties, rivers, buildings and generated mixtures alike.
/** A run ends where sharing its mean would move a count by this share of its square root. */
const TOLERANCE = 0.1;
/** Few views are narrower than this share of the map. */
const NARROW_VIEW = 0.003;
/** A shared limit may be this many times what a leaf spans with its own. */
const LOOSENESS = 4;

/** `shapes` are in the order that growing the tree left them in. */
export function measureSizes(draft: Draft, shapes: Points, columns: readonly Column[]): SizedDraft {
  const cell = new Cell(draft, columns);
  const sizes = Array<Sizes[]>(draft.length);
  for (let node = draft.length - 1; node > 0; node--) {
    cell.moveTo(node);
    const children = [draft.lower[node], draft.upper[node]].filter((child) => child > 0);
    sizes[node] = columns.map(({ axis, robustWidth }, d) => {
      const rows = draft.rows[node];
      let mean = 0;
      let greatest = 0;
      for (const child of children) {
        mean += sizes[child][d].mean * (draft.rows[child] / rows);
        greatest = Math.max(greatest, sizes[child][d].greatest);
      }
      const halves = shapes.positions[2 + d];
      for (let i = draft.from[node]; children.length === 0 && i < draft.to[node]; i++) {
        mean += halves[i] * ((shapes.weights?.[i] ?? 1) / rows);
        if (halves[i] > greatest) greatest = halves[i];
      }
      const step = axis.stride / (axis.scale || 1);
      const width = 4 * step * quarterOf(cell.sides[2 * d], cell.sides[2 * d + 1]);
      const scale = width + 2 * mean + NARROW_VIEW * 4 * step * robustWidth;
      return { rows, mean, greatest, width, scale };
    });
  }
  return { draft, sizes };
}

/** The levels of the leaves that the last pruning left, in the order that they are written. */
export function chooseLevels(trees: readonly SizedDraft[]): Int32Array {
  const leaves: (readonly Sizes[])[] = [];
  for (const { draft, sizes } of trees) {
    const visit = (node: number): void => {
      if (node === 0) return;
      if (draft.isBranch[node]) [draft.lower[node], draft.upper[node]].forEach(visit);
      else leaves.push(sizes[node]);
    };
    visit(draft.root);
  }
  const levels = new Int32Array(LEVELS_PER_LEAF * leaves.length);
  for (let d = 0; d < 2; d++) {
    const along = leaves.map((sizes) => sizes[d]);
    [meanRun, limitRun].forEach((runFrom, field) => {
      for (let leaf = 0; leaf < leaves.length;) {
        const { end, level } = runFrom(along, leaf);
        for (; leaf < end; leaf++) levels[LEVELS_PER_LEAF * leaf + 2 * d + field] = level;
      }
    });
  }
  return levels;
}

/** Takes in leaves while each adds little to the weighted squared error, as in Ward's method. */
function meanRun(leaves: readonly Sizes[], start: number): { end: number; level: number } {
  const { scale: unit } = leaves[start];
  let { mean, rows: weight } = leaves[start];
  let end = start + 1;
  for (; end < leaves.length; end++) {
    const added = leaves[end].rows * (unit / leaves[end].scale) ** 2;
    const offset = leaves[end].mean - mean;
    if (!(((offset / unit) ** 2 * weight * added) / (weight + added) <= TOLERANCE ** 2)) break;
    weight += added;
    mean += offset * (added / weight);
  }
  return { end, level: nearestLevel(mean) };
}

/** Takes in leaves while their greatest half-size is not too loose for any of them. */
function limitRun(leaves: readonly Sizes[], start: number): { end: number; level: number } {
  let needed = 0;
  let allowed = Infinity;
  let end = start;
  for (; end < leaves.length; end++) {
    const { greatest, width } = leaves[end];
    allowed = Math.min(allowed, LOOSENESS * (greatest + width));
    if (Math.max(needed, greatest) > allowed) break;
    needed = Math.max(needed, greatest);
  }
  // A half-size is a difference, which may have been rounded down.
  return { end, level: levelAbove(needed * (1 + Number.EPSILON)) };
}
