import {
  buildBaseline,
  buildExactIndex,
  evaluate,
  groundTruth,
  uniformWorkload,
} from '@rangecast/evaluation';

export async function run(): Promise<number[]> {
  const x = Array.from({ length: 900 }, (_, i) => i % 30);
  const y = Array.from({ length: 900 }, (_, i) => Math.floor(i / 30));
  const truth = groundTruth([x, y], uniformWorkload([x, y], { size: 50, seed: 1 }));
  // The budget holds every row, so the sample is exact.
  const sample = await evaluate(() => buildBaseline('sample', [x, y], { bytes: 65_536 }), truth);
  return [buildExactIndex([x, y]).count({ min: [0, 0], max: [9, 19] }), sample.qError.p95];
}

// @ts-expect-error There is no such baseline.
export const misuse = () => buildBaseline('oracle', []);
