import { sum } from '../arrays.js';
import { binRows } from '../fit/bin-rows.js';
import { hasFewRows } from '../fit/distinct-rows.js';
import { usualPrice } from '../fit/marginals.js';
import type { Source } from '../fit/source.js';
import { EMPTY_BIN, isLossless, type Cluster, type Marginal } from '../model.js';
import type { ColumnPool, Fragment } from './column-pool.js';
import { PoolDivider } from './divide-pool.js';
import { samplePool } from './draw-rows.js';
import { measureDrift } from './drift.js';
import { createGuide } from './guide.js';
import { settleBins } from './keep-bins.js';
import { NumericPool } from './numeric-pool.js';
import type { Pool } from './pool.js';
import { createRandom } from './random.js';
import { rebin } from './rebin.js';
import { TextPool } from './text-pool.js';

/** Lets a pool be fitted as a table's rows are. */
export function poolSource(pool: Pool): Source {
  const { rows, columns, parts, batch } = pool;
  const pools = columns.map((_, d) => poolColumn(pool, d));
  const partRows = sum(parts.map((part) => part.rows));
  const driftedRows = sum(parts.map((part) => part.driftedRows)) + measureDrift(parts[0], batch);
  return {
    rows,
    columns,
    driftedRows: Math.min(driftedRows, rows),
    // A column's slack is two numbers up to the rows, each with its length.
    slackBytes: columns.length * 2 * Math.ceil(Math.log2(rows + 1) / 8 + 1),
    mayBeExact: (most) => parts.every(isLossless) && hasFewRows(batch, most),
    sample(size) {
      const drawn = Math.round(partRows * Math.min(size / rows, 1)) || 0;
      return samplePool(pool, drawn, size - drawn);
    },
    candidates: (leastPrice) => pools.map((column) => column.candidates(leastPrice)),
    bin: (chosen) => binPool(pool, pools, chosen),
  };
}

function poolColumn({ columns, parts, batch }: Pool, d: number): ColumnPool {
  const added = batch[d];
  if (added.kind !== 'text') {
    const marginals = parts.map(({ marginals }) => marginals[d]);
    const numeric = marginals.filter((marginal) => marginal.type === 'numeric');
    return new NumericPool(columns[d], numeric, added.values);
  }
  const texts = parts.flatMap(({ rows, budget, marginals: { [d]: marginal } }) =>
    marginal.type === 'text'
      ? [{ marginal, price: usualPrice(rows * columns.length, budget) }]
      : [],
  );
  return new TextPool(columns[d], texts, added);
}

function binPool(
  pool: Pool,
  pools: readonly ColumnPool[],
  chosen: readonly Marginal[],
): ReturnType<Source['bin']> {
  const random = createRandom();
  const placements = pools.map((column, d) => column.place(chosen[d]));
  const { marginals: settled, keepsOrder } = settleBins(
    pool,
    chosen,
    placements.map(({ fragments }) => fragments),
  );

  const byPart = pool.parts.map(() => placements.map((): Fragment[] => []));
  placements.forEach(({ fragments }, d) => {
    for (const fragment of fragments) byPart[fragment.part][d].push(fragment);
  });
  const parts = pool.parts.map((part, i) => rebin(part, settled, byPart[i], random));

  const marginals = settled.map((marginal, d) => {
    const old = pool.parts.map((part) => part.marginals[d]);
    const uncertain = placements[d].uncertain + sum(old.map((part) => part.uncertain));
    const misplaced = sum([
      ...parts.map((part) => part.misplaced[d]),
      ...old.map((part) => part.misplaced),
    ]);
    return {
      ...marginal,
      uncertain: Math.min(uncertain, pool.rows - marginal.binCounts[EMPTY_BIN]),
      misplaced: Math.min(misplaced, pool.rows),
    };
  });

  const { binned } = binRows(pool.batch, settled, (marginal) => marginal);
  const divider = new PoolDivider(binned, random);
  const base = keepsOrder ? pool.base : -1;
  const clustersOf = (isBase: boolean): Cluster[] =>
    parts.flatMap(({ clusters }, i) =>
      (i === base) === isBase ? clusters.filter(({ rows }) => rows > 0) : [],
    );
  const divide = divider.dividing({
    base: clustersOf(true),
    others: clustersOf(false),
    rows: divider.order.rows,
    guide: base < 0 ? undefined : createGuide(parts[base]),
  });
  return { marginals, divide };
}
