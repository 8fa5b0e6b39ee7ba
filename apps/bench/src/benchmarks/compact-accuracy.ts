import { buildCompact, loadCompact } from '@rangecast/compact';
import type { Estimator } from '@rangecast/core';
import { BASELINES, buildBaseline, focusedWorkload, uniformWorkload } from '@rangecast/evaluation';
import type { Box } from '@rangecast/geometry';
import { fit, METHODS, suits } from '@rangecast/methods/internal';
import { quantile } from 'simple-statistics';
import { CREDITS, POINT_SETS } from '../data/real.js';
import { figure, size, table, whole } from '../format.js';
import { countScorer } from '../measure/count-error.js';
import { footprint } from '../measure/memory.js';
import { sourceOf, TRAINING_SEED, withKinds } from '../training.js';

const BUDGETS = [1024, 4096, 16_384];
/** A small table's error comes from a few queries, so it takes many to rank close methods. */
const QUERIES = 20_000;
const TRAINING_QUERIES = 1000;

type Build = (bytes: number) => Estimator | Promise<Estimator>;

/** Every other method in `compare` but MaxEnt, as a function of the budget. */
function rivalsOf(columns: Float64Array[]): [string, Build][] {
  const queries = focusedWorkload(columns, { size: TRAINING_QUERIES, seed: TRAINING_SEED });
  const data = { table: withKinds(columns), source: sourceOf(columns), queries };
  return [...METHODS, ...BASELINES]
    .filter((method) => suits(method, columns.length))
    .filter(({ name }) => name !== 'compact' && name !== 'maxent')
    .map((method) => [
      method.name,
      (bytes) =>
        'input' in method
          ? fit(method, data, { bytes })
          : buildBaseline(method.name, columns, { bytes }),
    ]);
}

export async function errorByBytes(): Promise<string[]> {
  const results: string[][] = [];
  for (const [name, read] of Object.entries(POINT_SETS)) {
    const columns = read();
    const [focused, uniform] = [focusedWorkload, uniformWorkload].map((draw) =>
      countScorer(columns, draw(columns, { size: QUERIES })),
    );
    const rivals = rivalsOf(columns);
    for (const bytes of BUDGETS) {
      const histogram = buildCompact(columns, { bytes });
      let best = { rival: '', error: Infinity };
      for (const [rival, build] of rivals) {
        const error = focused(await build(bytes));
        if (error < best.error) best = { rival, error };
      }
      results.push([
        name,
        size(bytes),
        figure(focused(histogram)),
        `${figure(best.error)} (${best.rival})`,
        figure(uniform(histogram)),
        size(footprint(() => loadCompact(histogram.toBytes()))),
      ]);
    }
  }
  return [
    `Mean relative error of ${whole(QUERIES)} queries, and the size in memory once loaded.`,
    table(['Data', 'Stored', 'Focused', 'Best other method', 'Uniform', 'In memory'], results),
    CREDITS,
  ];
}

const SAMPLE = 500;

export function steering(): string[] {
  const results = Object.entries(POINT_SETS).map(([name, read]) => {
    const columns = read();
    const focused = focusedWorkload(columns, { size: 25_000 });
    const centre = ({ min, max }: Box): number => min[0] + max[0];
    const tenth = quantile(focused.map(centre), 0.1);
    const workloads = [
      focused.filter((box) => centre(box) <= tenth),
      uniformWorkload(columns, { size: 2500 }),
      focused.slice(0, 2500),
    ];
    const plain = buildCompact(columns);
    const cells = workloads.map((boxes) => {
      const score = countScorer(columns, boxes.slice(SAMPLE));
      const steered = buildCompact(columns, { queries: boxes.slice(0, SAMPLE) });
      return `${(score(steered) / score(plain)).toFixed(2)}x`;
    });
    return [name, ...cells];
  });
  return [
    `Mean relative error at 4 KB with a sample of ${SAMPLE} queries, over that without, on about ` +
      '2,000 others of the same workload. One region is the lowest tenth of the first column.',
    table(['Data', 'Focused on one region', 'Uniform', 'Focused'], results),
  ];
}
