import { describeContract } from '@rangecast/contract';
import { combine, loadCombined } from '@rangecast/core';
import { buildHotspot, loadHotspot } from '../src/index.js';

const forest = {
  dimensions: [2, 3],
  budgets: [{ buckets: 6 }, { buckets: 40 }, { bytes: 300 }],
  guaranteesBounds: true,
  learning: 'static',
  build: buildHotspot,
  load: loadHotspot,
};

describeContract('hotspot forest', forest);

describeContract('hotspot tree', {
  ...forest,
  build: (columns, options) => buildHotspot(columns, { ...options, forest: false }),
});

describeContract("the paper's forest", {
  ...forest,
  dimensions: [2],
  budgets: [{ buckets: 40 }],
  build: (columns, options) => buildHotspot(columns, { ...options, paper: true, minDensity: 1.5 }),
});

describeContract('two partitions combined', {
  ...forest,
  dimensions: [2],
  budgets: [{ buckets: 6 }, { buckets: 40 }],
  lacks: { bytesBudget: 'each part has its own budget' },
  build(columns, options) {
    const partition = (start, end) => {
      const rowsOf = (array) => array && Array.from(array).slice(start, end);
      return buildHotspot(columns.map(rowsOf), { ...options, weights: rowsOf(options.weights) });
    };
    const middle = Math.floor(columns[0].length / 2);
    return combine([partition(0, middle), partition(middle)]);
  },
  load: (bytes) => loadCombined(bytes, loadHotspot),
});
