export { buildTableBaseline, type TableBaselineOptions } from './baselines.js';
export { tableTruth } from './truth.js';
export { conjunctiveWorkload, panelWorkload, type TableWorkloadOptions } from './workloads.js';
