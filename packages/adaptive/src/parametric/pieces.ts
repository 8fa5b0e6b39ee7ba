// Counting under the blended and tilted densities. Each bucket, or each of the root's cells, is a piece:
// some rows with a slope on each column, over a box less its holes.
import { contains, COUNT, hull, intersects, share, type Region } from '@rangecast/core/internal';
import { across } from '../own-region.js';
import { keptUntilChange, type Hole } from '../tree/hole.js';
import { cellsOf, type Cell } from './blend.js';
import { kernelsOf, type KernelSettings } from './kernels.js';
import { cdf, LEAST_OWN_MASS, ownMass, sloped, type Sloped } from './tilt.js';

// A node's fields. Each column's fields follow them, and then each hole's two edges on each column.
// A hole's edges are given by the cdf, in whose terms the piece is even.
/** How far on the node after its descendants is. */
const SKIP = 0;
/** How far on the next node is. */
const NEXT = 1;
/** Its rows, with its descendants'. */
const TOTAL = 2;
/** The rows that its own density puts in its whole box. */
const FILLED = 3;
const COLUMNS = 4;

// A column's fields.
const START = 0;
const END = 1;
const SLOPE = 2;
/** What the cdf is divided by. */
const RISE = 3;
const COLUMN_SIZE = 4;

/** Cells go into this many groups, and so on down, which a query can accept or reject at once. */
const GROUPS = 4;

/** Lays the tree out in preorder for `measurePieces`, with the cells of the `k`th kernel. */
export function layOutPieces(root: Hole, k: number, settings: KernelSettings): Float64Array {
  const ownNodes = (bucket: Hole): Float64Array =>
    (keptNodes(bucket)[k] ??= layOutBucket(bucket, k, settings));
  const length = root.list().reduce((sum, bucket) => sum + ownNodes(bucket).length, 0);
  const nodes = new Float64Array(length);
  const copy = (bucket: Hole, at: number): number => {
    nodes.set(ownNodes(bucket), at);
    let end = at + ownNodes(bucket).length;
    for (const child of bucket.children) end = copy(child, end);
    nodes[at + SKIP] = end - at;
    return end;
  };
  copy(root, 0);
  return nodes;
}

/** A query changes few buckets, so the rest keep their nodes, for each kernel that has been used. */
const keptNodes = /* @__PURE__ */ keptUntilChange((): (Float64Array | undefined)[] => []);

/** A bucket's node, and then its cells'. */
function layOutBucket(bucket: Hole, k: number, settings: KernelSettings): Float64Array {
  const fields: number[] = [];
  const writeCells = (cells: readonly Cell[]): void => {
    const size = Math.ceil(cells.length / GROUPS);
    for (let first = 0; first < cells.length; first += size) {
      const at = fields.length;
      const group = cells.slice(first, first + size);
      const rows = group.reduce((sum, cell) => sum + cell.rows[k], 0);
      if (group.length === 1) writeNode(fields, group[0], rows, rows);
      else {
        const { start, end } = hull(group);
        writeNode(fields, sloped({ start, end, children: [] }, undefined), 0, rows);
        writeCells(group);
      }
      fields[at + SKIP] = fields.length - at;
    }
  };
  const cells = kernelsOf(settings)[k] === 'uniform' ? [] : cellsOf(bucket, settings);
  writeNode(fields, sloped(bucket, bucket.tilt), cells.length > 0 ? 0 : bucket.count, bucket.total);
  writeCells(cells);
  return new Float64Array(fields);
}

