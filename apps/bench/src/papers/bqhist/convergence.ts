import { shiftingWorkload } from '@rangecast/evaluation';
import type { Box } from '@rangecast/geometry';
import { against, type Experiment, type Reading, type Trial } from '../experiment.js';
import { tableOf } from '../tables.js';
import {
  FOUR_LEVELS,
  METRIC,
  nested,
  ours,
  paper,
  paperOrder,
  run,
  scorerOf,
  STHOLES,
  type Learners,
  type Levels,
} from './learning.js';

const TABLES = ['Zip codes', 'Gaussian'] as const;
const CURVE = { label: 'Queries run' };

/** A stretch of a workload. The error on `scored` is read after every `step` queries. */
interface Phase {
  readonly offered: readonly Box[];
  readonly scored: readonly Box[];
  readonly step: number;
  readonly steps: number;
}

type Pattern = (domain: Box, trial: Trial) => Phase[];

const caseOf = (table: string, pattern: string): string => `${table}, ${pattern}`;
const casesOf = (...patterns: string[]): string[] =>
  TABLES.flatMap((table) => patterns.map((pattern) => caseOf(table, pattern)));

/** Measures each learner's curve, for each pattern of queries on each table. */
function curves(patterns: Record<string, Pattern>, learners: Learners): Experiment['measure'] {
  return function* (trial): Generator<Reading> {
    for (const name of TABLES) {
      const table = tableOf(name, trial);
      for (const [pattern, phasesOf] of Object.entries(patterns)) {
        const phases = phasesOf(table.domain, trial);
        const scorers = phases.map(({ scored }) => scorerOf(table, scored));
        for (const [method, learner] of Object.entries(learners)) {
          const histogram = learner.start(table, trial);
          let x = 0;
          for (const [at, { offered, step, steps }] of phases.entries()) {
            const chosen = learner.choose(table, offered, steps * trial.scaled(step), trial);
            for (let left = steps; left > 0; left--) {
              run(histogram, table, chosen.splice(0, trial.scaled(step)));
              x += step;
              yield { case: caseOf(name, pattern), method, x, ...scorers[at](histogram) };
            }
          }
        }
      }
    }
  };
}

const fourRegions: Pattern = (domain, { seed, scaled }) =>
  shiftingWorkload(domain, { size: 2 * scaled(400), seed }).map((queries) => ({
    offered: queries.slice(0, scaled(400)),
    scored: queries.slice(scaled(400)),
    step: 20,
    steps: 5,
  }));

const fourBatches: Pattern = (domain, { seed, scaled }) =>
  shiftingWorkload(domain, { size: scaled(100), seed }).map((offered) => ({
    offered,
    scored: offered,
    step: 20,
    steps: 5,
  }));

const oneRegion: Pattern = (domain, trial) => [
  { ...fourRegions(domain, trial)[0], step: 40, steps: 10 },
];

function levelled(
  levels: Levels,
  spread: 'uniform' | 'gaussian' | 'zipf',
  readings: Pick<Phase, 'step' | 'steps'>,
): Pattern {
  return (domain, trial) => {
    const [offered, scored] = [0, 1].map((batch) =>
      nested(domain, levels, trial, { spread, batch }),
    );
    return [{ offered, scored, ...readings }];
  };
}

export const shifting: Experiment = {
  id: 'bqhist-shifting',
  title: 'Workload 3: shifting queries',
  setUp: `Each quadrant in turn offers queries of 0.25% of the space. The papers are unclear on which
    queries are scored, so there are two tests. In one, 100 of 400 run, and the error is on 400 others
    from the quadrant. In the other, all of 100 run, and the error is on those same 100.`,
  metric: METRIC,
  curve: CURVE,
  measure: curves(
    { 'other queries': fourRegions, 'own queries': fourBatches },
    { Ours: ours(), STHoles: STHOLES, Paper: paper(), "Paper's order": paperOrder() },
  ),
  claims: [
    {
      says: 'BQHist stays ahead of STHoles while the queries shift',
      expects: 'lower',
      ratio: against('Paper', ['STHoles']),
      changed: against('Ours', ['STHoles']),
      reason: `A query that has run still adds to its neighbours' hotness, so the papers' scheduler keeps
        to the places that it knows. Its 100 queries of 400 cover about 40% of a quadrant, where the first
        100 to arrive cover 70%, and ours over 80%.`,
    },
    {
      says: 'It is ahead at the first reading after each shift',
      expects: 'lower',
      ratio: against('Paper', ['STHoles'], { at: [120, 220, 320] }),
      changed: against('Ours', ['STHoles'], { at: [120, 220, 320] }),
      reason: `The papers' order is already behind after 20 queries, for the same reason, and the
        buckets that gap merges keep empty are lost to each new quadrant.`,
    },
  ],
};

