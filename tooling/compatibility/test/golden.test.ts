import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { loadCompact } from '@rangecast/compact/load';
import { kindOf } from '@rangecast/core';
import { load } from '@rangecast/methods';
import { describe, expect, test } from 'vitest';
import { answersOf, boxOf, tableAnswersOf } from '../answers.js';
import { GOLDEN_CASES } from '../golden-cases.js';
import { GOLDEN_TABLES } from '../golden-tables.js';

const FOLDER = join(import.meta.dirname, '../golden');

const goldenFiles = readdirSync(FOLDER, { recursive: true })
  .filter((file) => file.endsWith('.json'))
  .map((file) => {
    const path = join(FOLDER, file.slice(0, -'.json'.length));
    const { queries, ...expected } = JSON.parse(readFileSync(`${path}.json`, 'utf8'));
    return { file, name: basename(path), bytes: readFileSync(`${path}.rc`), queries, expected };
  });

const ofKinds = (...kinds) => goldenFiles.filter(({ expected }) => kinds.includes(expected.kind));

/** Engines may round `Math.exp` and its kin differently, so a fraction may differ in its last digits. */
function nearly(value) {
  if (Array.isArray(value)) return value.map(nearly);
  if (typeof value === 'object' && value !== null) {
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, nearly(each)]));
  }
  if (typeof value !== 'number' || Number.isInteger(value)) return value;
  return expect.closeTo(value, 11 - Math.log10(Math.abs(value)));
}

describe.for(goldenFiles)('$file', ({ bytes, queries, expected }) => {
  const isTable = expected.kind === 'table';
  const ask = isTable ? tableAnswersOf : answersOf;

  test('gives its answers, and gives them again once saved anew', () => {
    expect(kindOf(bytes)).toBe(expected.kind);
    expect(ask(load(bytes), queries)).toEqual(nearly(expected));
    expect(ask(load(load(bytes).toBytes()), queries)).toEqual(nearly(expected));
  });

  test('has the true counts within any bounds that it gives', () => {
    const estimator = load(bytes);
    const broken = queries.filter((query) => {
      const bounds = estimator.bounds(isTable ? query.where : boxOf(query));
      return bounds && (query.truth < bounds.low || query.truth > bounds.high);
    });
    expect(broken).toEqual([]);
  });
});

test.for(ofKinds('compact'))('$file opens in the small entry', ({ bytes, queries, expected }) => {
  const counts = queries.map((query) => loadCompact(bytes).count(boxOf(query)));
  expect(counts).toEqual(nearly(expected.answers.map(({ count }) => count)));
});

test.for(ofKinds('stholes', 'bqhist', 'maxent'))('$file goes on learning', (file) => {
  const histogram = load(file.bytes);
  const box = boxOf(file.queries.findLast(({ min, max }) => min[0] !== null && min[0] === max[0]));
  const wanted = 10_000;
  if (histogram.kind === 'maxent') histogram.learn(box, wanted);
  else
    histogram.learn(
      box,
      box.min.map((value) => [value]),
      { weights: [wanted] },
    );
  expect(histogram.count(box) / wanted).toBeCloseTo(1, 1);
});

test.for(goldenFiles.filter(({ name }) => name === 'stholes-bytes'))(
  '$file keeps to its budget as it learns, and packs its buckets',
  ({ bytes, queries }) => {
    const histogram = load(bytes);
    const { exact } = GOLDEN_CASES['stholes-bytes'];
    for (const box of queries.map(boxOf)) {
      expect(histogram.toBytes().length).toBeLessThanOrEqual(1024);
      histogram.learn(box, exact.select(box));
    }
    expect(histogram.toBytes()[4]).toBe(2);
    expect(load(histogram.toBytes()).buckets()).toEqual(histogram.buckets());
  },
);

test.for(goldenFiles.filter(({ name }) => name === 'table-exact'))('$file is exact', (file) => {
  const summary = load(file.bytes);
  expect(file.queries.map(({ where }) => summary.bounds(where))).toEqual(
    file.queries.map(({ truth }) => ({ low: truth, high: truth })),
  );
});

test('every kind that the API names is saved', () => {
  const report = readFileSync(join(FOLDER, '../api/core.api.md'), 'utf8');
  const kinds = /type HistogramKind = (.*);/.exec(report)[1].match(/\w+/g);
  expect(new Set(goldenFiles.map(({ expected }) => expected.kind))).toEqual(new Set(kinds));
});

const CASES = { ...GOLDEN_CASES, ...GOLDEN_TABLES };

test.for(Object.keys(CASES))('%s is saved in the format that is written today', (name) => {
  const version = CASES[name].make().toBytes()[4];
  const versions = goldenFiles.filter((file) => file.name === name).map(({ bytes }) => bytes[4]);
  expect(versions, 'run `npm run compatibility`').toContain(version);
});
