// What a column's name and values say of how to show it, beyond its kind.
import type { ColumnInfo } from '@rangecast/core';
import { areDegrees, LATITUDE, LONGITUDE } from '../degrees.js';
import type { Side } from '../sides.js';

const TIME_NAME = /time|date|epoch|created|updated|(?:^|_)(?:ts|at)$/i;
/** As milliseconds these are the years 1973 to 2100, and few other quantities are so large. */
const [EARLIEST, LATEST] = [1e11, Date.UTC(2100, 0)];

export interface ShownColumn extends ColumnInfo {
  /** How far from zero a longitude or a latitude can be. */
  readonly limit?: number;
}

/** JSON has no dates, so its times often come as whole milliseconds. They are shown as times. */
export function shownAs({ name, kind }: ColumnInfo, side: Side): ShownColumn {
  if (kind === 'integer' && TIME_NAME.test(name) && EARLIEST <= side[0] && side[1] <= LATEST) {
    return { name, kind: 'timestamp' };
  }
  const angle = [LONGITUDE, LATITUDE].find(({ pattern }) => pattern.test(name));
  return angle && areDegrees(side, angle) ? { name, kind, limit: angle.limit } : { name, kind };
}
