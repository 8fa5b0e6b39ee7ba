import type { ColumnKind, TableColumnKind } from '@rangecast/core';
import { stepOf } from '@rangecast/core/internal';

// One locale, so that output is the same on every machine.
const GROUPED = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const PERCENT = new Intl.NumberFormat('en-US', { style: 'percent', maximumSignificantDigits: 3 });
const SIGNIFICANT = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 6 });
const ROUGH = new Intl.NumberFormat('en-US', {
  minimumSignificantDigits: 3,
  maximumSignificantDigits: 3,
});

export function grouped(count: number): string {
  return GROUPED.format(count);
}

export function percent(share: number): string {
  return PERCENT.format(share);
}

/** Three significant digits, which is all that a timing or an error can claim. */
export function rough(value: number): string {
  // An error that is only rounding would otherwise be a long row of zeros.
  return value > 0 && value < 0.001 ? value.toExponential(2) : ROUGH.format(value);
}

/** "1 row", "1,200 rows". */
export function counted(count: number, noun: string): string {
  const number = grouped(count);
  return `${number} ${noun}${number === '1' ? '' : 's'}`;
}

export function isTemporal(kind: TableColumnKind): boolean {
  return kind === 'date' || kind === 'timestamp';
}

/** A column's value, spelled so that a query can use it. */
export function spelled(value: number, kind: ColumnKind): string {
  const date = new Date(value);
  if (!isTemporal(kind) || Number.isNaN(date.getTime())) return String(value);
  return date.toISOString().replace(kind === 'date' ? /T.*/ : '.000', '');
}

/** An estimate in a column's units: a date to the day, a number to six digits or to the unit. */
export function estimated(value: number, kind: ColumnKind): string {
  if (isTemporal(kind)) {
    const step = stepOf(kind) || 1;
    return spelled(Math.round(value / step) * step, kind);
  }
  const size = Math.abs(value);
  // Where JavaScript itself turns to an exponent.
  if (size < 1e-6 || size >= 1e21) return String(Number(value.toPrecision(6)));
  return size < 1e6 ? SIGNIFICANT.format(value) : grouped(value);
}
