// Makes a table from an engine's counts. It is exact, and as a rule over its budget.
import { lowerBound } from '@rangecast/core/internal';
import type { CountPlan, EngineCounts, Route } from '@rangecast/core/internal';
import { sum } from '../arrays.js';
import type { Leaves } from '../format/stored-clusters.js';
import type { StoredTable } from '../format/stored-table.js';
import { binOffsets, checkRowCount, LEAF, type Cluster } from '../model.js';
import { countedMarginal, type CountedMarginal } from './counted-marginals.js';
import type { FittedSample } from './plan.js';

const NO_LEAVES: Leaves = { clusters: [], cuts: [] };

export function countedTable(
  sample: FittedSample,
  plan: CountPlan,
  counts: EngineCounts,
  budget: number,
): StoredTable {
  const rows = sum(counts.cells[0].map((cell) => cell.rows));
  checkRowCount(rows);
  const columns = sample.columns.map(({ name, kind, isFloat32, values }, d) =>
    countedMarginal({
      info: { name, kind, ...(isFloat32 && { isFloat32 }) },
      plan: plan.columns[d],
      cells: counts.cells[d],
      sampled: values,
      sampleMarginal: sample.table.marginals[d],
    }),
  );
  const marginals = columns.map(({ marginal }) => marginal);
  const offsets = binOffsets(marginals);
  const leaves = listLeaves(plan.leaves, counts, columns, offsets);

  /** A subtree without its empty leaves. */
  const prune = (route: Route): Leaves => {
    if (typeof route === 'number') {
      return leaves[route].rows > 0 ? { clusters: [leaves[route]], cuts: [LEAF] } : NO_LEAVES;
    }
    const [left, right] = [prune(route.left), prune(route.right)];
    if (left === NO_LEAVES) return right;
    if (right === NO_LEAVES) return left;
    const cut = right.clusters.reduce(
      (least, { bins }) => Math.min(least, bins[lowerBound(bins, offsets[route.column])]),
      Infinity,
    );
    return {
      clusters: left.clusters.concat(right.clusters),
      cuts: [cut].concat(left.cuts, right.cuts),
    };
  };
  const tree = rows > 0 ? prune(plan.route) : { clusters: leaves.slice(0, 1), cuts: [LEAF] };
  return { rows, budget, driftedRows: 0, marginals, ...tree };
}

function listLeaves(
  length: number,
  counts: EngineCounts,
  columns: readonly CountedMarginal[],
  offsets: readonly number[],
): Cluster[] {
  const leaves = Array.from({ length }, () => ({
    rows: 0,
    bins: [] as number[],
    counts: [] as number[],
  }));
  columns.forEach(({ newBins }, d) => {
    for (const [key, rows] of [...counts.bins[d]].sort(([a], [b]) => a - b)) {
      const leaf = leaves[Math.floor(key / newBins.length)];
      leaf.bins.push(offsets[d] + newBins[key % newBins.length]);
      leaf.counts.push(rows);
      if (d === 0) leaf.rows += rows;
    }
  });
  return leaves;
}
