// docs/engine-builds.md explains the method.
import type { TableEngine } from '@rangecast/core';
import { checkBytes, checkOptionNames, checkType, checkWhole } from '@rangecast/core/internal';
import { invalidOption, type CountPlan, type TableColumn } from '@rangecast/core/internal';
import type { TableOptions } from '../build.js';
import { fitTable } from '../fit/fit-table.js';
import type { StoredTable } from '../format/stored-table.js';
import { checkRowCount, DEFAULT_TABLE_BYTES, MAX_TABLE_BYTES } from '../model.js';
import { refitTable } from '../refit/refit-table.js';
import type { AnyRow } from '../readonly-summary.js';
import { openBody, type TableSummary } from '../summary.js';
import { countedTable } from './counted-table.js';
import { findRareValues, fitSample, hasCode } from './fit-sample.js';
import { joinLeaves, planCounts } from './plan.js';
import { shrinkTable } from './shrink.js';

/** The sample's rows. A wide table's has fewer, so that its cells stay within a limit. */
const SAMPLE_ROWS = 2 ** 17;
const SAMPLE_CELLS = 2 ** 21;
const MIN_SAMPLE_ROWS = 100;
const MAX_SAMPLE_ROWS = 2 ** 22;
/** The greatest budget to plan for. The engine's time, and the size of its answer, grow with it. */
const MAX_PLAN_BYTES = 2 ** 17;
/** How many times less detail to try for, each time that a statement is too much for the engine. */
const SHRINK = 3;
/** About the share of a build that is done after each step. */
const SAMPLED = 0.1;
const PLANNED = 0.2;
const COUNTED = 0.95;

/** The options of {@link buildTableInEngine}. */
export interface EngineTableOptions extends Pick<TableOptions, 'bytes' | 'onProgress'> {
  /**
   * About how many rows to fetch, from which bins and clusters are chosen: 131,072 by default, and
   * fewer past 16 columns. A table with no more rows than this is fetched whole.
   */
  readonly sampleRows?: number;
}

/**
 * Summarises a table that stays in DuckDB, PostgreSQL or ClickHouse. Only a sample and some counts
 * are fetched. The bounds hold for the table as it was at one moment, even if it is being written to.
 *
 * @param engine - From `openWholeTable` in `@rangecast/sources/database`. It is left open.
 * @throws `RangecastError` if the database fails, or the budget is too small for the columns.
 *
 * @example
 * ```js
 * import { openWholeTable } from '@rangecast/sources/database';
 * import { buildTableInEngine } from '@rangecast/table';
 *
 * const table = await openWholeTable('flights.parquet');
 * const flights = await buildTableInEngine(table).finally(() => table.close());
 * console.log(flights.rows); // 3000000
 * ```
 */
export async function buildTableInEngine<Row = AnyRow>(
  engine: TableEngine,
  options: EngineTableOptions = {},
): Promise<TableSummary<Row>> {
  if (typeof (engine as Partial<TableEngine> | undefined)?.listValues !== 'function') {
    throw invalidOption('The table', engine, 'the awaited result of openWholeTable');
  }
  checkOptionNames(options, ['bytes', 'sampleRows', 'onProgress']);
  const usualRows = Math.min(SAMPLE_ROWS, Math.ceil(SAMPLE_CELLS / engine.columns.length));
  const { bytes = DEFAULT_TABLE_BYTES, sampleRows = usualRows, onProgress } = options;
  checkBytes(bytes, MAX_TABLE_BYTES);
  checkWhole('sampleRows', sampleRows, MIN_SAMPLE_ROWS, MAX_SAMPLE_ROWS);
  checkType('onProgress', onProgress, 'function');

  const { values, rounded, tableRows, isWhole } = await engine.sample(sampleRows);
  checkRowCount(tableRows);
  onProgress?.(SAMPLED);
  const columns = engine.columns.map(
    (info, d) =>
      ({ ...info, values: values[d], ...(rounded[d] && { isRounded: true }) }) as TableColumn,
  );

  const body = isWhole
    ? fitTable(columns, bytes)
    : fitCounted(await countTable(engine, columns, tableRows, bytes, onProgress));
  onProgress?.(1);
  return openBody(body);
}

/** If the budget cannot hold even the table's bins, they are chosen afresh, which widens the bounds. */
function fitCounted(table: StoredTable): Uint8Array {
  try {
    return shrinkTable(table);
  } catch (error) {
    if (!hasCode(error, 'BUDGET_TOO_SMALL')) throw error;
    return refitTable({ parts: [table], bytes: table.budget });
  }
}

/** A plan, and then the same with ever fewer clusters, down to one. */
function* shrinkingPlans(full: CountPlan, sample: StoredTable): Generator<CountPlan> {
  yield full;
  for (let plan = full, rows = sample.rows / full.leaves; plan.leaves > 1;) {
    rows *= SHRINK;
    plan = joinLeaves(full, sample, rows);
    yield plan;
  }
}

/** Has the engine count by the most detailed plan whose statement it takes. */
async function countTable(
  engine: TableEngine,
  columns: readonly TableColumn[],
  tableRows: number,
  bytes: number,
  onProgress: TableOptions['onProgress'],
): Promise<StoredTable> {
  let refusal: unknown;
  for (let budget = Math.min(bytes, MAX_PLAN_BYTES); ; budget = Math.ceil(budget / SHRINK)) {
    let table: StoredTable;
    try {
      table = fitSample(columns, budget, tableRows);
    } catch (error) {
      throw hasCode(error, 'BUDGET_TOO_SMALL') ? (refusal ?? error) : error;
    }
    const sample = { columns, table, rareValues: await findRareValues(engine, table) };
    const plans = shrinkingPlans(planCounts(sample, tableRows), table);
    onProgress?.(PLANNED);
    // First the tree shrinks, down to one cluster, and only then the columns' own detail.
    for (const plan of plans) {
      const counts = await engine.count(plan).catch((error: unknown) => {
        if (!hasCode(error, 'LIMIT_EXCEEDED')) throw error;
        refusal = error;
      });
      if (counts) {
        onProgress?.(COUNTED);
        return countedTable(sample, plan, counts, bytes);
      }
    }
  }
}
