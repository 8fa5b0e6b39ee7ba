import type { ColumnInfo } from '@rangecast/core';
import type { Side } from './sides.js';

const TIME_NAME = /time|date|epoch|created|updated|(?:^|_)(?:ts|at)$/i;
/** As milliseconds these are the years 1973 to 2100, and few other quantities are so large. */
const [EARLIEST, LATEST] = [1e11, Date.UTC(2100, 0)];

/** JSON has no dates, so its times often come as whole milliseconds. They are shown as times. */
export function holdsEpochTimes({ name, kind }: ColumnInfo, [low, high]: Side): boolean {
  return kind === 'integer' && TIME_NAME.test(name) && EARLIEST <= low && high <= LATEST;
}
