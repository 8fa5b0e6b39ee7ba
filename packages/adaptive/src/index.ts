export { createBQHist, createSTHoles } from './create.js';
export { loadBQHist, loadSTHoles } from './histogram.js';
export { createMaxEnt } from './maxent/create.js';
export { loadMaxEnt } from './maxent/histogram.js';
export type { CountedBox, MaxEnt, MaxEntOptions } from './maxent/maxent.js';
export type { BQHistOptions, Density, Kernel, MergeRule, STHolesOptions } from './options.js';
export { createRunner } from './scheduling/query-runner.js';
export { createScheduler } from './scheduling/query-scheduler.js';
export {
  RefusedResultError,
  type Outcome,
  type QueryContext,
  type Runner,
  type RunnerOptions,
  type SubmitOptions,
} from './scheduling/runner.js';
export type {
  ScheduledQuery,
  Scheduler,
  SchedulerOptions,
  WaitOptions,
} from './scheduling/scheduler.js';
export type { Signal } from './scheduling/signals.js';
export type { Feedback, ResultOptions, ResultRows, STHoles } from './stholes.js';
