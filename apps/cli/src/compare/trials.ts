import { RangecastError } from '@rangecast/core';
import { evaluate, type Counter, type GroundTruth } from '@rangecast/evaluation';
import { tell, withProgress } from '../terminal.js';
import type { Refusal, Result } from './comparison.js';
import { retainedBytes } from './memory.js';

export interface Entrant<Query> extends Pick<Result, 'method' | 'family'> {
  readonly build: (onProgress?: (done: number) => void) => Counter<Query> | Promise<Counter<Query>>;
}

export function checkHasRows(path: string, rows: number): void {
  if (rows > 0) return;
  throw new RangecastError('INVALID_COLUMNS', `${path} has no rows to compare estimators on.`);
}

/** Builds and scores the estimators one at a time. One that is refused does not stop the rest. */
export async function tryEach<Query>(
  entrants: readonly Entrant<Query>[],
  truth: GroundTruth<Query>,
): Promise<{ results: Result[]; leftOut: Refusal[] }> {
  const results: Result[] = [];
  const leftOut: Refusal[] = [];
  for (const [at, { build, ...label }] of entrants.entries()) {
    tell(`Trying ${label.method} (${at + 1} of ${entrants.length})`);
    try {
      const evaluation = await withProgress('Building', (onProgress) =>
        evaluate(() => build(onProgress), truth, { retainedBytes }),
      );
      results.push({ ...label, ...evaluation });
    } catch (error) {
      if (!(error instanceof RangecastError)) throw error;
      leftOut.push({ ...label, reason: error.message });
    }
  }
  return { results, leftOut };
}
