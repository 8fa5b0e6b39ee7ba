// The choices of method that the page offers. Building them is the worker's job.
import {
  CATALOGUE,
  METHODS,
  suits,
  type Method,
  type ShapeMethod,
} from '@rangecast/methods/internal';
import type { SplineOptions } from '@rangecast/spline';

/** The queries that a feedback method sees before it is shown or scored. */
export const TRAINING_QUERIES = 500;

/** The queries that a mean error is taken over. */
export const SCORED_QUERIES = 1000;

interface Preset {
  readonly label: string;
  readonly method: Method | ShapeMethod;
  readonly options?: SplineOptions;
}

/** By the names that their files get. */
export type Presets = Readonly<Record<string, Preset>>;

function labelOf({ title, input }: Method): string {
  if (input === 'columns') return title;
  return `${title}, after ${TRAINING_QUERIES} ${input === 'rows' ? 'queries' : 'counts'}`;
}

export const MAP_PRESETS: Presets = Object.fromEntries(
  METHODS.filter((method) => suits(method, 2)).map((method) => [
    method.name,
    { label: labelOf(method), method },
  ]),
);

function spline(label: string, options?: SplineOptions): Preset {
  return { label, method: CATALOGUE.spline, options };
}

export const COLUMN_PRESETS: Presets = {
  spline: spline('Spline (the default)'),
  lscg: spline('Spline (LSCG, MINHERR)', { model: 'lscg' }),
  lsls: spline('Spline (LSLS, V-optimal)', { model: 'lsls', partitioner: 'v-optimal-linear' }),
  'equi-sum': spline('Flat, equal-count buckets', { model: 'constant', partitioner: 'equi-sum' }),
  'equi-width': spline('Flat, equal-width buckets', {
    model: 'constant',
    partitioner: 'equi-width',
  }),
};

export const PRESETS: Presets = {
  ...MAP_PRESETS,
  ...COLUMN_PRESETS,
  shapes: { label: CATALOGUE.shapes.title, method: CATALOGUE.shapes },
};
