// What `compare` sets side by side. A builder, a learner or a baseline joins by being in its list.
import { createMaxEnt } from '@rangecast/adaptive';
import type { Box, Estimator } from '@rangecast/core';
import { MAX_COLUMNS } from '@rangecast/core/internal';
import { BASELINES, buildBaseline } from '@rangecast/evaluation';
import type { Table } from '@rangecast/sources/node';
import { budgetOf } from '../flags.js';
import { countAll, type QuerySource } from '../learn/query-source.js';
import { replay } from '../learn/replay.js';
import { begin, outlineOf } from '../learn/start.js';
import { METHODS } from './builders.js';
import { LEARNERS, planFor } from './learners.js';
import { MAXENT } from './maxent.js';

/** Ours that read the table, ours that see only training queries' results, and other people's. */
export type Family = 'static' | 'feedback' | 'baseline';

/** What every contender is given. The queries to be scored are not among it. */
interface Trial {
  readonly table: Table;
  readonly source: QuerySource;
  readonly training: readonly Box[];
  readonly bytes: number;
  readonly onProgress?: (done: number) => void;
}

export interface Contender {
  readonly name: string;
  readonly family: Family;
  /** The fewest and the most columns that it takes. */
  readonly columns: readonly [number, number];
  readonly build: (trial: Trial) => Estimator | Promise<Estimator>;
}

/** Does as `learn` would with the same queries and budget. */
async function train(method: string, trial: Trial): Promise<Estimator> {
  const { source, training, bytes, onProgress } = trial;
  const plan = planFor(method, source.columns.length, { bytes });
  const histogram = begin(plan, source, 'uniform');
  let done = 0;
  await replay(histogram, training, {
    source,
    schedule: plan.schedule,
    limit: Infinity,
    onOutcome: () => onProgress?.(++done / training.length),
  });
  return histogram;
}

export const CONTENDERS: readonly Contender[] = [
  ...METHODS.map(({ name, columns, build }): Contender => ({
    name,
    family: 'static',
    columns,
    build: ({ table: { columns, names, kinds }, bytes, onProgress }) =>
      build(columns, { names, kinds, onProgress, ...budgetOf({ bytes }) }),
  })),
  ...LEARNERS.map(({ name }): Contender => ({
    name,
    family: 'feedback',
    columns: [1, MAX_COLUMNS],
    build: (trial) => train(name, trial),
  })),
  {
    name: MAXENT.name,
    family: 'feedback',
    columns: MAXENT.columns,
    build: async ({ source, training, bytes, onProgress }) => {
      const histogram = createMaxEnt({ ...outlineOf(source), bytes });
      histogram.learnAll(await countAll(source, training, onProgress));
      return histogram;
    },
  },
  ...BASELINES.map(({ name, columns }): Contender => ({
    name,
    family: 'baseline',
    columns,
    build: ({ table, bytes }) => buildBaseline(name, table.columns, { bytes }),
  })),
];
