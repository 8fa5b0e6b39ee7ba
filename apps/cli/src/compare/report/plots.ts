// The report's plots, as SVG. No text of the user's goes into them.
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { Family } from '@rangecast/methods/internal';
import { grouped, percent, rough } from '../../wording.js';
import type { Comparison, Result } from '../comparison.js';

/** From Okabe and Ito's palette, which colour-blind readers can tell apart. */
export const COLOURS: Record<Family, string> = {
  static: '#0072b2',
  feedback: '#d55e00',
  baseline: '#7a828c',
};

const WIDTH = 980;
const ROW_HEIGHT = 26;
const PANELS_ACROSS = 4;
const PANEL_HEIGHT = 215;
/** More would only darken the panels and swell the file. */
const DOTS_PER_PANEL = 400;

const colour = ({ family }: { family: Family }): string => COLOURS[family];

function draw(options: Plot.PlotOptions): string {
  // The DOM's types are not loaded, so this names the one member that is used.
  const page = parseHTML('<html></html>') as { document: unknown };
  const style = { fontSize: '12px', fontFamily: 'inherit' };
  return String(Plot.plot({ document: page.document, width: WIDTH, style, ...options }));
}

/** A plot with a row for each estimator, in the ranking's order. */
function drawRanked(
  ranking: readonly Result[],
  x: Plot.ScaleOptions,
  marks: Plot.Markish[],
): string {
  return draw({
    height: 50 + ROW_HEIGHT * ranking.length,
    marginTop: 5,
    marginLeft: 95,
    marginRight: 80,
    marginBottom: 45,
    x: { grid: true, labelAnchor: 'center', labelArrow: 'none', ...x },
    y: { domain: ranking.map(({ method }) => method), label: null, tickSize: 0, tickPadding: 12 },
    marks,
  });
}

/** Round numbers from 1 up to a first one at or past `most`, few enough to label a log scale. */
function logTicks(most: number, room: number): number[] {
  const decades = Math.max(Math.ceil(Math.log10(most)), 1);
  const steps = 3 * decades <= room ? [1, 2, 5] : [1];
  const stride = Math.ceil(decades / room);
  const ticks = [1];
  for (let power = 1; ; power *= 10 ** stride) {
    for (const step of steps.filter((each) => each * power > 1)) {
      ticks.push(step * power);
      if (step * power >= most) return ticks;
    }
  }
}

export function errorPlot({ ranking }: Comparison): string {
  // One hopeless baseline would flatten the bars that matter, so a long bar is cut short.
  const errors = ranking.map(({ relativeError }) => relativeError);
  const limit =
    Math.min(Math.max(...errors), 4 * errors.toSorted((a, b) => a - b)[errors.length >> 1]) ||
    Math.max(...errors, 0.01);
  const x = ({ relativeError }: Result): number => Math.min(relativeError, limit);
  const text = ({ relativeError }: Result): string =>
    `${relativeError > limit ? '→ ' : ''}${rough(100 * relativeError)}%`;
  const scale = { domain: [0, limit], tickFormat: percent, ticks: 8, label: 'Mean relative error' };
  return drawRanked(ranking, scale, [
    Plot.barX(ranking, { x, y: 'method', fill: colour, insetTop: 2, insetBottom: 2 }),
    Plot.text(ranking, { x, y: 'method', text, textAnchor: 'start', dx: 6 }),
  ]);
}

export function qErrorPlot({ ranking }: Comparison): string {
  const rows = ranking.map(({ method, family, qError }) => ({ method, family, ...qError }));
  const ticks = logTicks(Math.max(...rows.map(({ max }) => max)), 12);
  const scale: Plot.ScaleOptions = {
    type: 'log',
    domain: [1, ticks.at(-1)],
    ticks,
    label: 'Factor between estimate and truth (q-error)',
  };
  const row = { y: 'method', stroke: colour };
  return drawRanked(ranking, scale, [
    // A log scale's own format would leave some of the ticks blank.
    Plot.axisX(ticks, {
      text: (factor: number) => `${grouped(factor)}×`,
      labelAnchor: 'center',
      labelArrow: 'none',
    }),
    Plot.ruleY(rows, { ...row, x1: 'p50', x2: 'max' }),
    Plot.ruleY(rows, { ...row, x1: 'p50', x2: 'p95', strokeWidth: 8 }),
    Plot.dot(rows, { ...row, x: 'p50', r: 5, fill: 'white' }),
    Plot.dot(rows, { y: 'method', x: 'max', r: 2.5, fill: colour }),
  ]);
}

export function scatterPlot({ ranking, truths }: Comparison): string {
  const stride = Math.ceil(truths.length / DOTS_PER_PANEL);
  const panels = ranking.map((result, at) => ({
    ...result,
    column: at % PANELS_ACROSS,
    row: Math.floor(at / PANELS_ACROSS),
  }));
  const dots = panels.flatMap(({ estimates, family, column, row }) =>
    estimates
      .map((estimate, i) => ({
        family,
        column,
        row,
        x: Math.max(truths[i], 1),
        y: Math.max(estimate, 1),
      }))
      .filter((_, i) => i % stride === 0),
  );
  const ticks = logTicks(
    dots.reduce((most, { x, y }) => Math.max(most, x, y), 1),
    5,
  );
  const end = ticks[ticks.length - 1];
  const scale: Plot.ScaleOptions = {
    type: 'log',
    domain: [1, end],
    ticks,
    tickFormat: '~s',
    labelArrow: 'none',
    labelAnchor: 'center',
    inset: 6,
  };
  const facet = { fx: 'column', fy: 'row' };
  return draw({
    height: 55 + PANEL_HEIGHT * Math.ceil(panels.length / PANELS_ACROSS),
    marginTop: 10,
    marginLeft: 60,
    marginBottom: 45,
    x: { ...scale, label: 'True count' },
    y: { ...scale, label: 'Estimate' },
    fx: { axis: null, domain: Array.from({ length: PANELS_ACROSS }, (_, column) => column) },
    fy: { axis: null },
    marks: [
      Plot.frame({ stroke: '#d5d9de' }),
      Plot.link(panels, {
        ...facet,
        x1: 1,
        y1: 1,
        x2: end,
        y2: end,
        strokeWidth: 1,
        strokeOpacity: 0.4,
      }),
      Plot.dot(dots, { ...facet, x: 'x', y: 'y', r: 1.6, fill: colour, fillOpacity: 0.5 }),
      Plot.text(panels, {
        ...facet,
        text: 'method',
        frameAnchor: 'top-left',
        dx: 8,
        dy: 8,
        fontWeight: 600,
      }),
    ],
  });
}
