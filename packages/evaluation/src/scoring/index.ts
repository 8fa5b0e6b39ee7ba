export { accuracyOf, type Accuracy, type QErrors } from './accuracy.js';
export type { Counter } from './answers.js';
export { buildExactIndex, type ExactIndex } from './exact-index.js';
export {
  focusedWorkload,
  uniformWorkload,
  type UniformWorkloadOptions,
  type WorkloadOptions,
} from './workloads.js';
export { evaluate, type EvaluateOptions, type Evaluation } from './evaluate.js';
export { groundTruth, type GroundTruth } from './ground-truth.js';
