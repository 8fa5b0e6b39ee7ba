import {
  createBQHist,
  createScheduler,
  createSTHoles,
  type STHoles,
  type BQHistOptions,
  type SchedulerOptions,
} from '@rangecast/adaptive';
import { accuracyOf, nestedWorkload, type NestedOptions } from '@rangecast/evaluation';
import { volume, type Box } from '@rangecast/geometry';
import { ABSOLUTE, type Reading, type Trial } from '../experiment.js';
import type { Table } from '../tables.js';

export const BUCKETS = 100;
export const BUFFER = 200;
export const METRIC = 'Normalised error';

/** A histogram, and the order in which it runs the queries that it is offered. */
export interface Learner {
  start(table: Table, trial: Trial): STHoles;
  /** The first `limit` queries that it runs. */
  choose(table: Table, offered: readonly Box[], limit: number, trial: Trial): Box[];
}

export type Learners = Readonly<Record<string, Learner>>;

function uniformStart({ domain, exact }: Table, { scaled }: Trial): BQHistOptions {
  return { domain, rows: exact.rows, buckets: scaled(BUCKETS) };
}

export const STHOLES: Learner = {
  start: (table, trial) => createSTHoles(uniformStart(table, trial)),
  choose: (_table, offered, limit) => offered.slice(0, limit),
};

type Settings = BQHistOptions &
  Pick<SchedulerOptions, 'shortlist' | 'discount'> & { readonly buffer?: number };

/** BQHist as the papers have it: their order, their merges and their φ. */
export function paper(settings: Settings = {}): Learner {
  return ours({ discount: 0, merge: 'gap', density: 'paper', kernel: 'polynomial', ...settings });
}

/** The papers' order alone, with STHoles' histogram. */
export function paperOrder(settings: Settings = {}): Learner {
  return ours({ discount: 0, kernel: 'uniform', ...settings });
}

/** BQHist with our changes, which are its defaults. */
export function ours(options: Settings = {}): Learner {
  const { buffer = BUFFER, shortlist, discount, ...settings } = options;
  return {
    start: (table, trial) => createBQHist({ ...uniformStart(table, trial), ...settings }),
    choose({ domain, exact }, offered, limit, { scaled }) {
      const capacity = Math.min(scaled(buffer), offered.length);
      const scheduler = createScheduler<Box>({
        domain,
        capacity,
        shortlist,
        discount,
        maxWait: Infinity,
      });
      const chosen: Box[] = [];
      for (let arrived = 0; chosen.length < limit;) {
        for (; arrived < offered.length && !scheduler.isFull; arrived++) {
          scheduler.submit(offered[arrived], offered[arrived]);
        }
        const query = scheduler.next();
        if (!query) break;
        scheduler.complete(query, exact.count(query.box));
        chosen.push(query.item);
      }
      return chosen;
    },
  };
}

export function run(histogram: STHoles, { exact }: Table, queries: readonly Box[]): void {
  for (const box of queries) histogram.learn(box, exact.select(box));
}

export type Scorer = (histogram: STHoles) => Pick<Reading, 'error' | 'also'>;

/** The papers' measure, on queries inside the domain: absolute error, over that of uniformity. */
export function scorerOf({ domain, exact }: Table, queries: readonly Box[]): Scorer {
  const truths = queries.map((box) => exact.count(box));
  const uniform = queries.map((box) => (exact.rows * volume(box)) / volume(domain));
  return (histogram) => {
    const estimates = queries.map((box) => histogram.count(box));
    const { normalisedError, absoluteError } = accuracyOf(estimates, truths, uniform);
    if (normalisedError === undefined) throw new Error('Uniformity has no error to divide by.');
    return { error: normalisedError, also: { [ABSOLUTE]: absoluteError } };
  };
}

/** Queries to a level, and each one's share of the space. */
export type Levels = readonly (readonly [size: number, volume: number])[];

/** The first group of queries in the 2009 paper's table 2. */
export const FOUR_LEVELS: Levels = [
  [50, 0.02],
  [100, 0.01],
  [300, 0.004],
  [600, 0.002],
];

/** Nested queries. Each `batch` is a fresh draw from the same distribution. */
export function nested(
  domain: Box,
  levels: Levels,
  { seed, scaled }: Trial,
  { spread, batch = 0 }: Pick<NestedOptions, 'spread'> & { batch?: number } = {},
): Box[] {
  return nestedWorkload(domain, {
    levels: levels.map(([size, share]) => ({ size: scaled(size), volume: share })),
    spread,
    seed: seed + 1000 * batch,
  });
}
