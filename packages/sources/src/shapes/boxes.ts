import { CORNERS } from '@rangecast/core/internal';
import { enlarged, type Unit } from '../cells/column.js';
import { refuseRow } from '../refuse-row.js';
import { checkRowCount, tableOf, type Table } from '../table.js';
import { BadGeometry, Extent } from './extent.js';
import type { CornerOptions } from './options.js';

/** Gathers the bounding box of each row's geometry. */
export class Boxes {
  length = 0;
  /** Whether any row so far has a box, and whether any is a line or a polygon. */
  hasBox = false;
  hasEdges = false;
  private columns: Float64Array[] = CORNERS.map(() => new Float64Array(1024));
  private firstSkipped: number | undefined;

  constructor(
    private readonly options: CornerOptions,
    private readonly unit: Unit,
    private readonly refuse = (at: number, fault: string): void =>
      refuseRow(unit, at, fault, options),
  ) {}

  /** Adds the row at a line or row number. `trace` hands its geometry's positions to an extent. */
  push(at: number, trace: (extent: Extent) => void): void {
    const extent = new Extent();
    let corners: number[] | undefined;
    try {
      trace(extent);
      corners = extent.corners(this.options.wrap ?? false);
    } catch (error) {
      if (!(error instanceof BadGeometry)) throw error;
      this.refuse(at, error.message);
    }
    if (corners) this.hasBox = true;
    else this.firstSkipped ??= at;
    this.hasEdges ||= extent.hasEdges;

    const row = this.length++;
    checkRowCount(this.length);
    if (row === this.columns[0].length) this.columns = this.columns.map(enlarged);
    this.columns.forEach((column, c) => (column[row] = corners?.[c] ?? NaN));
  }

  finish(): Table {
    return tableOf(
      CORNERS.map((name, c) => ({
        name,
        kind: 'number',
        values: this.columns[c].slice(0, this.length),
      })),
      this.unit === 'Line' ? this.firstSkipped : undefined,
    );
  }
}
