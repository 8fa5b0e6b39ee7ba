import { checkChoice, checkOptionNames, checkType, invalidOption } from '@rangecast/core/internal';
import type { ResultRows, STHoles } from '../stholes.js';
import { checkSize, readSettings, SCHEDULER_OPTIONS, type Settings } from './checks.js';
import type { RunnerOptions } from './runner.js';

/** A runner's options, checked and with their defaults. */
export type RunnerSettings<Result> = Settings & Required<Omit<RunnerOptions<Result>, 'domain'>>;

export function readRunnerSettings<Result>(
  histogram: STHoles,
  options: RunnerOptions<Result>,
): RunnerSettings<Result> {
  // MaxEnt has a `learn` too, but it takes a count.
  if (typeof (histogram as Partial<STHoles> | undefined)?.beginFeedback !== 'function') {
    throw invalidOption(
      'The histogram',
      histogram,
      'one that learns from rows, as from createBQHist',
    );
  }
  checkOptionNames(options, ['execute', 'rowsOf', 'concurrency', 'order', ...SCHEDULER_OPTIONS]);
  const { execute, concurrency = 1, order = 'hottest' } = options;
  const { rowsOf = (result) => result as ResultRows } = options;
  if (typeof execute !== 'function') {
    throw invalidOption('execute', execute, 'a function that runs a query');
  }
  checkType('rowsOf', rowsOf, 'function');
  checkSize('concurrency', concurrency, 1);
  checkChoice('order', order, ['hottest', 'arrival']);

  const { domain = histogram.buckets().at(0) } = options;
  const settings = readSettings({ ...options, domain }, histogram.dimensions);
  return { ...settings, execute, rowsOf, concurrency, order };
}
