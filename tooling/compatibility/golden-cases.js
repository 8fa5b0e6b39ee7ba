// A histogram of every kind, and of every variation that the format has, on generated rows.
import { createBQHist, createMaxEnt, createSTHoles } from '@rangecast/adaptive';
import { buildCompact, buildShapes } from '@rangecast/compact';
import { combine } from '@rangecast/core';
import { bellData, buildExactIndex, cornerSpace, focusedWorkload } from '@rangecast/evaluation';
import { boundingBox } from '@rangecast/geometry';
import { buildHotspot } from '@rangecast/hotspot';
import { buildSpline } from '@rangecast/spline';

const DAY = 86_400_000;
const ROWS = 3000;

/** Each column as a share of its extent. */
const bells = bellData({ rows: ROWS, dimensions: 6, bells: 5 }).map((values) => {
  const { min, max } = boundingBox([values]);
  return Array.from(values, (value) => (value - min[0]) / (max[0] - min[0]));
});

/** Between them: each kind of axis, a heavy value, missing values and a name beyond ASCII. */
export const COLUMNS = {
  x: ['number', bells[0].map((share, row) => (row % 500 === 0 ? NaN : Math.PI * share - 1))],
  'größe €': ['number', bells[1].map((share) => Math.round(50_000 * share) / 100)],
  n: ['integer', bells[2].map((share, row) => (row % 3 === 0 ? 0 : Math.round(40 * share) - 5))],
  day: ['date', bells[3].map((share) => DAY * Math.round(18_000 + 900 * share))],
  at: ['timestamp', bells[4].map((share) => Math.round(1.7e12 + 1e9 * share))],
  huge: ['integer', bells[5].map((share) => 1e300 * (2 * share - 1))],
};

/** What only histograms need: prices with a few values off their lattice. */
const ALL_COLUMNS = {
  ...COLUMNS,
  stray: [
    'number',
    COLUMNS['größe €'][1].map((price, row) => (row % 900 === 1 ? price / 3 : price)),
  ],
};

const heavy = Array.from({ length: ROWS }, (_, row) => (1 + (row % 7)) * 2 ** 31);

/** `make` gets the columns and the options that describe them. */
function goldenCase(names, make, options = {}) {
  const columns = names.map((name) => ALL_COLUMNS[name][1]);
  const kinds = names.map((name) => ALL_COLUMNS[name][0]);
  const exact = buildExactIndex(columns, { weights: options.weights });
  return { columns, exact, make: () => make(columns, { names, kinds, ...options }, exact) };
}

const spline = ([values], options) => buildSpline(values, options);

const lessons = (columns) => focusedWorkload(columns, { size: 80, seed: 2 });

function outline(columns, { rows }) {
  return { domain: boundingBox(columns), rows, skippedRows: ROWS - rows };
}

const taught = (create) => (columns, options, exact) => {
  const histogram = create({ ...outline(columns, exact), ...options });
  for (const box of lessons(columns)) histogram.learn(box, exact.select(box));
  return histogram;
};

function maxEnt(columns, { hasPrior, ...options }, exact) {
  const start = hasPrior ? { prior: buildCompact(columns, options) } : outline(columns, exact);
  const histogram = createMaxEnt({ ...start, ...options });
  histogram.learnAll(lessons(columns).map((box) => ({ ...box, count: exact.count(box) })));
  return histogram;
}

function halves(columns, options) {
  const [first, second] = [[0, ROWS / 2], [ROWS / 2]].map((ends) =>
    columns.map((values) => values.slice(...ends)),
  );
  return combine([buildCompact(first, options), buildHotspot(second, options)]);
}

const empty = (names, build) => ({
  ...goldenCase(names, (columns, options) =>
    build(
      columns.map(() => []),
      options,
    ),
  ),
  exact: buildExactIndex(names.map(() => [])),
});

/** Boxes around the bells, as longitudes and latitudes. Its queries are drawn on their centres. */
function shapesCase(halfSizeOf, options, views = []) {
  const { wrap = false } = options;
  const sideAt = (sign) => [
    bells[0].map((share, row) => {
      const lon = 360 * share - 180 + sign * halfSizeOf(row);
      return wrap && Math.abs(lon) > 180 ? lon - Math.sign(lon) * 360 : lon;
    }),
    bells[1].map((share, row) =>
      row % 500 === 0 ? NaN : 90 * share - 45 + sign * halfSizeOf(row),
    ),
  ];
  const corners = [-1, 1].flatMap(sideAt);
  const space = cornerSpace(corners, { wrap });
  const exact = { count: (view) => space.truth([view]).truths[0] };
  return { columns: space.centres, exact, views, make: () => buildShapes(corners, options) };
}

