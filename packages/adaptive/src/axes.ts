import type { ColumnInfo } from '@rangecast/core';
import { Axis, stepOf } from '@rangecast/core/internal';

/** The data is not there to fit an axis to, so a column's kind gives it. */
export function axesOf(columns: readonly ColumnInfo[]): Axis[] {
  return columns.map(({ kind }) =>
    stepOf(kind) === 0 ? new Axis(0) : new Axis(1, 0, stepOf(kind)),
  );
}
