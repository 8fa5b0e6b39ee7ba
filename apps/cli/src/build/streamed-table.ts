// Builds a table summary of rows that come in batches, by merging a summary of each.
import { buildTable, mergeTables, type TableSummary } from '@rangecast/table';
import type { WholeTable } from '@rangecast/sources/node';

/** A batch is summarised in this many times the budget, up to a limit, so that merging blurs less. */
const DETAIL = 4;
const MOST_BYTES = 2 ** 20;
/** So many summaries of one size are merged into one of the next, so that few are held at once. */
const FAN_IN = 32;

export class StreamedTable {
  /** By how many merges made them. */
  private readonly levels: TableSummary[][] = [[]];
  private budget: number | undefined;

  /** With no `bytes`, the summary gets the library's default. */
  constructor(private readonly bytes?: number) {}

  add({ data, options }: WholeTable): void {
    const { levels } = this;
    // A budget that is too small for the columns is refused now, and not after the last batch.
    this.budget ??= buildTable(data, { ...options, bytes: this.bytes }).budget;
    const bytes = Math.max(Math.min(DETAIL * this.budget, MOST_BYTES), this.budget);
    levels[0].push(buildTable(data, { ...options, bytes }));
    for (let level = 0; levels[level].length === FAN_IN; level++) {
      (levels[level + 1] ??= []).push(mergeTables(levels[level].splice(0), { bytes }));
    }
  }

  finish(): TableSummary {
    return mergeTables(this.levels.flat(), { bytes: this.budget });
  }
}
