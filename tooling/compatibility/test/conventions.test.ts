// Knowing one package is knowing them all: the same mistake gets the same code everywhere.
import * as adaptive from '@rangecast/adaptive';
import { buildCompact } from '@rangecast/compact';
import { loadCombined, RangecastError } from '@rangecast/core';
import * as evaluation from '@rangecast/evaluation';
import { parseWhere, withFilters } from '@rangecast/filter';
import { buildHotspot } from '@rangecast/hotspot';
import { load } from '@rangecast/methods';
import { METHODS } from '@rangecast/methods/internal';
import { listColumns, readColumns, readLines, readTable } from '@rangecast/sources';
import { openTable } from '@rangecast/sources/database';
import { buildSpline } from '@rangecast/spline';
import { buildTable, loadTable } from '@rangecast/table';
import { expect, test } from 'vitest';
import { GOLDEN_CASES } from '../golden-cases.js';
import { GOLDEN_TABLES } from '../golden-tables.js';

const columns = [
  [1, 2, 3],
  [4, 5, 6],
];
const domain = { min: [0, 0], max: [9, 9] };
const file = new Blob(['a\n1\n']);

/** Functions that make a histogram of the given size. */
const HISTOGRAMS = {
  buildCompact: (options) => buildCompact(columns, options),
  buildHotspot: (options) => buildHotspot(columns, options),
  buildSpline: (options) => buildSpline(columns[0], options),
  buildBaseline: (options) => evaluation.buildBaseline('sample', columns, options),
  createSTHoles: (options) => adaptive.createSTHoles({ domain, ...options }),
  createBQHist: (options) => adaptive.createBQHist({ domain, ...options }),
  createMaxEnt: (options) => adaptive.createMaxEnt({ domain, ...options }),
};

const SIZED = {
  ...HISTOGRAMS,
  buildTable: (options) => buildTable({ a: columns[0], b: columns[1] }, options),
};

const runnerWith = (options) =>
  adaptive.createRunner(SIZED.createBQHist(), { execute: () => columns, ...options });

const WITH_OPTIONS = {
  ...SIZED,
  learn: (options) => SIZED.createSTHoles().learn(domain, columns, options),
  createScheduler: adaptive.createScheduler,
  'scheduler.submit': (options) => adaptive.createScheduler().submit(domain, 1, options),
  createRunner: runnerWith,
  'runner.submit': (options) => runnerWith().submit(domain, options),
  bellData: evaluation.bellData,
  clusterData: evaluation.clusterData,
  zipfData: evaluation.zipfData,
  swapRows: (options) => evaluation.swapRows(columns, columns, options),
  buildExactIndex: (options) => evaluation.buildExactIndex(columns, options),
  groundTruth: (options) => evaluation.groundTruth(columns, [domain], options),
  focusedWorkload: (options) => evaluation.focusedWorkload(columns, options),
  uniformWorkload: (options) => evaluation.uniformWorkload(columns, options),
  conjunctiveWorkload: (options) => evaluation.conjunctiveWorkload({ a: [1] }, options),
  panelWorkload: (options) => evaluation.panelWorkload({ a: [1] }, options),
  tableTruth: (options) => evaluation.tableTruth({ a: [1] }, [{}], options),
  buildTableBaseline: (options) => evaluation.buildTableBaseline('sample', { a: [1] }, options),
  nestedWorkload: (options) => evaluation.nestedWorkload(domain, options),
  shiftingWorkload: (options) => evaluation.shiftingWorkload(domain, options),
  evaluate: (options) =>
    evaluation.evaluate(SIZED.buildCompact(), { queries: [domain], truths: [3] }, options),
  parseWhere: (options) => parseWhere('a = 1', options),
  readColumns: (options) => readColumns(file, { columns: ['a'], ...options }),
  readTable: (options) => readTable(file, options),
  listColumns: (options) => listColumns(file, options),
  readLines: (options) => readLines(file, options).next(),
  openTable: (options) => openTable('absent.csv', { columns: ['a'], ...options }),
};

