import { Heap, MAX_DEPTH, quarterOf } from '@rangecast/core/internal';
import { importanceOf, widestOf } from '../format/grammar.js';
import { Cell } from './cell.js';
import type { Column } from './columns.js';
import { within, queryWeight, type Workload } from './workload.js';
import { Draft, Kind, type Move } from './draft.js';
import { cutBesideHeavyValue, cutOffGap } from './exact-cuts.js';
import { divide } from './parts.js';
import { bestSplit, bestSlope, bestTrim, LEAST_COST_PER_NODE } from './moves.js';
import { partition, rowsIn, type Points } from './points.js';
import { countByPart } from './part-counts.js';

export interface Growth {
  readonly points: Points;
  readonly columns: readonly Column[];
  /** The budget, which it overshoots. */
  readonly bits: number;
  readonly workload?: Workload;
  readonly onProgress?: (done: number) => void;
}

/** A tree is grown to this many times its budget, since a poor move may lead to good ones. */
const OVERGROWTH = 1.4;
const BITS_PER_LEAF = 18;

/** Makes the move of highest priority, again and again. */
export function grow({ points, columns, bits, workload: whole, onProgress }: Growth): Draft {
  const { length } = points.positions[0];
  const leafPoints = (BITS_PER_LEAF * length) / bits;
  const draft = new Draft(columns.length, Math.ceil((OVERGROWTH * bits) / LEAST_COST_PER_NODE) + 4);
  const cell = new Cell(draft, columns);
  /** The nodes whose moves are not yet made, and the workload near each. */
  const frontier = new Heap<number>();
  const workloads = new Map<number, Workload>();

  /** Notes a node's best slopes, and returns its best move. `cell` is the node's. */
  const bestMove = (node: number, workload: Workload | undefined): Move | undefined => {
    const run = { from: draft.from[node], to: draft.to[node] };
    const rows = draft.rows[node];
    let move: Move | undefined;
    let forced: Move | undefined;
    for (let d = 0; d < columns.length; d++) {
      const column = columns[d];
      const start = cell.sides[2 * d];
      const end = cell.sides[2 * d + 1];
      const parts = divide(column, start, end);
      const counts = countByPart(points, run, d, parts.edges, leafPoints);
      const weight = queryWeight(workload, rows, d, quarterOf(start, end) / column.robustWidth);
      const slice = { column, d, start, end, rows, counts, weight };
      const { slope, gain } = bestSlope(slice, parts);
      draft.slopes[node * columns.length + d] = slope;
      draft.slopeGains[node * columns.length + d] = gain;
      move = bestTrim(slice, parts, move);
      move = bestSplit(slice, parts, move);
      forced ??= cutOffGap(slice) ?? cutBesideHeavyValue(points, run, slice);
    }
    return forced ?? move;
  };

  /** Gives a parent the child that has the points in [from, to), if there are any. */
  const addChild = (parent: number, children: Int32Array, from: number, to: number): void => {
    if (from === to) return;
    const node = draft.length++;
    if (parent > 0) children[parent] = node;
    draft.parent[node] = parent;
    draft.from[node] = from;
    draft.to[node] = to;
    draft.rows[node] = rowsIn(points, { from, to });
    cell.moveTo(node);
    draft.widest[node] = widestOf(cell.sizes);
    draft.importance[node] = importanceOf(draft.rows[node], cell.sizes[draft.widest[node]]);

    const around = parent > 0 ? workloads.get(parent) : whole;
    const workload = around && within(around, cell.sides);
    const move = bestMove(node, workload);
    if (!move || cell.depth >= MAX_DEPTH - 1) return;
    draft.plan(node, move);
    frontier.push(node, move.priority);
    if (workload?.queries.length) workloads.set(node, workload);
  };

  addChild(0, draft.lower, 0, length);
  for (
    let spent = 0, node;
    spent < OVERGROWTH * bits && (node = frontier.pop());
    spent += draft.cost[node]
  ) {
    const run = { from: draft.from[node], to: draft.to[node] };
    const isTrim = draft.kind[node] === Kind.Trim;
    const middle = isTrim ? run.to : partition(points, run, draft.column[node], draft.at[node]);
    addChild(node, draft.lower, run.from, middle);
    addChild(node, draft.upper, middle, run.to);
    workloads.delete(node);
    onProgress?.(spent / (OVERGROWTH * bits));
  }
  // A first guess at the price. If the tree is whole, that may be 0.
  const next = frontier.pop();
  if (next) draft.price = draft.gain[next] / draft.cost[next];
  return draft;
}
