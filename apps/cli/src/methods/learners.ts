// The estimators that learn from the rows that queries return.
import { createBQHist, createRunner, createSTHoles } from '@rangecast/adaptive';
import type { STHoles, Kernel, RunnerOptions, STHolesOptions } from '@rangecast/adaptive';
import type { Histogram } from '@rangecast/core';
import { Option, type OptionValues } from 'commander';
import { positiveInteger, share } from '../arguments.js';
import { UsageError, asUsage } from '../failure.js';
import { budgetOf, refuseStrayFlags, valuesOf } from '../flags.js';
import { MAXENT } from './maxent.js';

/** The order in which queries run. */
export type Schedule = Pick<RunnerOptions<unknown>, 'order' | 'capacity' | 'shortlist'>;

interface Learner {
  readonly name: string;
  /** The flags that only this method takes. */
  readonly flags: readonly Option[];
  readonly create: (options: STHolesOptions, flags: OptionValues) => STHoles;
  readonly schedule: (flags: { capacity?: number; shortlist?: number }) => Schedule;
}

export const DEFAULT_BUCKETS = 200;

/** Far more than the library's default: nobody waits for these queries' results. */
const DEFAULT_CAPACITY = 1000;

/** Each is named after its option, and is stored in the histogram. */
const BQHIST_FLAGS = [
  new Option('--kernel <name>', 'how density falls around a hole; the first by default').choices([
    'auto',
    'uniform',
    'linear',
    'polynomial',
    'exponential',
  ] satisfies (Kernel | 'auto')[]),
  new Option('--degree <n>', 'of the polynomial kernel (default: 2)').argParser(positiveInteger),
  new Option('--merge <rule>', 'which buckets merge; the first by default').choices([
    'penalty',
    'gap',
  ]),
  new Option(
    '--cover-threshold <share>',
    'a bucket whose holes cover this much of it is uniform',
  ).argParser(share),
].map((flag) => flag.conflicts('from'));

const SCHEDULER_FLAGS = [
  new Option('--capacity <n>', `the queries that wait at once (default: ${DEFAULT_CAPACITY})`),
  new Option('--shortlist <n>', 'the hottest queries among which the density gap decides'),
].map((flag) => flag.argParser(positiveInteger));

export const LEARNERS: readonly Learner[] = [
  {
    name: 'stholes',
    flags: [],
    create: (options) => createSTHoles(options),
    // With no order to choose, a buffer would only cost time.
    schedule: () => ({ order: 'arrival', capacity: 1 }),
  },
  {
    name: 'bqhist',
    flags: [...BQHIST_FLAGS, ...SCHEDULER_FLAGS],
    create: (options, flags) => createBQHist({ ...options, ...valuesOf(BQHIST_FLAGS, flags) }),
    schedule: ({ capacity = DEFAULT_CAPACITY, shortlist }) => ({
      order: 'hottest',
      capacity,
      shortlist,
    }),
  },
];

export function learnsFromRows(histogram: Histogram): histogram is STHoles {
  return LEARNERS.some(({ name }) => name === histogram.kind);
}

/** A method as the flags set it up. */
export interface Plan {
  readonly create: (table: STHolesOptions) => STHoles;
  readonly schedule: Schedule;
}

/** A fault in the flags is found here, before a long read. */
export function planFor(method: string | undefined, dimensions: number, flags: OptionValues): Plan {
  const learner = LEARNERS.find(({ name }) => name === method);
  if (!learner) {
    const names = LEARNERS.map(({ name }) => name).join(', ');
    throw new UsageError(`Choose --method ${names} or maxent, or go on --from a saved histogram.`);
  }
  refuseStrayFlags(learner, [...LEARNERS, MAXENT], flags);
  const create: Plan['create'] = (table) => learner.create({ ...table, ...budgetOf(flags) }, flags);
  const schedule = learner.schedule(flags);
  // A trial with no queries refuses what no data could meet.
  asUsage(() => createRunner(create({ dimensions }), { ...schedule, execute: () => [] }));
  return { create, schedule };
}
