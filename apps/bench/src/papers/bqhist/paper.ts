import { whole } from '../../format.js';
import type { Paper } from '../experiment.js';
import { ROWS } from '../tables.js';
import { accuracy, kernels } from './accuracy.js';
import { candidates, convergence, shifting } from './convergence.js';
import { BUCKETS, BUFFER } from './learning.js';
import { updates } from './updates.js';

export const BQHIST: Paper = {
  name: 'BQHist',
  setUp: `Luo, Zhou, Zhang, Shen and Li, "Selectivity Estimation by Batch-Query based Histogram and
    Parametric Method" (2007), and its fuller version of 2009. A claim has a year if only one makes it.

    The zip codes of the contiguous US stand in for the papers' Queensland ecosystems. The bells have
    ${whole(ROWS)} rows, not 1.6 million. A query's size is its share of the space, as in 2009. The
    papers give no number of buckets; here there are ${BUCKETS}, from a uniform start. The error is
    the mean absolute error, over that of taking the data as uniform.

    STHoles runs queries as they come. Unless a test says otherwise, BQHist has a buffer of ${BUFFER}
    and k = 5. "Paper" is BQHist as the papers have it: their order, their gap merges, and their φ with
    the polynomial kernel of degree 2. They give no cover threshold; here it is 0.5. "Paper's order" is
    their scheduler with STHoles' histogram.`,
  changes: `"Ours" is [BQHist with its defaults](../adaptive.md#bqhist). The scheduler discounts a query
    that repeats those it has run. Buckets merge by STHoles' penalty. A hole's density takes the place of
    the root's near it, and each bucket keeps its count. Each bucket also has a tilt that is fitted to
    its rows, which takes 4 more bits for each column.`,
  experiments: [accuracy, kernels, shifting, convergence, candidates, updates],
};
