import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { Experiment, SeededReading } from '../experiment.js';
import { distinct, figureOf } from '../verdict.js';

const WIDTH = 900;
const PANEL_HEIGHT = 230;
const LEGEND_HEIGHT = 56;

/** Okabe and Ito's colours, which most colour-blind readers can tell apart, with grey and purple. */
const COLOURS = [
  '#d55e00',
  '#0072b2',
  '#009e73',
  '#cc79a7',
  '#000000',
  '#e69f00',
  '#56b4e9',
  '#888888',
  '#7f3c8d',
];
const SYMBOLS: Plot.SymbolType[] = [
  'circle',
  'square',
  'triangle',
  'diamond',
  'cross',
  'star',
  'wye',
  'hexagon',
  'circle',
];

/** With more methods than this, their bands hide one another. */
const MOST_BANDS = 4;

/** What is used of Plot's element. A Node program has none of the DOM's types. */
interface Drawing {
  readonly outerHTML: string;
  querySelector(selector: string): { remove(): void } | null;
  setAttribute(name: string, value: string): void;
}

type Curve = NonNullable<Experiment['curve']>;

/** An experiment's curves as SVG, a panel for each case. It is on white, to suit any page. */
export function plotOf(metric: string, curve: Curve, readings: readonly SeededReading[]): string {
  const [cases, methods] = [distinct(readings, 'case'), distinct(readings, 'method')];
  const across = cases.length > 3 ? Math.ceil(cases.length / 2) : cases.length;
  const width = WIDTH / across;
  const height = LEGEND_HEIGHT + PANEL_HEIGHT * Math.ceil(cases.length / across);
  const hasBands = methods.length <= MOST_BANDS;

  const panels = cases.map((name, at) => {
    const own = readings.filter((reading) => reading.case === name);
    const [x, y] = [width * (at % across), LEGEND_HEIGHT + PANEL_HEIGHT * Math.floor(at / across)];
    const panel = draw(methods, { ...panelOf(name, own, curve, hasBands), width });
    return `<g transform="translate(${x},${y})">${panel}</g>`;
  });
  const caption = `${metric}, lower is better.${hasBands ? ' A band spans the seeds.' : ''}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" color="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    draw(methods, legendOf(methods, caption)),
    ...panels,
    '</svg>\n',
  ].join('\n');
}

function panelOf(
  name: string,
  readings: readonly SeededReading[],
  { label, isLogarithmic }: Curve,
  hasBands: boolean,
): Plot.PlotOptions {
  const xs = distinct(readings, 'x').map(Number);
  // The paper's own method comes first, and is drawn last so that nothing covers it.
  const points = distinct(readings, 'method')
    .reverse()
    .flatMap((method) =>
      xs.map((x) => {
        const { pooled, bySeed } = figureOf(readings, name, (errorOf) =>
          errorOf(method, { at: [x] }),
        );
        return { method, x, y: pooled, low: Math.min(...bySeed), high: Math.max(...bySeed) };
      }),
    );
  const shown = points.flatMap(({ y, low, high }) => (hasBands ? [low, high] : [y]));
  const y = errorScale(Math.min(...shown), Math.max(...shown));
  const title = y.type === 'log' ? `${name} (log)` : name;
  return {
    height: PANEL_HEIGHT,
    marginTop: 26,
    marginRight: 18,
    marginBottom: 44,
    marginLeft: 50,
    x: {
      label,
      labelAnchor: 'center',
      labelArrow: false,
      labelOffset: 34,
      type: isLogarithmic ? 'log' : 'linear',
      ticks: xs.length <= 7 ? xs : 5,
      tickFormat: isLogarithmic ? '~s' : 'd',
    },
    y: { ...y, label: null, grid: true },
    marks: [
      Plot.text([title], { frameAnchor: 'top', dy: -20, fontWeight: 'bold' }),
      hasBands
        ? Plot.areaY(points, {
            x: 'x',
            y1: 'low',
            y2: 'high',
            z: 'method',
            fill: 'method',
            fillOpacity: 0.12,
          })
        : null,
      Plot.line(points, { x: 'x', y: 'y', stroke: 'method' }),
      Plot.dot(points, { x: 'x', y: 'y', fill: 'method', symbol: 'method', r: 2.5 }),
    ],
  };
}

/** From zero, so that a small gap looks small; or logarithmic, if that would flatten the best. */
function errorScale(least: number, most: number): Plot.ScaleOptions {
  if (least === 0 || most < 10 * least) return { zero: true, nice: true, ticks: 5 };
  const steps = most < 100 * least ? [1, 2, 5] : [1];
  const powers = Array.from({ length: 20 }, (_, at) => 10 ** (at - 10));
  const ticks = powers.flatMap((power) => steps.map((step) => step * power));
  return {
    type: 'log',
    ticks: ticks.filter((tick) => tick >= least && tick <= most),
    tickFormat: '~r',
  };
}

/** Plot's own legend is HTML, which an image cannot hold. */
function legendOf(methods: readonly string[], caption: string): Plot.PlotOptions {
  const keys = methods.map((method, at) => ({
    method,
    x: 20 + Math.min(140, (WIDTH - 20) / methods.length) * at,
  }));
  return {
    width: WIDTH,
    height: LEGEND_HEIGHT,
    x: { type: 'identity', axis: null },
    marks: [
      Plot.text([caption], { frameAnchor: 'top-left', dx: 14, dy: 10 }),
      Plot.dot(keys, { x: 'x', dy: 10, fill: 'method', symbol: 'method', r: 4.5 }),
      Plot.text(keys, { x: 'x', dx: 10, dy: 10, text: 'method', textAnchor: 'start' }),
    ],
  };
}

function draw(methods: readonly string[], options: Plot.PlotOptions): string {
  const svg = Plot.plot({
    document: (parseHTML('<html></html>') as { document: unknown }).document,
    color: { domain: methods, range: COLOURS },
    symbol: { domain: methods, range: SYMBOLS },
    ...options,
  }) as Drawing;
  svg.querySelector('style')?.remove();
  svg.setAttribute('font-size', '12');
  // A tenth of a pixel is enough, and keeps the file small and the same on every machine.
  return svg.outerHTML.replace(/ (?:d|transform|[xy][12])="[^"]*"/g, (attribute) =>
    attribute.replace(/-?\d+\.\d+/g, (number) => Number(number).toFixed(1)),
  );
}
