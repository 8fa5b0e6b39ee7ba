// The charts. Each has its figures beside it as text, so they are hidden from screen readers.
import * as Plot from '@observablehq/plot';
import type { Family } from '@rangecast/methods/internal';
import { percent, size } from '../ui/format.js';
import type { Score } from '../worker/compare.js';
import './chart.js';
import type { Draw } from './chart.js';

const STYLE = { fontFamily: 'inherit', fontSize: '12px', overflow: 'visible' };
const LABEL_HEIGHT = 13;
/** An error of 0 has no place on a log scale, so less than this is drawn at it. */
const LEAST_ERROR = 1e-4;

const COLOURS: Record<Family, string> = {
  static: 'var(--first)',
  feedback: 'var(--second)',
  baseline: 'var(--muted)',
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

/** Every method's error against its budget, each named at the end of its line. */
export function errorByBytes(scores: readonly Score[], budgets: readonly number[]): Draw {
  const points = scores.flatMap(({ error, ...rest }) =>
    error === undefined ? [] : { ...rest, error, y: Math.max(error, LEAST_ERROR) },
  );
  type Point = (typeof points)[number];
  const ends = [...new Map(points.map((point) => [point.method, point])).values()];
  const errors = points.length > 0 ? points.map(({ y }) => y) : [0.01, 1];
  const domain = [Math.min(...errors) / 1.3, Math.max(...errors) * 1.3];
  const [height, marginTop, marginBottom] = [440, 28, 40];
  const labelFactor =
    (domain[1] / domain[0]) ** (LABEL_HEIGHT / (height - marginTop - marginBottom));

  const ticks = roundValues(domain);

  // Lines that end close together have their names pushed apart, upwards.
  let floor = 0;
  const labels = ends
    .sort((a, b) => a.y - b.y)
    .map((end) => ({ ...end, y: (floor = Math.max(end.y, floor * labelFactor)) }));

  const colour = ({ family }: Point): string => COLOURS[family];
  const place = { x: 'budget', y: 'y' };
  const title = ({ method, budget, error }: Point): string =>
    `${method}, ${size(budget)}: ${percent(error)}`;
  return (width) =>
    plot({
      ...{ width, height, marginTop, marginBottom, marginLeft: 56, marginRight: 84 },
      x: { type: 'log', domain: [budgets[0], budgets.at(-1)] },
      y: { type: 'log', domain },
      marks: [
        Plot.gridY(ticks),
        Plot.axisX(budgets, { text: size, label: 'Budget', labelAnchor: 'center' }),
        Plot.axisY(ticks, { text: percent, label: 'Mean relative error' }),
        Plot.line(points, {
          ...place,
          z: 'method',
          stroke: colour,
          strokeWidth: ({ family }: Point) => (family === 'baseline' ? 1 : 2.5),
        }),
        Plot.dot(points, { ...place, fill: colour, r: 3 }),
        Plot.text(labels, { ...place, text: 'method', fill: colour, textAnchor: 'start', dx: 8 }),
        Plot.tip(points, Plot.pointer({ ...place, title })),
      ],
    });
}

/** The ones, twos and fives of each power of ten within a domain. */
function roundValues([least, most]: readonly number[]): number[] {
  const values: number[] = [];
  for (let power = LEAST_ERROR; power <= most; power *= 10)
    values.push(power, 2 * power, 5 * power);
  return values.filter((value) => least <= value && value <= most);
}
