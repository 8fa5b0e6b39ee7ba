import { BQHIST } from './bqhist/paper.js';
import type { Paper, SeededReading, Trial } from './experiment.js';
import { MINHERR } from './minherr.js';
import { STHISTOGRAM } from './sthistogram.js';

export const PAPERS: readonly Paper[] = [BQHIST, STHISTOGRAM, MINHERR];

/** The readings of a paper's experiments, by their ids. */
export type Results = Partial<Record<string, SeededReading[]>>;

export interface RunOptions {
  readonly seeds: number;
  /** The share of the rows, queries and buckets to use. */
  readonly scale?: number;
  /** Called before each experiment of each seed. */
  readonly onStep?: (step: string) => void;
}

/** Runs each of a paper's experiments once for each seed from 1 up. */
export function runExperiments(
  { name, experiments }: Paper,
  { seeds, scale = 1, onStep }: RunOptions,
): Results {
  const results: Results = {};
  const scaled = (count: number): number => Math.ceil(count * scale);
  for (let seed = 1; seed <= seeds; seed++) {
    const trial: Trial = { seed, scaled };
    for (const experiment of experiments) {
      onStep?.(`${name}. Seed ${seed} of ${seeds}. ${experiment.title}`);
      const readings = (results[experiment.id] ??= []);
      for (const reading of experiment.measure(trial)) readings.push({ ...reading, seed });
    }
  }
  return results;
}
