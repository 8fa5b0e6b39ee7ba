import type { ColumnKind } from '@rangecast/core';
import { stepOf } from '@rangecast/core/internal';
import { focusedWorkload } from '@rangecast/evaluation';
import { buildSpline } from '@rangecast/spline';
import {
  birdStrikes,
  cities,
  CREDITS,
  earthquakes,
  flights,
  populations,
  precipitation,
  zipcodes,
} from '../data/real.js';
import { figure, table, whole } from '../format.js';
import { countScorer } from '../measure/count-error.js';
import { sumScorer } from '../measure/sum-error.js';
import {
  asInterpolated,
  asPoints,
  CENTROID_BYTES,
  digestWithin,
  type Aggregator,
} from '../peers/digest.js';

const BYTES = 1536;

const COLUMNS: [name: string, kind: ColumnKind, read: () => Float64Array][] = [
  ['Flight delay', 'integer', () => flights()[0]],
  ['Flight distance', 'integer', () => flights()[1]],
  ['City latitude', 'number', () => cities()[1]],
  ['City population', 'integer', populations],
  ['Zip code longitude', 'number', () => zipcodes()[0]],
  ['Earthquake depth', 'number', () => earthquakes()[2]],
  ['Precipitation', 'integer', precipitation],
  ['Bird strike cost', 'integer', () => birdStrikes()[1]],
  ['Bird strike date', 'date', () => birdStrikes()[0]],
];

/** For the spline, tdigest and equi-sum in turn, the ways in which it can be read. */
function methodsFor(values: Float64Array, kind: ColumnKind): Aggregator[][] {
  const options = { bytes: BYTES, kinds: [kind] };
  const digest = digestWithin(values, BYTES);
  return [
    [buildSpline(values, options)],
    [asInterpolated(digest, stepOf(kind)), asPoints(digest)],
    [buildSpline(values, { ...options, model: 'constant', partitioner: 'equi-sum' })],
  ];
}

export function accuracyOnRealData(): string[] {
  const counts: string[][] = [];
  const sums: string[][] = [];
  for (const [name, kind, read] of COLUMNS) {
    const values = read();
    const queries = focusedWorkload([values]);
    const methods = methodsFor(values, kind);
    const row = (error: (reading: Aggregator) => number): string[] => [
      name,
      whole(values.length),
      ...methods.map((readings) => figure(Math.min(...readings.map(error)))),
    ];

    counts.push(row(countScorer([values], queries)));
    if (kind === 'date') continue;
    const score = sumScorer(values, queries);
    sums.push(row((reading) => score(queries.map((box) => reading.sum(box)))));
  }

  const header = ['Column', 'Rows', 'Spline', 'tdigest', 'Equi-sum, constant'];
  return [
    `Focused queries against exact answers, at ${whole(BYTES)} bytes. tdigest is charged ` +
      `${CENTROID_BYTES} bytes a centroid, and gets the better of two readings: interpolated as ` +
      'by `p_rank`, or with each centroid as a point.',
    'COUNT: mean relative error.',
    table(header, counts),
    'SUM: mean error, relative to the sum of the magnitudes in the range.',
    table(header, sums),
    CREDITS,
  ];
}
