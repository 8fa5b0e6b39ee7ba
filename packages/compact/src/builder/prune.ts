import { SLOPE_COST, type Draft } from './draft.js';

/** A slope stands in for a few moves at most, however steep the cell is. This is their bits. */
const MOST_SAVED = 20;

/** Keeps the subtree whose gain most exceeds the price of its bits. `profits` is work space. */
function prune(draft: Draft, price: number, profits: Float64Array): void {
  const { dimensions, slopeGains, lower, upper, gain, cost, isBranch } = draft;
  draft.price = price;
  for (let node = draft.length - 1; node > 0; node--) {
    let asLeaf = 0;
    for (let at = node * dimensions; at < (node + 1) * dimensions; at++) {
      asLeaf += Math.min(Math.max(slopeGains[at] - price * SLOPE_COST, 0), price * MOST_SAVED);
    }
    const below = profits[lower[node]] + profits[upper[node]];
    const asBranch = lower[node] + upper[node] > 0 ? gain[node] - price * cost[node] + below : 0;
    isBranch[node] = +(asBranch > asLeaf);
    profits[node] = Math.max(asBranch, asLeaf);
  }
}

/** Prices are searched by their logarithms, between these. At the dearest, the root is a leaf. */
const CHEAPEST = -100;
const DEAREST = 120;

/** A size this close to the budget will do. */
const SLACK = 0.001;
/** The steps that are guessed, before the search falls back on halving. */
const GUESSES = 8;

/** Prunes at the lowest price, or nearly, at which the trees' size is within `budget`. */
export function pruneToFit(drafts: readonly Draft[], budget: number, measure: () => number): void {
  const profits = new Float64Array(Math.max(0, ...drafts.map(({ length }) => length)));
  const pruneAll = (exponent: number): void => {
    for (const draft of drafts) prune(draft, 2 ** exponent, profits);
  };
  const guess = Math.max(0, ...drafts.map(({ price }) => price));
  let [low, high] = [CHEAPEST, DEAREST];
  let exponent = Math.min(Math.max(Math.log2(guess), low), high);
  for (let step = 0; high - low > 0.001; step++) {
    pruneAll(exponent);
    const size = measure();
    if (size > budget) low = exponent;
    else if (size >= (1 - SLACK) * budget) return;
    else high = exponent;
    // Four times the price gives about half the size.
    exponent += 2 * Math.log2(size / ((1 - SLACK / 2) * budget));
    if (step >= GUESSES || !(low < exponent && exponent < high)) exponent = (low + high) / 2;
  }
  pruneAll(high);
}