const THREE_LEVELS: Levels = [
  [50, 0.01],
  [200, 0.0025],
  [800, 0.0005],
];
const TO_THE_END = { step: 75, steps: 14 };

export const convergence: Experiment = {
  id: 'bqhist-convergence',
  title: 'Workload 4: convergence and buffer size',
  setUp: `50, 200 and 800 nested queries of 1%, 0.25% and 0.05% of the space all run, with the top level
    spread in three ways. The error is on a second draw of the same kind. BQHist's buffer holds all
    the queries, or 300.`,
  metric: METRIC,
  curve: CURVE,
  measure: curves(
    {
      central: levelled(THREE_LEVELS, 'gaussian', TO_THE_END),
      Zipf: levelled(THREE_LEVELS, 'zipf', TO_THE_END),
      uniform: levelled(THREE_LEVELS, 'uniform', TO_THE_END),
    },
    {
      'Ours, all': ours({ buffer: Infinity }),
      'Ours, 300': ours({ buffer: 300 }),
      STHoles: STHOLES,
      'Paper, all': paper({ buffer: Infinity }),
      'Paper, 300': paper({ buffer: 300 }),
      "Paper's order, all": paperOrder({ buffer: Infinity }),
    },
  ),
  claims: [
    {
      says: 'With all queries waiting, BQHist converges faster than STHoles over the first 300',
      expects: 'lower',
      ratio: against('Paper, all', ['STHoles'], { at: [75, 150, 225, 300] }),
      changed: against('Ours, all', ['STHoles'], { at: [75, 150, 225, 300] }),
      reason: `The papers' order does converge faster, as its curve with STHoles' histogram shows. Their
        merges and their φ lose that gain.`,
    },
    {
      says: '2007: over a whole run of skewed queries, it has 20% less error',
      expects: { atMost: 0.8 },
      cases: casesOf('central', 'Zipf'),
      ratio: against('Paper, all', ['STHoles']),
      changed: against('Ours, all', ['STHoles']),
      reason: `The papers' merges and φ lose what their order gains. And an order gains less as a run
        goes on, since both methods end by having run the same queries.`,
    },
    {
      says: '2007: over a whole run of uniform queries, it has 10% less',
      expects: { atMost: 0.9 },
      cases: casesOf('uniform'),
      ratio: against('Paper, all', ['STHoles']),
      changed: against('Ours, all', ['STHoles']),
      reason: `The papers' order gains about this much, and their merges and φ lose it.`,
    },
    {
      says: '2007: a buffer of all the queries beats one of 300',
      expects: 'lower',
      ratio: against('Paper, all', ['Paper, 300']),
      changed: against('Ours, all', ['Ours, 300']),
      reason: `A larger buffer helps only early in a run. With our changes the two curves meet about
        halfway through, which leaves little over the whole run. The papers' curves differ more from seed
        to seed than from each other.`,
    },
  ],
};

export const candidates: Experiment = {
  id: 'bqhist-k',
  title: 'Workload 5: k',
  setUp: `The scheduler picks by density gap among the k hottest queries. It is offered one quadrant
    of workload 3, all four in turn, or the nested queries of workload 1. The error is on others of
    the same kind. The papers disagree on the effect of k.`,
  metric: METRIC,
  curve: CURVE,
  measure: curves(
    {
      'one region': oneRegion,
      shifting: fourRegions,
      nested: levelled(FOUR_LEVELS, 'uniform', { step: 40, steps: 10 }),
    },
    {
      'Ours, k = 5': ours({ shortlist: 5 }),
      'Ours, k = 15': ours({ shortlist: 15 }),
      'Paper, k = 5': paper({ shortlist: 5 }),
      'Paper, k = 15': paper({ shortlist: 15 }),
    },
  ),
  claims: [
    {
      says: '2007: in one region, a smaller k converges faster (5 against 15)',
      expects: 'lower',
      cases: casesOf('one region'),
      ratio: against('Paper, k = 5', ['Paper, k = 15']),
      changed: against('Ours, k = 5', ['Ours, k = 15']),
      reason: `k only lets the gap choose. Queries of one size never nest, so all have the root's gap,
        and every k gives the same order.`,
    },
    {
      says: '2007: when the queries shift, a larger k adapts better',
      expects: 'lower',
      cases: casesOf('shifting'),
      ratio: against('Paper, k = 15', ['Paper, k = 5']),
      changed: against('Ours, k = 15', ['Ours, k = 5']),
      reason: `These queries do not nest either, so every k gives the same order.`,
    },
    {
      says: '2009: a larger k converges faster',
      expects: 'lower',
      cases: casesOf('nested'),
      ratio: against('Paper, k = 15', ['Paper, k = 5']),
      changed: against('Ours, k = 15', ['Ours, k = 5']),
      reason: `k changes the order, but hardly the choice: about nine in ten of the first 200 queries
        are the same at 5 and at 15.`,
    },
  ],
};
