// A stated total is one more count that may be wrong. Held against counts that leave no room for it,
// it would pile rows into the last corner that no query has visited.
import { overfill } from './change.js';
import type { KdTree } from './kd-tree.js';
import { isTotal, TRAINED_AFTER, type Model, type Observation } from './model.js';
import { sweep } from './refit.js';

// These thresholds are arbitrary, but for being tried with true and false totals on real data.
/** Counts that leave more of the domain than this unvisited leave room for any number of rows. */
const MOST_UNVISITED = 0.05;
/** A total stands if the counts alone come within this share of it. */
const TOLERANCE = 0.05;
/** Unvisited rows are a pile if they lie so many times as densely as those that were counted. */
const PILE_DENSITY = 4;
/** The passes in which the rows find their own level. */
const FREE_PASSES = 3;

/** A model without the total, if the counts that have come since it was stated contradict it. */
export function withoutFalseTotal(model: Model): Model | undefined {
  const { kdTree, total, log } = model;
  if (!total) return undefined;
  const counts = log.slice(1 + log.findLastIndex((seen) => isTotal(seen, model)));
  const bare = { ...model, total: undefined, log: log.filter((seen) => !isTotal(seen, model)) };
  if (overfill(counts, total)) return bare;

  const boxVolumes = counts.reduce((sum, { box }) => sum + kdTree.partIn(0, box), 0);
  if (1 - boxVolumes > MOST_UNVISITED) return undefined;
  const free = { ...bare, kdTree: kdTree.copy() };
  const unvisited = unvisitedBy(counts, free.kdTree);
  if (unvisited.volume > MOST_UNVISITED) return undefined;

  const likelyRows = typicalDensity(counts, kdTree) * unvisited.volume;
  // A few counts that leave out one value may well mean that the other rows are there.
  if (counts.length >= TRAINED_AFTER && unvisited.rows > PILE_DENSITY * likelyRows) {
    const surplus = 1 - likelyRows / unvisited.rows;
    scaleLeaves(free.kdTree, (leaf) => 1 - surplus * unvisited.shares[leaf]);
  }
  sweep(free, counts, FREE_PASSES);
  return free.kdTree.rows < (1 - TOLERANCE) * total.rows ? free : undefined;
}

interface Unvisited {
  /** For each leaf, the share of it that lies outside the box that holds most of it. */
  readonly shares: Float64Array;
  readonly rows: number;
  /** As a share of the domain. */
  readonly volume: number;
}

function unvisitedBy(counts: readonly Observation[], kdTree: KdTree): Unvisited {
  const { lower, visited, visitedShare, size } = kdTree;
  const shares = new Float64Array(size).fill(1);
  for (const { box } of counts) {
    kdTree.estimate(box);
    for (let at = 0; at < kdTree.visits; at++) {
      shares[visited[at]] = Math.min(shares[visited[at]], 1 - visitedShare[at]);
    }
  }
  const rowsByNode = kdTree.rowsByNode();
  const volumes = new Float64Array(size).fill(1);
  let [rows, volume] = [0, 0];
  for (let node = 0; node < size; node++) {
    const child = lower[node];
    if (child === 0) {
      rows += shares[node] * rowsByNode[node];
      volume += shares[node] * volumes[node];
      continue;
    }
    if (shares[node] === 0) shares[child] = shares[child + 1] = 0;
    volumes[child] = volumes[node] * kdTree.evenShare(node);
    volumes[child + 1] = volumes[node] - volumes[child];
  }
  return { shares, rows, volume };
}

/** The rows that the domain would hold if it were as dense as the box around a typical counted row. */
function typicalDensity(counts: readonly Observation[], kdTree: KdTree): number {
  const boxes = counts
    .map(({ box, rows }) => ({ rows, density: rows && rows / kdTree.partIn(0, box) }))
    .sort((a, b) => a.density - b.density);
  let rest = boxes.reduce((sum, { rows }) => sum + rows, 0) / 2;
  return boxes.find(({ rows }) => (rest -= rows) <= 0)?.density ?? 0;
}

function scaleLeaves(kdTree: KdTree, factorOf: (leaf: number) => number): void {
  kdTree.estimate(kdTree.box(0), true);
  const { visited, visitedRows, visitedShare } = kdTree;
  for (let at = 0; at < kdTree.visits; at++) {
    if (visitedShare[at] >= 0) visitedRows[at] *= factorOf(visited[at]);
  }
  kdTree.carryUp();
}
