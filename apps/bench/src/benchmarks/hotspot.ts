import { buildCompact } from '@rangecast/compact';
import type { Estimator } from '@rangecast/core';
import { accuracyOf, focusedWorkload, groundTruth, uniformWorkload } from '@rangecast/evaluation';
import type { Box } from '@rangecast/geometry';
import { buildHotspot, loadHotspot } from '@rangecast/hotspot';
import { BUILDERS } from '../builders.js';
import { cities, CREDITS, POINT_SETS } from '../data/real.js';
import { figure, size, table, whole } from '../format.js';
import { BUILD_ROWS, buildTable, countTable, PEAK_MEMORY, scalingTable } from './speed.js';

const INPUTS = ['Clustered, 2-D', 'Clustered, 3-D'] as const;

function build(): string[] {
  return [
    `${whole(BUILD_ROWS)} points, 500 buckets. kdbush indexes the first two columns. ${PEAK_MEMORY}`,
    buildTable('hotspot', 'kdbush', INPUTS),
  ];
}

function scaling(): string[] {
  return [
    'Build time for 500 buckets, with the ratio to a tenth of the rows.',
    scalingTable('hotspot', INPUTS),
  ];
}

function countAll(estimator: Estimator, queries: readonly Box[]): number {
  let total = 0;
  for (let i = 0; i < queries.length; i++) total += estimator.count(queries[i]);
  return total;
}

function count(): string[] {
  const columns = cities();
  const queries = focusedWorkload(columns);
  const histogram = BUILDERS.hotspot(columns);
  const tasks = { 'Hotspot `count`': () => countAll(histogram, queries) };
  return [
    `${whole(queries.length)} focused queries on the cities, 500 buckets.`,
    countTable(tasks, columns, queries, () => loadHotspot(histogram.toBytes())),
  ];
}

function accuracyOnRealData(): string[] {
  const results = Object.entries(POINT_SETS).flatMap(([name, read]) => {
    const columns = read();
    const [focused, uniform] = [focusedWorkload, uniformWorkload].map((draw) => {
      const { queries, truths } = groundTruth(columns, draw(columns));
      return (estimator: Estimator): string => {
        const estimates = queries.map((box) => estimator.count(box));
        const { relativeError, qError } = accuracyOf(estimates, truths);
        return `${figure(relativeError)} (${figure(qError.p95)})`;
      };
    });
    const [forest, tree] = [true, false].map((forest) =>
      buildHotspot(columns, { buckets: 500, forest }),
    );
    const compact = buildCompact(columns, { bytes: forest.toBytes().length });
    return Object.entries({ forest, 'one tree': tree, compact }).map(([method, each]) => {
      const stored = size(each.toBytes().length);
      return [name, whole(each.rows), method, stored, focused(each), uniform(each)];
    });
  });
  return [
    'Mean relative error (95th-percentile q-error) against exact counts, at 500 buckets or their bytes.',
    table(['Data', 'Rows', 'Method', 'Size', 'Focused', 'Uniform'], results),
    CREDITS,
  ];
}

/** Each benchmark returns its paragraphs of Markdown. */
export const hotspot = {
  'hotspot/build': build,
  'hotspot/scaling': scaling,
  'hotspot/count': count,
  'hotspot/accuracy': accuracyOnRealData,
};
