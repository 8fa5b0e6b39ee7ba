import type { Box } from '@rangecast/core';
import { invalidOption, locate, type Summary } from '@rangecast/core/internal';
import type { CompactEstimator } from './compact.js';
import type { Payload } from './format/read-payload.js';
import { Sum } from './tree.js';

export function createEstimator(
  summary: Summary,
  [axes, tree]: Payload,
  stored: Uint8Array,
): CompactEstimator {
  const { range, sums } = tree;
  const bytes = new Uint8Array(stored);
  const dimensions = axes.length;
  const ask = (box: Box): void => {
    if (locate(box, axes, range)) tree.measure();
    else sums.fill(0);
  };
  const count = (box: Box): number => {
    ask(box);
    return sums[Sum.Estimated];
  };

  return {
    kind: 'compact',
    ...summary,
    dimensions,
    count,
    selectivity: (box) => count(box) / (summary.rows + summary.skippedRows || 1),
    bounds(box) {
      ask(box);
      if (summary.approximate) return undefined;
      return { low: sums[Sum.Covered], high: sums[Sum.Covered] + sums[Sum.Cut] };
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
