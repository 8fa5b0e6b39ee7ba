import {
  createBQHist,
  createMaxEnt,
  createRunner,
  createSTHoles,
  loadBQHist,
  loadMaxEnt,
  loadSTHoles,
} from '@rangecast/adaptive';

export async function run(): Promise<number[]> {
  const table = { domain: { min: [0], max: [100] }, rows: 1000 };
  const box = { min: [0], max: [10] };

  const stholes = createSTHoles(table);
  stholes.learn(box, [[1, 2, 3, 5, 8]]);

  const bqhist = createBQHist(table);
  const runner = createRunner(bqhist, {
    execute: async () => [2, 3, 5, 7],
    rowsOf: (result) => [result],
  });
  await runner.submit(box);

  const maxent = createMaxEnt(table);
  maxent.learn(box, 700);

  return [
    loadSTHoles(stholes.toBytes()).count(box),
    loadBQHist(bqhist.toBytes()).count(box),
    loadMaxEnt(maxent.toBytes()).count(box),
  ];
}

// @ts-expect-error There is no such kernel.
export const misuse = () => createBQHist({ kernel: 'cubic' });
