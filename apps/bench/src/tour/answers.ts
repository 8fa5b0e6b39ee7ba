import { table, whole } from '../format.js';

export interface Answer {
  readonly query: string;
  readonly estimate: number;
  readonly truth: number;
  readonly low: number;
  readonly high: number;
}

/** Sets estimates beside the true counts. `heading` says what kind of query they answer. */
export function answerTable(heading: string, answers: readonly Answer[]): string {
  const rows = answers.map(({ query, estimate, truth, low, high }) => {
    const error = `${((100 * Math.abs(estimate - truth)) / truth).toFixed(1)}%`;
    return [query, whole(estimate), whole(truth), error, `${whole(low)} to ${whole(high)}`];
  });
  return table([heading, 'Estimate', 'True count', 'Error', 'Guaranteed bounds'], rows);
}
