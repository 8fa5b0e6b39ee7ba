import { RangecastError, type Box } from '@rangecast/core';
import { checkType, describe, invalidOption, overLimit } from '@rangecast/core/internal';
import type { SchedulerOptions } from './scheduler.js';
import type { SignalLike } from './signals.js';

/** The names in `SchedulerOptions`. */
export const SCHEDULER_OPTIONS = ['domain', 'capacity', 'history', 'shortlist', 'maxWait', 'clock'];

/** Each query is compared with all the others in the tree, so a far larger one would crawl. */
const MAX_QUERIES = 10_000;

/** A scheduler's options, checked and with their defaults. */
export type Settings = Required<Omit<SchedulerOptions, 'domain'>> &
  Pick<SchedulerOptions, 'domain'>;

export function readSettings(options: SchedulerOptions, dimensions?: number): Settings {
  const { capacity = 200, history = 200, shortlist = 5, maxWait = 180_000 } = options;
  checkSize('capacity', capacity, 1, MAX_QUERIES);
  checkSize('history', history, 0, MAX_QUERIES);
  checkSize('shortlist', shortlist, 1);
  checkMaxWait(maxWait);
  checkType('clock', options.clock, 'function');
  const { clock = () => Date.now() } = options;
  const now = clock();
  if (!Number.isFinite(now)) throw invalidOption('clock()', now, 'a clock that gives milliseconds');
  const domain = options.domain === undefined ? undefined : readDomain(options.domain, dimensions);
  return { domain, capacity, history, shortlist, maxWait, clock };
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

/** A checked copy of a box, so that the caller may reuse theirs while the query waits. */
export function readBox(box: Partial<Box> | undefined, dimensions?: number, name = 'query'): Box {
  const code = name === 'query' ? 'INVALID_QUERY' : 'INVALID_OPTION';
  const { min, max } = box ?? {};
  if (min?.length === undefined || max?.length === undefined) {
    throw new RangecastError(code, `The ${name} is not a box; pass { min: [...], max: [...] }.`);
  }
  const wanted = dimensions ?? Math.max(min.length, 1);
  if (min.length !== wanted || max.length !== wanted) {
    throw new RangecastError(
      'DIMENSION_MISMATCH',
      `The ${name} has ${min.length} in min and ${max.length} in max; give each ${wanted}, one for each column.`,
    );
  }
  const readSide = (limits: ArrayLike<unknown>, side: keyof Box): number[] =>
    Array.from(limits, (limit, d) => {
      if (typeof limit === 'number' && !Number.isNaN(limit)) return limit;
      throw new RangecastError(
        code,
        `The ${name}'s ${side}[${d}] is ${describe(limit)}; pass a number.`,
      );
    });
  return { min: readSide(min, 'min'), max: readSide(max, 'max') };
}

function readDomain(given: Box, dimensions?: number): Box {
  const domain = readBox(given, dimensions, 'domain');
  for (let d = 0; d < domain.min.length; d++) {
    const [min, max] = [domain.min[d], domain.max[d]];
    if (Number.isFinite(min) && Number.isFinite(max) && min <= max) continue;
    throw new RangecastError(
      'INVALID_OPTION',
      `The domain runs from ${min} to ${max} on column ${d}; pass finite limits, the lower in min.`,
    );
  }
  return domain;
}
