// The charts. Each has its figures beside it as text, so they are hidden from screen readers.
import * as Plot from '@observablehq/plot';
import type { Family } from '@rangecast/methods/internal';
import { percent, size } from '../ui/format.js';
import './chart.js';
import type { Draw } from './chart.js';
import type { Series } from './series.js';

const STYLE = { fontFamily: 'inherit', fontSize: '12px', overflow: 'visible' };
const LABEL_HEIGHT = 13;
/** An error of 0 has no place on a log scale, so less than this is drawn at it. */
const LEAST_ERROR = 1e-4;

const STROKES: Record<Family, Plot.LineOptions> = {
  static: { strokeWidth: 3 },
  feedback: { strokeWidth: 2, strokeDasharray: '6 4' },
  baseline: { strokeWidth: 1 },
};

function plot(options: Plot.PlotOptions): Element {
  return Object.assign(Plot.plot({ style: STYLE, ...options }), { ariaHidden: 'true' });
}

export interface Moment {
  readonly steps: number;
  readonly errors: readonly number[];
}

/** Both learners' errors over the queries, with a rule where the workload was shifted. */
export function errorCurves(history: readonly Moment[], shifts: readonly number[]): Draw {
  const [first, last] = [history[0].steps, history[history.length - 1].steps];
  const highest = Math.max(1, ...history.flatMap(({ errors }) => errors));
  const curve = (at: number, stroke: string): Plot.Markish =>
    Plot.line(history, { x: 'steps', y: ({ errors }: Moment) => errors[at], stroke });
  return (width) =>
    plot({
      width,
      height: 230,
      marginLeft: 48,
      marginBottom: 36,
      x: { label: 'Queries run', domain: [first, Math.max(last, 50)], tickFormat: ',d', ticks: 6 },
      y: { label: null, domain: [0, highest], grid: true, ticks: 5, tickFormat: '.0%' },
      marks: [
        Plot.ruleX(shifts, { strokeDasharray: '3 3', strokeOpacity: 0.6, clip: true }),
        curve(0, 'var(--first)'),
        curve(1, 'var(--second)'),
      ],
    });
}

type Place = [x: number, y: number];

/** A method's line through some places, and its mark at others. */
function lineOf({ family, colour, symbol }: Series, line: Place[], marks = line): Plot.Markish {
  const fill = family === 'baseline' ? 'var(--surface)' : colour;
  return [
    Plot.line(line, { stroke: colour, ...STROKES[family] }),
    Plot.dot(marks, { symbol, fill, stroke: colour, strokeWidth: 1.2, r: 3.5 }),
  ];
}

/** A short piece of a method's line, to stand before its name. */
export function swatchOf(series: Series): Element {
  const [start, middle, end] = [0, 1, 2].map((x): Place => [x, 0]);
  return plot({
    width: 30,
    height: 12,
    margin: 0,
    axis: null,
    marks: [lineOf(series, [start, end], [middle])],
  });
}

/** Every method's error against its budget, each named at the end of its line. */
export function errorByBytes(all: readonly Series[], budgets: readonly number[]): Draw {
  const lines = all.flatMap((series) => {
    const points = series.scores.flatMap(({ budget, error }) => {
      if (error === undefined) return [];
      const title = `${series.method}, ${size(budget)}: ${percent(error)}`;
      return { x: budget, y: Math.max(error, LEAST_ERROR), title };
    });
    return points.length > 0 ? { series, points, end: points[points.length - 1] } : [];
  });
  const points = lines.flatMap((line) => line.points);
  const errors = points.length > 0 ? points.map(({ y }) => y) : [0.01, 1];
  const domain = [Math.min(...errors) / 1.3, Math.max(...errors) * 1.3];
  const [height, marginTop, marginBottom] = [520, 28, 40];
  const labelFactor =
    (domain[1] / domain[0]) ** (LABEL_HEIGHT / (height - marginTop - marginBottom));
  const ticks = logTicks(domain);

  // Lines that end close together have their names pushed apart, upwards.
  let floor = 0;
  const labels = lines
    .toSorted((a, b) => a.end.y - b.end.y)
    .map(({ series, end }) => ({
      ...series,
      x: end.x,
      y: (floor = Math.max(end.y, floor * labelFactor)),
    }));

  const place = { x: 'x', y: 'y' };
  return (width) =>
    plot({
      ...{ width, height, marginTop, marginBottom, marginLeft: 56, marginRight: 88 },
      x: { type: 'log', domain: [budgets[0], budgets.at(-1)] },
      y: { type: 'log', domain },
      marks: [
        Plot.gridY(ticks),
        Plot.axisX(budgets, { text: size, label: 'Budget', labelAnchor: 'center' }),
        Plot.axisY(ticks, { text: percent, label: 'Mean relative error' }),
        // The best is drawn last, over the others.
        lines.toReversed().map((line) =>
          lineOf(
            line.series,
            line.points.map(({ x, y }) => [x, y]),
          ),
        ),
        Plot.text(labels, {
          ...place,
          text: 'method',
          fill: 'colour',
          textAnchor: 'start',
          dx: 10,
        }),
        Plot.tip(points, Plot.pointer({ ...place, title: 'title' })),
      ],
    });
}

/** The ones, twos and fives of each power of ten within a domain. */
function logTicks([least, most]: readonly number[]): number[] {
  const values: number[] = [];
  for (let power = LEAST_ERROR; power <= most; power *= 10)
    values.push(power, 2 * power, 5 * power);
  return values.filter((value) => least <= value && value <= most);
}
