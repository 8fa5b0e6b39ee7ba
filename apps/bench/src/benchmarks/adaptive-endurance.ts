import { createBQHist, createSTHoles, type STHoles } from '@rangecast/adaptive';
import { buildExactIndex } from '@rangecast/evaluation';
import { loadHistogram, uniformStart } from '@rangecast/methods/internal';
import { awkwardWorkload } from '../data/awkward.js';
import { clustered } from '../data/clustered.js';
import { duration, table, whole } from '../format.js';
import { retainedBytes } from '../measure/memory.js';
import { elapsed } from '../measure/time.js';
import { BUCKETS, sourceOf } from '../training.js';

const ROWS = 10_000;
const CHECKPOINTS = [1000, 10_000, 25_000, 50_000, 75_000, 100_000];

function endure(name: string, histogram: STHoles, columns: Float64Array[]): string[][] {
  const queries = awkwardWorkload(columns);
  const exact = buildExactIndex(columns);
  return CHECKPOINTS.map((checkpoint, at) => {
    const length = checkpoint - (at > 0 ? CHECKPOINTS[at - 1] : 0);
    let time = 0;
    for (let i = 0; i < length; i++) {
      const box = queries.next().value;
      const rows = exact.select(box);
      time += elapsed(() => histogram.learn(box, rows));
    }
    // Loading checks the tree: children inside their parents, and siblings disjoint.
    const bytes = histogram.toBytes();
    const buckets = loadHistogram(bytes).buckets().length;
    const figures = [checkpoint, buckets, histogram.rows, bytes.length].map(whole);
    return [name, ...figures, `${whole(retainedBytes() / 1024)} KB`, duration(time / length)];
  });
}

export function endurance(): string[] {
  const columns = clustered(ROWS, 2);
  const start = uniformStart(sourceOf(columns));
  return [
    `Random queries on ${whole(ROWS)} clustered points, at ${BUCKETS} buckets. A tenth each are of ` +
      'zero width, repeated, nested in the one before, and partly or wholly outside the domain. ' +
      "Memory is the whole process's heap and array buffers, after a forced collection.",
    table(
      ['Method', 'Queries', 'Buckets', 'Total rows', 'Stored bytes', 'Memory', 'Time to learn'],
      [
        ...endure('STHoles', createSTHoles(start), columns),
        ...endure('BQHist', createBQHist(start), columns),
      ],
    ),
  ];
}