/** Points, small shapes, larger ones, and a few that span a quarter of the world. */
const mixedSize = (row) => (row % 100 === 1 ? 45 : [0, 0.2, 0.3, 0.4, 6][row % 5]);

const ACROSS_THE_ANTIMERIDIAN = [
  { min: [120, -30], max: [-120, 30] },
  { min: [175, -90], max: [185, 90] },
];

const PLANE = ['x', 'größe €'];
const PARAMETRIC = { buckets: 30, coverThreshold: 1 };

export const GOLDEN_CASES = {
  'spline-continuous': goldenCase(['x'], spline, { buckets: 20 }),
  'spline-decimals': goldenCase(['größe €'], spline, { buckets: 20, weights: heavy }),
  'spline-heavy-value': goldenCase(['n'], spline, { buckets: 8 }),
  'spline-constant': goldenCase(['day'], spline, { buckets: 20, model: 'constant' }),
  'spline-lscg': goldenCase(['at'], spline, { buckets: 20, model: 'lscg', approximate: true }),
  'spline-lsls': goldenCase(['x'], spline, { buckets: 20, model: 'lsls', paper: true }),
  'spline-empty': empty(['x'], spline),
  'hotspot-forest': goldenCase(PLANE, buildHotspot, { buckets: 40 }),
  'hotspot-tree': goldenCase(['n', 'day', 'huge'], buildHotspot, {
    buckets: 40,
    forest: false,
    weights: heavy,
  }),
  'hotspot-packed': goldenCase(PLANE, buildHotspot, { bytes: 1024 }),
  'hotspot-packed-strata': goldenCase(['n', 'stray', 'huge'], buildHotspot, {
    bytes: 1024,
    weights: heavy,
  }),
  'hotspot-empty': empty(PLANE, buildHotspot),
  'compact-plane': goldenCase(PLANE, buildCompact, { bytes: 1024 }),
  'compact-heavy': goldenCase(['n', 'day'], buildCompact, { bytes: 1024, weights: heavy }),
  'compact-wide': goldenCase(Object.keys(COLUMNS), buildCompact, { bytes: 4096 }),
  'compact-tiny': goldenCase(['x', 'huge'], buildCompact, { bytes: 64, approximate: true }),
  'compact-strays': goldenCase(['stray', 'x', 'huge'], buildCompact, {
    bytes: 1024,
    float32: [false, true, false],
    rounded: [false, false, true],
  }),
  'compact-empty': empty(PLANE, buildCompact),
  'stholes-buckets': goldenCase(PLANE, taught(createSTHoles), { buckets: 30 }),
  'stholes-bytes': goldenCase(['n', 'day', 'at'], taught(createSTHoles), { bytes: 1024 }),
  'stholes-empty': empty(PLANE, (_, options) => createSTHoles(options)),
  'bqhist-auto': goldenCase(PLANE, taught(createBQHist), {
    buckets: 30,
    density: 'added',
    kernel: 'auto',
  }),
  'bqhist-tilted': goldenCase(['x', 'n', 'day'], taught(createBQHist), { bytes: 512 }),
  'bqhist-blended': goldenCase(PLANE, taught(createBQHist), {
    buckets: 30,
    density: 'blended',
    kernel: 'auto',
    merge: 'weighted-gap',
  }),
  'bqhist-paper': goldenCase(PLANE, taught(createBQHist), {
    buckets: 30,
    density: 'paper',
    kernel: 'quadratic',
  }),
  ...Object.fromEntries(
    ['linear', 'polynomial', 'exponential'].map((kernel) => [
      `bqhist-${kernel}`,
      goldenCase(PLANE, taught(createBQHist), {
        ...PARAMETRIC,
        density: 'added',
        kernel,
        degree: 3,
        merge: 'gap',
      }),
    ]),
  ),
  'maxent-cold': goldenCase(PLANE, maxEnt, { bytes: 2048 }),
  'maxent-prior': goldenCase(['x', 'n', 'day'], maxEnt, { bytes: 4096, hasPrior: true }),
  'maxent-wide': goldenCase(['x', 'größe €', 'n', 'day', 'at'], maxEnt, { bytes: 4096 }),
  'shapes-flat': shapesCase((row) => 1 + (row % 4) / 4, { bytes: 1024 }),
  'shapes-wrapped': shapesCase(mixedSize, { bytes: 1024, wrap: true }, ACROSS_THE_ANTIMERIDIAN),
  combined: goldenCase(PLANE, halves, { bytes: 512 }),
};
