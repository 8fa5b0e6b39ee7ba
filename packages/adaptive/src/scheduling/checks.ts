import { checkType, invalidOption, overLimit } from '@rangecast/core/internal';
import { readFiniteBox } from '../boxes.js';
import type { SchedulerOptions } from './scheduler.js';
import type { SignalLike } from './signals.js';

/** The names in `SchedulerOptions`. */
export const SCHEDULER_OPTIONS = [
  'domain',
  'capacity',
  'history',
  'shortlist',
  'discount',
  'maxWait',
  'clock',
];

/** Each query is compared with all the others in the tree, so a far larger one would crawl. */
const MAX_QUERIES = 10_000;

/** The best of 1, 4, 16 and 100 on six real tables, though the others were within a tenth of it. */
const DEFAULT_DISCOUNT = 4;

/** A scheduler's options, checked and with their defaults. */
export type Settings = Required<Omit<SchedulerOptions, 'domain'>> &
  Pick<SchedulerOptions, 'domain'>;

export function readSettings(options: SchedulerOptions, dimensions?: number): Settings {
  const { capacity = 200, history = 200, shortlist = 5, maxWait = 180_000 } = options;
  checkSize('capacity', capacity, 1, MAX_QUERIES);
  checkSize('history', history, 0, MAX_QUERIES);
  checkSize('shortlist', shortlist, 1);
  const { discount = DEFAULT_DISCOUNT } = options;
  if (!(Number.isFinite(discount) && discount >= 0)) {
    throw invalidOption('discount', discount, 'a finite number, 0 or more');
  }
  checkMaxWait(maxWait);
  checkType('clock', options.clock, 'function');
  const { clock = () => Date.now() } = options;
  const now = clock();
  if (!Number.isFinite(now)) throw invalidOption('clock()', now, 'a clock that gives milliseconds');
  const domain =
    options.domain === undefined ? undefined : readFiniteBox('domain', options.domain, dimensions);
  return { domain, capacity, history, shortlist, discount, maxWait, clock };
}

export function checkSize(name: string, value: number, least: number, most = Infinity): void {
  if (!Number.isInteger(value) || value < least) {
    throw invalidOption(name, value, `a whole number, ${least} or more`);
  }
  if (value > most) throw overLimit(`A ${name} of ${value}`, most);
}

export function checkMaxWait(maxWait: unknown): void {
  if (typeof maxWait !== 'number' || !(maxWait >= 0)) {
    throw invalidOption('maxWait', maxWait, 'milliseconds from 0 to Infinity');
  }
}

export function checkSignal(signal: Partial<SignalLike> | null | undefined): void {
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    throw invalidOption('signal', signal, 'an AbortSignal');
  }
}
