import type { ColumnKind } from '@rangecast/core';

const WHOLE = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const TENTHS = new Intl.NumberFormat('en', { maximumFractionDigits: 1 });
const ROUGH = new Intl.NumberFormat('en', { maximumSignificantDigits: 5 });
const HUGE = new Intl.NumberFormat('en', { maximumSignificantDigits: 5, notation: 'scientific' });
const PERCENT = new Intl.NumberFormat('en', { style: 'percent', maximumSignificantDigits: 2 });

/** A browser's clock is no finer than this, in milliseconds. */
const CLOCK_STEP = 0.1;

export const DAY = 86_400_000;

export function isTime(kind: ColumnKind): boolean {
  return kind === 'date' || kind === 'timestamp';
}

export function whole(value: number): string {
  return WHOLE.format(value);
}

export function counted(count: number, noun: string): string {
  return `${whole(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function percent(share: number): string {
  return share > 0 && share < 1e-4 ? '<0.01%' : PERCENT.format(share);
}

/** A KB is 1,024 bytes, as in the manual. */
export function size(bytes: number): string {
  const units = ['B', 'KB', 'MB', 'GB'];
  const power = Math.max(
    units.findLastIndex((_, at) => bytes >= 1024 ** at),
    0,
  );
  return `${TENTHS.format(bytes / 1024 ** power)} ${units[power]}`;
}

export function duration(milliseconds: number): string {
  return `${milliseconds < CLOCK_STEP / 2 ? `<${CLOCK_STEP}` : milliseconds.toFixed(1)} ms`;
}

/** A sum or a mean, to five figures or to the unit, whichever is finer. */
export function amount(value: number): string {
  const magnitude = Math.abs(value);
  if (magnitude >= 1e15 || (magnitude > 0 && magnitude < 1e-4)) return HUGE.format(value);
  return magnitude >= 1e4 ? whole(value) : ROUGH.format(value);
}

/** A column's value as it is typed: in full, and a time in UTC. An open side is empty. */
export function exactly(value: number, kind: ColumnKind): string {
  if (!Number.isFinite(value)) return '';
  const time = new Date(value);
  if (!isTime(kind) || Number.isNaN(time.getTime())) return String(value);
  return time
    .toISOString()
    .replace(/(?:T00:00:00\.000|\.000)?Z$/, '')
    .replace('T', ' ');
}

/** How far an estimate is from the truth, in words. */
export function miss(estimate: number, truth: number): string {
  const share = Math.abs(estimate - truth) / Math.abs(truth);
  if (estimate === truth || share < 1e-12) return 'exact';
  const direction = estimate > truth ? 'over' : 'under';
  return `${truth === 0 ? amount(Math.abs(estimate)) : percent(share)} ${direction}`;
}
