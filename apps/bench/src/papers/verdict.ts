import { mean } from 'simple-statistics';
import type { Claim, ErrorOf, Expectation, SeededReading } from './experiment.js';

// These thresholds are arbitrary, and the same for every claim.
const LEAD = 0.98;
const AGREEMENT = 0.8;
const LIKENESS = 1.1;

/** What `judge` does, for the page. */
export const RULE = `
Each claim is measured as a ratio: the error of the method that the paper favours, divided by the
error of its rival. So a ratio under 1 supports the claim. The ratio is measured in one or more cases,
such as data sets, and with several random seeds.

- A case **leans** the paper's way if its ratio is at most ${LEAD}, and is under 1 for at least
  ${100 * AGREEMENT}% of the seeds.
- A case **holds** if it leans, and also reaches the paper's figure where the paper gives one.
- If the claim is that two errors are alike, a case both leans and holds when they are within a factor
  of ${LIKENESS}.

The verdict on a claim is **reproduced** if every case holds, **partly** if at least half of the cases
lean, and otherwise **not**.`;

/** A figure from each seed, and their mean. */
export interface Figure {
  readonly pooled: number;
  readonly bySeed: readonly number[];
}

type Standing = 'holds' | 'leans' | 'fails';

export interface Finding {
  readonly claim: Claim;
  readonly cases: readonly { name: string; ratio: Figure; standing: Standing }[];
  /** The mean over the cases. */
  readonly ratio: Figure;
  readonly verdict: 'reproduced' | 'partly' | 'not';
}

/** Errors span powers of ten, so an ordinary mean would hear only from the largest. */
function logMean(values: readonly number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}

/** The values of one field, in the order in which they first come. */
export function distinct<Field extends keyof SeededReading>(
  readings: readonly SeededReading[],
  field: Field,
): SeededReading[Field][] {
  return [...new Set(readings.map((reading) => reading[field]))];
}

/** Works out a figure from the errors in one case. */
export function figureOf(
  readings: readonly SeededReading[],
  name: string,
  compute: Claim['ratio'],
): Figure {
  const bySeed = distinct(readings, 'seed').map((seed) => {
    const own = readings.filter((reading) => reading.seed === seed);
    return compute(errorsIn(own, name), name);
  });
  if (bySeed.some(Number.isNaN)) throw new Error(`A figure for ${name} is not a number.`);
  return { pooled: logMean(bySeed), bySeed };
}

function errorsIn(readings: readonly SeededReading[], ownCase: string): ErrorOf {
  return (method, { at, case: name = ownCase } = {}) => {
    const errors = readings
      .filter((reading) => reading.case === name && reading.method === method)
      .filter(({ x }) => at?.some((point) => point === x) ?? true)
      .map((reading) => reading.error);
    if (errors.length === 0) throw new Error(`There is no reading of ${method} in ${name}.`);
    return logMean(errors);
  };
}

export function judge(claim: Claim, readings: readonly SeededReading[]): Finding {
  const cases = (claim.cases ?? distinct(readings, 'case')).map((name) => {
    const ratio = figureOf(readings, name, claim.ratio);
    return { name, ratio, standing: standingOf(ratio, claim.expects) };
  });
  const ratios = cases.map(({ ratio }) => ratio);
  const ratio = {
    pooled: logMean(ratios.map(({ pooled }) => pooled)),
    bySeed: ratios[0].bySeed.map((_, at) => logMean(ratios.map(({ bySeed }) => bySeed[at]))),
  };
  return { claim, cases, ratio, verdict: verdictOf(cases.map(({ standing }) => standing)) };
}

function standingOf({ pooled, bySeed }: Figure, expects: Expectation): Standing {
  if (expects === 'alike') return Math.max(pooled, 1 / pooled) <= LIKENESS ? 'holds' : 'fails';
  const agreement = bySeed.filter((ratio) => ratio < 1).length / bySeed.length;
  if (pooled > LEAD || agreement < AGREEMENT) return 'fails';
  return expects === 'lower' || pooled <= expects.atMost ? 'holds' : 'leans';
}

function verdictOf(standings: readonly Standing[]): Finding['verdict'] {
  if (standings.every((standing) => standing === 'holds')) return 'reproduced';
  const failures = standings.filter((standing) => standing === 'fails').length;
  return failures <= standings.length / 2 ? 'partly' : 'not';
}
