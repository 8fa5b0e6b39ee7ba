// The scores of each method, as one line of the chart and one row of the table.
import type { Family } from '@rangecast/methods/internal';
import type { Score } from '../worker/compare.js';

/** The style sheet has this many `--series` colours. */
const COLOURS = 12;
const SYMBOLS = ['circle', 'square', 'triangle', 'diamond', 'star', 'cross', 'wye'] as const;

export interface Series {
  readonly method: string;
  readonly family: Family;
  readonly colour: string;
  /** No two of Rangecast's methods share one, nor do two baselines, whose marks are hollow. */
  readonly symbol: (typeof SYMBOLS)[number];
  /** From the least budget, as far as they have come. */
  readonly scores: readonly Score[];
}

/** The greatest budget decides, and then each lesser one. A refusal comes after any error. */
function byError(a: Series, b: Series): number {
  for (let at = Math.max(a.scores.length, b.scores.length) - 1; at >= 0; at--) {
    const [first, second] = [a, b].map(({ scores }) => scores.at(at)?.error ?? Infinity);
    if (first !== second) return first - second;
  }
  return 0;
}

/** The best first. A method keeps its colour and its mark as more scores come. */
export function ranked(scores: readonly Score[]): Series[] {
  const methods = [...new Map(scores.map(({ method, family }) => [method, family]))];
  const series = methods.map(([method, family], at): Series => {
    const alike = methods
      .slice(0, at)
      .filter(([, other]) => (other === 'baseline') === (family === 'baseline'));
    return {
      method,
      family,
      colour: `var(--series-${at % COLOURS})`,
      symbol: SYMBOLS[alike.length % SYMBOLS.length],
      scores: scores.filter((score) => score.method === method),
    };
  });
  return series.sort(byError);
}