async function expectRefusal(call, code, named = '') {
  const error = await Promise.resolve()
    .then(call)
    .then(
      () => expect.fail(`It was accepted, and not refused with ${code}.`),
      (thrown) => thrown,
    );
  expect(error).toBeInstanceOf(RangecastError);
  expect(error.code).toBe(code);
  expect(error.message).toMatch(/^[^\n]+\.$/);
  expect(error.message).toContain(named);
}

test.for(Object.keys(WITH_OPTIONS))('%s names an option that it does not know', (name) =>
  expectRefusal(() => WITH_OPTIONS[name]({ colour: 1 }), 'INVALID_OPTION', 'colour'),
);

test.for(Object.keys(SIZED))('%s keeps to its bytes, or refuses them', async (name) => {
  expect(SIZED[name]({ bytes: 300 }).toBytes().length).toBeLessThanOrEqual(300);
  await expectRefusal(() => SIZED[name]({ bytes: 1 }), 'BUDGET_TOO_SMALL');
  await expectRefusal(() => SIZED[name]({ bytes: '4 KB' }), 'INVALID_OPTION', 'bytes');
});

test.for([...Object.keys(HISTOGRAMS), 'buildExactIndex'])('%s refuses a bad box', async (name) => {
  const estimator = WITH_OPTIONS[name]();
  const corner = (value) => (name === 'buildSpline' ? [value] : [value, value]);
  await expectRefusal(() => estimator.count(), 'INVALID_QUERY');
  await expectRefusal(() => estimator.count({ min: corner(NaN), max: corner(1) }), 'INVALID_QUERY');
  await expectRefusal(
    () => estimator.count({ min: [0, 0, 0], max: [1, 1, 1] }),
    'DIMENSION_MISMATCH',
  );
});

const FILTERED = {
  buildTable: () => SIZED.buildTable(),
  buildTableBaseline: () => evaluation.buildTableBaseline('sample', { a: columns[0] }),
  withFilters: () => withFilters(SIZED.buildCompact({ names: ['a', 'b'] })),
};

test.for(Object.keys(FILTERED))('%s refuses a bad filter', async (name) => {
  const estimator = FILTERED[name]();
  await expectRefusal(() => estimator.count({ colour: 1 }), 'UNKNOWN_COLUMN', 'colour');
  await expectRefusal(() => estimator.count({ a: { near: 1 } }), 'INVALID_QUERY', 'near');
  await expectRefusal(() => estimator.count({ a: { lt: NaN } }), 'INVALID_QUERY');
});

test('a list that is left out is refused by name', async () => {
  await expectRefusal(() => evaluation.groundTruth(columns), 'INVALID_QUERY', 'queries');
  await expectRefusal(() => evaluation.accuracyOf([1]), 'INVALID_QUERY', 'queries');
  await expectRefusal(() => evaluation.accuracyOf(undefined, [1]), 'INVALID_COLUMNS', 'estimates');
});

test('more columns than a method takes are a mismatch', async () => {
  const zeros = Array(17).fill(0);
  const { createSTHoles, createBQHist, createMaxEnt } = adaptive;
  for (const create of [createSTHoles, createBQHist, createMaxEnt]) {
    const wide = { domain: { min: zeros, max: zeros } };
    await expectRefusal(() => create(wide), 'DIMENSION_MISMATCH', '17');
  }
  for (const build of [buildCompact, buildHotspot, evaluation.buildExactIndex]) {
    await expectRefusal(() => build(zeros.map(() => [1])), 'DIMENSION_MISMATCH', '17');
  }
});

const combined = { name: 'combined', load: (bytes) => loadCombined(bytes, load) };
const table = { name: 'table', load: loadTable };
const samples = ['spline-empty', 'compact-empty', 'stholes-empty', 'bqhist-auto']
  .map((name) => GOLDEN_CASES[name].make())
  .concat(GOLDEN_TABLES['table-empty'].make());

test.for([...METHODS, combined, table])('the loader of $name refuses all else', async (method) => {
  for (const other of samples.filter(({ kind }) => kind !== method.name)) {
    await expectRefusal(() => method.load(other.toBytes()), 'WRONG_KIND', other.kind);
  }
  await expectRefusal(() => method.load('places.rc'), 'NOT_A_HISTOGRAM');
});
