import { createSTHoles } from '@rangecast/adaptive';
import { check } from 'prettier';
import { beforeAll, describe, expect, test } from 'vitest';
import { ours, scorerOf, STHOLES } from '../src/papers/bqhist/learning.js';
import { ABSOLUTE, against, widestGap } from '../src/papers/experiment.js';
import { plainGrid } from '../src/papers/plain-grid.js';
import { outcomesOf, unexplained } from '../src/papers/report/outcome.js';
import { reportOf } from '../src/papers/report/page.js';
import { PAPERS, runExperiments } from '../src/papers/run.js';
import { indexed } from '../src/papers/tables.js';
import { judge } from '../src/papers/verdict.js';

/** Readings in which `ours` has these ratios to `theirs`: a list for each case, one for each seed. */
const readingsOf = (cases) =>
  cases.flatMap((ratios, at) =>
    ratios.flatMap((ratio, seed) => [
      { case: `case ${at}`, seed, method: 'ours', error: ratio * (seed + 1) },
      { case: `case ${at}`, seed, method: 'theirs', error: seed + 1 },
    ]),
  );
const claimOf = (expects) => ({
  says: 'Ours is better',
  expects,
  ratio: against('ours', ['theirs']),
});
const steady = (ratio) => Array(5).fill(ratio);

describe('the verdict rule', () => {
  test.each([
    ['lower', steady(0.97), 'holds'],
    ['lower', steady(0.99), 'fails'],
    ['lower', [0.5, 0.5, 0.5, 0.5, 1.1], 'holds'],
    ['lower', [0.1, 0.1, 0.1, 1.1, 1.1], 'fails'],
    ['lower', [0.9, 0.9, 0.9, 0.9, 3], 'fails'],
    [{ atMost: 0.7 }, steady(0.69), 'holds'],
    [{ atMost: 0.7 }, steady(0.71), 'leans'],
    [{ atMost: 0.7 }, steady(1.2), 'fails'],
    ['alike', steady(1.09), 'holds'],
    ['alike', steady(1.11), 'fails'],
    ['alike', steady(0.9), 'fails'],
  ])('expecting %j, a case with %j %s', (expects, ratios, standing) => {
    expect(judge(claimOf(expects), readingsOf([ratios])).cases[0].standing).toBe(standing);
  });

  test.each([
    [[0.5, 0.6], 'reproduced'],
    [[0.5, 0.8], 'partly'],
    [[0.8, 1.5], 'partly'],
    [[0.1, 1.5, 1.5], 'not'],
  ])('cases of %j against 0.7 are marked %s', (ratios, verdict) => {
    expect(judge(claimOf({ atMost: 0.7 }), readingsOf(ratios.map(steady))).verdict).toBe(verdict);
  });

  test("a figure is the geometric mean of the claim's own cases", () => {
    const readings = readingsOf([
      [1, 4],
      [1 / 4, 16],
      [100, 100],
    ]);
    const { ratio } = judge({ ...claimOf('lower'), cases: ['case 0', 'case 1'] }, readings);
    expect([ratio.pooled, ...ratio.bySeed]).toEqual([2, 0.5, 8].map((n) => expect.closeTo(n, 9)));
  });

  test('a ratio is against the best rival, at the points chosen', () => {
    const curves = { a: [1, 4], b: [2, 32], c: [8, 2] };
    const readings = Object.entries(curves).flatMap(([method, errors]) =>
      errors.map((error, x) => ({ case: 'only', seed: 1, method, x, error })),
    );
    const pooled = (ratio) => judge({ expects: 'lower', ratio }, readings).ratio.pooled;
    expect(pooled(against('a', ['b', 'c']))).toBeCloseTo(2 / 4);
    expect(pooled(against('a', ['b', 'c'], { at: [1] }))).toBeCloseTo(4 / 2);
    expect(pooled(widestGap(['a', 'b', 'c']))).toBeCloseTo(8 / 2);
    expect(() => pooled(against('a', ['d']))).toThrow('no reading of d');
  });
});

