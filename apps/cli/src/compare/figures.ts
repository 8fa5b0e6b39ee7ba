// The table and the sentences that the terminal and the report share, as plain text.
import type { QErrors } from '@rangecast/evaluation';
import { counted, grouped, rough } from '../wording.js';
import { isOfWholeTable, type Comparison, type QuerySet, type Result } from './comparison.js';

interface Figure {
  readonly heading: string;
  /** The report explains each heading. */
  readonly meaning: string;
  readonly of: (result: Result) => string;
}

const NONE = '-';

function orNone(value: number | undefined, spell: (value: number) => string): string {
  return value === undefined ? NONE : spell(value);
}

const ERRORS: readonly Figure[] = [
  {
    heading: 'Error',
    meaning: 'The mean of |estimate − truth| / truth, with a truth under 1 taken as 1.',
    of: ({ relativeError }) => `${rough(100 * relativeError)}%`,
  },
  {
    heading: 'Rows off',
    meaning: 'The mean of |estimate − truth|.',
    of: ({ absoluteError }) => rough(absoluteError),
  },
];

const NORMALISED: Figure = {
  heading: 'Normalised',
  meaning: 'Rows off, over that of assuming uniform data.',
  of: ({ normalisedError }) => orNone(normalisedError, rough),
};

function qFigure(heading: string, key: keyof QErrors, which: string): Figure {
  const meaning = `${which} of the estimates are within this factor of the truth.`;
  return { heading, meaning, of: ({ qError }) => rough(qError[key]) };
}

const Q95 = qFigure('q95', 'p95', '95%');
const Q_ERRORS = [
  qFigure('q50', 'p50', 'Half'),
  Q95,
  qFigure('q99', 'p99', '99%'),
  qFigure('Worst', 'max', 'All'),
];

const COSTS: readonly Figure[] = [
  {
    heading: 'Bounds',
    meaning: 'The mean width of the guaranteed bounds, in rows, if there are any.',
    of: ({ boundWidth }) => orNone(boundWidth, rough),
  },
  {
    heading: 'Bytes',
    meaning: 'The size of the stored form.',
    of: ({ storedBytes }) => grouped(storedBytes),
  },
  {
    heading: 'Memory',
    meaning: 'What the garbage collector frees when the estimator is let go. It is approximate.',
    of: ({ memoryBytes }) => orNone(memoryBytes, (bytes) => `${grouped(bytes / 1024)} KB`),
  },
  {
    heading: 'Build',
    meaning: 'One build. For a feedback method, running and learning from its training queries.',
    of: ({ buildMilliseconds }) => orNone(buildMilliseconds, (time) => `${grouped(time)} ms`),
  },
  {
    heading: 'Query',
    meaning: 'The mean time of one estimate.',
    of: ({ latencyMicroseconds }) => `${latencyMicroseconds.toFixed(2)} µs`,
  },
];

export function figuresOf(comparison: Comparison): Figure[] {
  return isOfWholeTable(comparison)
    ? [...Q_ERRORS, ...ERRORS, ...COSTS]
    : [...ERRORS, NORMALISED, Q95, ...COSTS];
}

/** The headings of the columns of words, which come before the figures. */
export const LABELS = ['#', 'Method', 'Family'];

export function cellsOf(comparison: Comparison): string[][] {
  return comparison.ranking.map((result, at) => [
    String(at + 1),
    result.method,
    result.family,
    ...figuresOf(comparison).map(({ of }) => of(result)),
  ]);
}

function described({ count, file }: QuerySet, drawn: string): string {
  const queries = `${grouped(count)} ${count === 1 ? 'query' : 'queries'}`;
  return file === null ? `${queries} ${drawn}` : `${queries} from ${file}`;
}

function howDrawn(comparison: Comparison): string {
  if (isOfWholeTable(comparison)) return 'with random filters';
  return `centred on random ${comparison.shapes ? 'shapes' : 'rows'}`;
}

/** What was compared, and on what. */
export function settingOf(comparison: Comparison): string {
  const { columns, rows, shapes, bytes, queries } = comparison;
  const names = columns.map(({ name }) => name).join(', ');
  const subject = shapes ? counted(rows, 'shape') : `${counted(rows, 'row')} of ${names}`;
  return `${subject}, in at most ${counted(bytes, 'byte')}, scored on ${described(queries, howDrawn(comparison))}.`;
}

/** What a reader of the table must also know. */
export function notesOf(comparison: Comparison): string[] {
  const { ranking, leftOut, training } = comparison;
  const notes = isOfWholeTable(comparison) && ranking.length > 0 ? ['The ranking is by q95.'] : [];
  if (comparison.shapes && ranking.length > 0) {
    notes.push(
      'A shape counts if its bounding box meets the query. Every method but shapes and grid takes each shape as a point of four columns, its corners.',
    );
  }
  if (training && ranking.some(({ family }) => family === 'feedback')) {
    notes.push(
      `Feedback methods learnt from ${described(training, howDrawn(comparison))}, and from none that is scored.`,
    );
  }
  for (const { method, failedBounds } of ranking.filter((result) => result.failedBounds > 0)) {
    notes.push(
      `The bounds of ${method} missed the true count on ${grouped(failedBounds)} of the queries.`,
    );
  }
  return [...notes, ...leftOut.map(({ method, reason }) => `Left out ${method}: ${reason}`)];
}
