import type { Unit } from '../cells/column.js';
import { checkRowCount } from '../table.js';

/** The line or row number that each row has in its source, for messages. */
export class Places {
  rows = 0;
  /** Each row whose place does not follow from the row before, and that place. */
  private readonly jumpRows: number[] = [];
  private readonly jumpPlaces: number[] = [];
  private expected = 0;

  constructor(readonly unit: Unit) {}

  /** Adds a row. */
  push(place: number): void {
    if (place !== this.expected) {
      this.jumpRows.push(this.rows);
      this.jumpPlaces.push(place);
    }
    this.expected = place + 1;
    checkRowCount(++this.rows);
  }

  of(row: number): number {
    let [low, high] = [0, this.jumpRows.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.jumpRows[middle] <= row) low = middle;
      else high = middle - 1;
    }
    return this.jumpPlaces[low] + row - this.jumpRows[low];
  }
}