function writeNode(fields: number[], piece: Sloped, rows: number, total: number): void {
  const { start, end, slopes } = piece;
  const at = fields.length;
  fields.push(0, 0, total, 0);
  for (let d = 0; d < slopes.length; d++) {
    fields.push(start[d], end[d], slopes[d], Math.expm1(slopes[d]));
  }
  const holesAt = fields.length;
  let own = 1;
  for (const hole of rows > 0 ? piece.children : []) {
    let mass = 1;
    for (let d = 0; d < slopes.length; d++) {
      const from = cdf(slopes[d], across(piece, d, hole.start[d]));
      const to = cdf(slopes[d], across(piece, d, hole.end[d]));
      fields.push(from, to);
      mass *= to - from;
    }
    own -= mass;
  }
  // Where rounding hides the own region, the rows are spread over the whole box instead.
  if (own < LEAST_OWN_MASS) [fields.length, own] = [holesAt, 1];
  fields[at + FILLED] = rows / own;
  fields[at + NEXT] = fields.length - at;
}

/** Estimates the rows in `range`. `edges` is as long as `range`, and is written over. */
export function measurePieces(
  nodes: Float64Array,
  range: Float64Array,
  edges: Float64Array,
  answer: Float64Array,
): void {
  let rows = 0;
  let at = 0;
  visit: while (at < nodes.length) {
    let isCovered = true;
    for (let i = 0, column = at + COLUMNS; i < range.length; i += 2, column += COLUMN_SIZE) {
      const start = nodes[column + START];
      const end = nodes[column + END];
      if (start >= range[i + 1] || end <= range[i]) {
        at += nodes[at + SKIP] | 0;
        continue visit;
      }
      if (start < range[i] || end > range[i + 1]) isCovered = false;
    }
    if (isCovered) {
      rows += nodes[at + TOTAL];
      at += nodes[at + SKIP] | 0;
      continue;
    }
    const next = at + (nodes[at + NEXT] | 0);
    if (nodes[at + FILLED] > 0) {
      let mass = 1;
      let field = at + COLUMNS;
      for (let i = 0; i < range.length; i += 2, field += COLUMN_SIZE) {
        const start = nodes[field + START];
        const end = nodes[field + END];
        const slope = nodes[field + SLOPE];
        for (let side = 0; side < 2; side++) {
          const limit = range[i + side];
          let edge = side;
          // `cdf` and the usual case of `share`, spelt out so that no double is passed to a call.
          if (limit > start && limit < end) {
            const width = end - start;
            edge = width < Infinity ? (limit - start) / width : share(start, limit, start, end);
            if (slope !== 0) edge = Math.expm1(slope * edge) / nodes[field + RISE];
          }
          edges[i + side] = edge;
        }
        mass *= edges[i + 1] - edges[i];
      }
      for (; field < next; field += range.length) {
        let inHole = 1;
        for (let i = 0; i < range.length && inHole > 0; i += 2) {
          const from = nodes[field + i] > edges[i] ? nodes[field + i] : edges[i];
          const to = nodes[field + i + 1] < edges[i + 1] ? nodes[field + i + 1] : edges[i + 1];
          inHole *= to - from;
        }
        if (inHole > 0) mass -= inHole;
      }
      if (mass > 0) rows += mass * nodes[at + FILLED];
    }
    at = next;
  }
  // Only rounding can take it past the root's total.
  answer[COUNT] = Math.min(rows, nodes[TOTAL]);
}

/** Each kernel's estimate of the rows in a query, with no layout. */
export function estimatePieces(root: Hole, query: Region, settings: KernelSettings): number[] {
  const estimates = kernelsOf(settings).map(() => 0);
  const partOf = (piece: Sloped): number =>
    contains(query, piece)
      ? 1
      : Math.min(ownMass(piece, query).share / ownMass(piece).share || 0, 1);
  const visit = (bucket: Hole): void => {
    if (!intersects(bucket, query)) return;
    const cells = contains(query, bucket) ? [] : cellsOf(bucket, settings);
    if (cells.length === 0 && bucket.count > 0) {
      const rows = bucket.count * partOf(sloped(bucket, bucket.tilt));
      estimates.forEach((_, k) => (estimates[k] += rows));
    }
    for (const cell of cells) {
      if (!intersects(cell, query)) continue;
      const part = partOf(cell);
      cell.rows.forEach((rows, k) => (estimates[k] += rows * part));
    }
    bucket.children.forEach(visit);
  };
  visit(root);
  return estimates;
}
