// What a column's name and values say of how to show it, beyond its kind.
import type { ColumnInfo } from '@rangecast/core';
import { areDegrees, LATITUDE, LONGITUDE } from '../degrees.js';
import { holdsEpochTimes } from '../epoch-times.js';
import type { Side } from '../sides.js';

export interface ShownColumn extends ColumnInfo {
  /** How far from zero a longitude or a latitude can be. */
  readonly limit?: number;
}

export function shownAs({ name, kind }: ColumnInfo, side: Side): ShownColumn {
  if (holdsEpochTimes({ name, kind }, side)) return { name, kind: 'timestamp' };
  const angle = [LONGITUDE, LATITUDE].find(({ pattern }) => pattern.test(name));
  return angle && areDegrees(side, angle) ? { name, kind, limit: angle.limit } : { name, kind };
}
