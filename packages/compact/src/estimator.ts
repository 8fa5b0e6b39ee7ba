import type { Box } from '@rangecast/core';
import { invalidOption, locate, type Axis, type Summary } from '@rangecast/core/internal';
import type { CompactEstimator } from './compact.js';
import type { Counter } from './counter.js';

export function createEstimator(
  summary: Summary,
  axes: readonly Axis[],
  counter: Counter,
  stored: Uint8Array,
): CompactEstimator {
  const { range, estimate } = counter;
  const bytes = new Uint8Array(stored);
  const dimensions = axes.length;
  const ask = (box: Box): void => {
    if (locate(box, axes, range)) counter.measure();
    else estimate[0] = 0;
  };
  const count = (box: Box): number => {
    ask(box);
    return estimate[0];
  };

  return {
    kind: 'compact',
    ...summary,
    dimensions,
    count,
    selectivity: (box) => count(box) / (summary.rows + summary.skippedRows || 1),
    bounds(box) {
      const bounds = locate(box, axes, range) ? counter.bounds() : { low: 0, high: 0 };
      return summary.approximate ? undefined : bounds;
    },
    countAll(boxes, into = new Float64Array(boxes.length / dimensions / 2)) {
      const length = 2 * dimensions * into.length;
      if (boxes.length !== length) throw invalidOption('boxes.length', boxes.length, `${length}`);
      const box = { min: [] as number[], max: [] as number[] };
      for (let i = 0; i < into.length; i++) {
        for (let d = 0; d < dimensions; d++) {
          box.min[d] = boxes[2 * i * dimensions + d];
          box.max[d] = boxes[2 * i * dimensions + dimensions + d];
        }
        into[i] = count(box);
      }
      return into;
    },
    toBytes: () => bytes.slice(),
  };
}
