import fc from 'fast-check';
import { edgeCaseQueries } from './queries.js';
import { pick, SEED, seeded, times, type Random } from './random.js';
import { settings, type Box, type Estimator, type Options, type Subject } from './subject.js';
import { generate, SCALES, SHAPES, type ScaleName, type ShapeName, type Table } from './tables.js';

/** An estimator, the table that it summarises, and queries to put to both. */
export interface Trial {
  readonly subject: Subject;
  readonly table: Table;
  readonly options: Options;
  readonly estimator: Estimator;
  readonly queries: readonly Box[];
  readonly random: Random;
}

const TABLES_PER_PROPERTY = 60;
const QUERIES_PER_TABLE = 100;
const MAX_POINTS = 700;

export function startTrial(
  subject: Subject,
  table: Table,
  baseOptions: Options,
  random: Random,
): Trial {
  const options = table.weights ? { ...baseOptions, weights: table.weights } : baseOptions;
  const estimator = subject.build(table.columns, options);
  const queries = edgeCaseQueries(random, table, QUERIES_PER_TABLE);
  return { subject, table, options, estimator, queries, random };
}

/** Holds `property` over varied tables and settings. A failure shrinks to a small case. */
export function forAllTrials(subject: Subject, property: (trial: Trial) => void): void {
  const scale = fc.constantFrom(...(Object.keys(SCALES) as ScaleName[]));
  const cases = fc.constantFrom(...settings(subject)).chain(({ dimensions, budget }) =>
    fc.record(
      {
        points: fc.oneof(
          { weight: 1, arbitrary: fc.integer({ min: 1, max: 12 }) },
          { weight: 4, arbitrary: fc.integer({ min: 1, max: MAX_POINTS }) },
        ),
        shape: fc.constantFrom(...(Object.keys(SHAPES) as ShapeName[])),
        scales: fc.oneof(
          scale.map((same) => times(dimensions, () => same)),
          fc.array(scale, { minLength: dimensions, maxLength: dimensions }),
        ),
        weighted: subject.lacks?.weights ? fc.constant(false) : fc.constantFrom(false, false, true),
        budget: fc.constant(budget),
        seed: fc.noShrink(fc.nat()),
      },
      { noNullPrototype: true },
    ),
  );
  fc.assert(
    fc.property(cases, (recipe) =>
      property({ ...trialOf(subject, recipe), random: seeded(recipe.seed + 1) }),
    ),
    { seed: SEED, numRuns: TABLES_PER_PROPERTY, plugins: [fc.unbiased()] },
  );
}

/** All that a random trial follows from. */
interface Recipe {
  readonly points: number;
  readonly shape: ShapeName;
  readonly scales: readonly ScaleName[];
  readonly weighted: boolean;
  readonly budget: Options;
  readonly seed: number;
}

/** Every property draws the same recipes and only asks questions, so each trial is built once. */
const trials = new WeakMap<Subject, Map<string, Trial>>();

function trialOf(subject: Subject, recipe: Recipe): Trial {
  const known = trials.get(subject) ?? new Map<string, Trial>();
  const key = JSON.stringify(recipe);
  const trial = known.get(key) ?? buildTrial(subject, recipe);
  trials.set(subject, known.set(key, trial));
  return trial;
}

function buildTrial(
  subject: Subject,
  { points, shape, scales, weighted, budget, seed }: Recipe,
): Trial {
  const random = seeded(seed);
  const { columns } = generate(random, shape, scales, points);
  const table = weighted
    ? { columns, weights: times(points, () => pick(random, [0, 1, 1, 2, 7, 1000])) }
    : { columns };
  return startTrial(subject, table, budget, random);
}

/** Runs `check` with every number of columns and every budget, and says which one failed. */
export function forAllSettings(
  subject: Subject,
  check: (dimensions: number, budget: Options, random: Random) => void,
): void {
  const random = seeded();
  for (const { dimensions, budget } of settings(subject)) {
    within(`${dimensions} columns, options ${JSON.stringify(budget)}`, () =>
      check(dimensions, budget, random),
    );
  }
}

/** Runs `check` with every number of columns: for what only the default budget guarantees. */
export function forAllDimensions(
  subject: Subject,
  check: (dimensions: number, random: Random) => void,
): void {
  const random = seeded();
  for (const dimensions of subject.dimensions) {
    within(`${dimensions} columns`, () => check(dimensions, random));
  }
}

/** Puts `context` in front of the message of whatever `action` throws. */
export function within(context: string, action: () => void): void {
  try {
    action();
  } catch (cause) {
    throw new Error(`${context}: ${cause instanceof Error ? cause.message : String(cause)}`, {
      cause,
    });
  }
}
