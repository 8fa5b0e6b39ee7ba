import { buildCompact } from '@rangecast/compact';
import { buildBaseline, focusedWorkload, uniformWorkload } from '@rangecast/evaluation';
import { buildHotspot } from '@rangecast/hotspot';
import { cities, CREDITS, POINT_SETS } from '../data/real.js';
import { figure, size, table, whole } from '../format.js';
import { accuracyScorer } from '../measure/count-error.js';
import { buildBenchmarks, countTable } from './speed.js';

function count(): string[] {
  const columns = cities();
  const queries = focusedWorkload(columns);
  return [
    `${whole(queries.length)} focused queries on the cities, 500 buckets.`,
    countTable({ 'Hotspot `count`': buildHotspot(columns) }, columns, queries),
  ];
}

function accuracyOnRealData(): string[] {
  const results = Object.entries(POINT_SETS).flatMap(([name, read]) => {
    const columns = read();
    const scorers = [focusedWorkload, uniformWorkload].map((draw) =>
      accuracyScorer(columns, draw(columns)),
    );
    const [forest, tree] = [true, false].map((forest) =>
      buildHotspot(columns, { buckets: 500, forest }),
    );
    const compact = buildCompact(columns, { bytes: forest.toBytes().length });
    return Object.entries({ forest, 'one tree': tree, compact }).map(([method, each]) => {
      const errors = scorers
        .map((score) => score(each))
        .map(({ relativeError, qError }) => `${figure(relativeError)} (${figure(qError.p95)})`);
      return [name, whole(each.rows), method, size(each.toBytes().length), ...errors];
    });
  });
  return [
    'Mean relative error (95th-percentile q-error) against exact counts, at 500 buckets or their bytes.',
    table(['Data', 'Rows', 'Method', 'Size', 'Focused', 'Uniform'], results),
    CREDITS,
  ];
}

function accuracyInBytes(): string[] {
  const budget = { bytes: 4096 };
  const results = Object.entries(POINT_SETS).map(([name, read]) => {
    const columns = read();
    const score = accuracyScorer(columns, focusedWorkload(columns));
    const packed = buildHotspot(columns, budget);
    const histograms = [
      packed,
      buildBaseline('minskew', columns, budget),
      buildCompact(columns, budget),
    ];
    const errors = histograms.map((each) => figure(score(each).relativeError));
    return [name, whole(packed.buckets().length), ...errors];
  });
  return [
    'Mean relative error of focused queries, in 4 KB.',
    table(['Data', "Hotspot's buckets", 'Hotspot', 'MinSkew', 'Compact'], results),
  ];
}

export const hotspot = {
  ...buildBenchmarks('hotspot', 'kdbush', {
    inputs: ['Clustered, 2-D', 'Clustered, 3-D'],
    setUp: '500 buckets. kdbush indexes the first two columns.',
  }),
  'hotspot/count': count,
  'hotspot/accuracy': accuracyOnRealData,
  'hotspot/packed': accuracyInBytes,
};
