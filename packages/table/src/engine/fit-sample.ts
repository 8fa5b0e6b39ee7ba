// Summarises a sample in the way that will suit the whole table.
import { RangecastError, type TableEngine } from '@rangecast/core';
import type { TableColumn } from '@rangecast/core/internal';
import { sum } from '../arrays.js';
import { fitTable, MARGINALS_SHARE } from '../fit/fit-table.js';
import { decodeBody } from '../format/read-table.js';
import type { StoredTable } from '../format/stored-table.js';
import { writeTable } from '../format/write-table.js';
import { UNLISTED_BIN } from '../model.js';

/** A text column's values are all listed if the sample missed no more than a quarter, or this many. */
const RARE_VALUES = 16;

export function hasCode(error: unknown, code: RangecastError['code']): boolean {
  return error instanceof RangecastError && error.code === code;
}

/** The table's counts take more bits than the sample's, so marginals that fill their share get less. */
export function fitSample(
  columns: readonly TableColumn[],
  bytes: number,
  tableRows: number,
): StoredTable {
  const fit = (budget: number): StoredTable => decodeBody(fitTable(columns, budget));
  const table = fit(bytes);
  // A bucket's count is coded given its parent's, and so grows by half as many bits as a text's.
  const counts = sum(
    table.marginals.map(({ type, counts }) => counts.length / (type === 'text' ? 1 : 2)),
  );
  const growth = (counts * Math.log2(Math.max(tableRows / (table.rows || 1), 1))) / 8;
  const { length } = writeTable(table);
  if (length + growth <= MARGINALS_SHARE * bytes) return table;
  try {
    return fit(Math.ceil((bytes * length) / (length + growth)));
  } catch (error) {
    if (hasCode(error, 'BUDGET_TOO_SMALL')) return table;
    throw error;
  }
}

/**
 * Where the sample's summary lists every value, the table probably has only a few more. With them
 * listed too, a filter panel has all its checkboxes, and a value that never occurs counts as 0.
 */
export async function findRareValues(engine: TableEngine, table: StoredTable): Promise<string[][]> {
  const found: string[][] = [];
  for (const [d, marginal] of table.marginals.entries()) {
    found.push([]);
    if (marginal.type !== 'text' || marginal.binCounts[UNLISTED_BIN] > 0) continue;
    const listed = new Set(marginal.dictionary);
    const most = listed.size + Math.max(listed.size >> 2, RARE_VALUES);
    const values = await engine.listValues(d, most + 1);
    if (values.length > most) continue;
    found[d] = [...new Set(values)].filter((value) => !listed.has(value)).sort();
  }
  return found;
}