describe("a paper's page", () => {
  const errors = { theirs: [4, 10], written: [8, 5], changed: [1, 20] };
  const readings = Object.entries(errors).map(([method, [error, absolute]]) => ({
    case: 'only',
    seed: 1,
    method,
    error,
    also: { [ABSOLUTE]: absolute },
  }));
  const [loses, wins] = ['written', 'changed'].map((method) => against(method, ['theirs']));
  const claims = [
    { says: 'Mended', ratio: loses, changed: wins, reason: 'It is too coarse.' },
    { says: 'Sound', ratio: wins, reason: 'This no longer applies.' },
    { says: 'Unsound', ratio: loses },
    { says: 'Spoilt', ratio: wins, changed: loses },
  ].map((claim) => ({ ...claim, expects: 'lower' }));
  const experiment = { id: 'test', title: 'Test', setUp: '', metric: 'Relative error', claims };
  const paper = { name: 'Paper', setUp: '', changes: 'Finer.', experiments: [experiment] };
  const outcomes = outcomesOf(paper, { test: readings });
  let page;
  beforeAll(async () => {
    page = (await reportOf(paper, outcomes)).get('experiments/paper.md').replace(/\s+/g, ' ');
  });

  test('judges and counts our changes apart', () => {
    expect(page).toContain(
      '| Mended | < 1 | 2.00 (2.00–2.00) | not | 0.250 (0.250–0.250) | reproduced |',
    );
    expect(page).toContain('the tally is 2 reproduced, 0 partly and 2 not');
    expect(page).toContain(
      'bear on 2 of them, and for those it is 1 reproduced, 0 partly and 1 not',
    );
  });

  test('gives the absolute error beside the relative', () => {
    expect(page).toContain('| Relative error | 2.00 not | 0.250 reproduced |');
    expect(page).toContain(`| ${ABSOLUTE} | 0.500 reproduced | 2.00 not |`);
  });

  test('wants a reason for each claim that falls short, and prints only those', () => {
    expect(unexplained(outcomes).map(({ claim }) => claim.says)).toEqual(['Unsound', 'Spoilt']);
    expect(page).toContain('**Claim 1.** It is too coarse.');
    expect(page).not.toContain('no longer applies');
  });
});

describe('learning', () => {
  const table = indexed([Float64Array.of(1, 2, 3, 9)], { min: [0], max: [10] });
  const range = (min, max) => ({ min: [min], max: [max] });

  test('the error is over that of uniformity', () => {
    const score = scorerOf(table, [range(0, 5), range(5, 10)]);
    expect(score(createSTHoles({ domain: table.domain, rows: 4 })).error).toBeCloseTo(1);
    // The truths are 3 and 1, and uniformity says 2 and 2.
    expect(score({ count: () => 0 }).error).toBe(2);
  });

  test('BQHist runs the hottest query that its buffer has seen', () => {
    const offered = [range(0, 1), range(2, 4), range(5, 10)];
    const firstOf = (learner) => learner.choose(table, offered, 1, { scaled: (count) => count });
    expect([STHOLES, ours({ buffer: 2 }), ours({ buffer: 3 })].flatMap(firstOf)).toEqual(offered);
  });
});

test('the plain grid is as fine as its buckets allow, and shrinks each cell to its points', () => {
  const table = indexed([Float64Array.of(0, 2, 10, 12, 100), Float64Array.of(0, 2, 0, 2, 100)]);
  const count = (buckets, right) =>
    plainGrid(table, buckets).count({ min: [0, 0], max: [right, 2] });
  // With two buckets, the first four points share a box 12 wide. With three, they are two pairs.
  expect([count(2, 3), count(3, 1), count(3, 9), count(3, 50)]).toEqual([1, 1, 2, 4]);
});

const TINY = { seeds: 1, scale: 0.01 };

describe.each(PAPERS)('$name at a tiny scale', (paper) => {
  const path = `experiments/${paper.name.toLowerCase()}.md`;
  let results, files, page;
  beforeAll(async () => {
    results = runExperiments(paper, TINY);
    files = await reportOf(paper, outcomesOf(paper, results));
    page = files.get(path);
  }, 120_000);

  test('gives every claim the verdict that the rule does', () => {
    const rows = page.match(/^\| \[\d+\].*/gm).map((row) => row.split(/ *\| */));
    expect(rows.map((cells) => [cells[2], cells[5]])).toEqual(
      paper.experiments.flatMap(({ id, claims }) =>
        claims.map((claim) => [claim.says, judge(claim, results[id]).verdict]),
      ),
    );
  });

  test('writes a clean page, and each plot that it shows', async () => {
    expect(await check(page, { parser: 'markdown', printWidth: 100 })).toBe(true);
    const shown = [...page.matchAll(/\]\((\S+\.svg)\)/g)].map(([, name]) => `experiments/${name}`);
    expect([...files.keys()]).toEqual([path, ...shown]);
    for (const text of files.values()) expect(text).not.toMatch(/NaN|undefined|∞/);
  });
});

test('a run repeats a seed exactly, and differs with the next', () => {
  const [first] = PAPERS[0].experiments;
  const errorsOf = (seeds) =>
    runExperiments({ experiments: [first] }, { ...TINY, seeds })[first.id].map(
      ({ error }) => error,
    );
  const [once, twice] = [1, 2].map(errorsOf);
  expect(twice.slice(0, once.length)).toEqual(once);
  expect(twice.slice(once.length)).not.toEqual(once);
});
