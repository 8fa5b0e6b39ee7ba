// Sums, groups, histograms and facets, against a scan of the rows that DuckDB says pass.
import { below, pick, SEED, seeded, times } from '@rangecast/contract';
import { describe, expect, test } from 'vitest';
import { createAggregates } from '../src/aggregate/aggregates.js';
import { ClusterMixture } from '../src/aggregate/cluster-mixture.js';
import { bodyOf, decodeBody } from '../src/format/read-table.js';
import { buildTable, mergeTables } from '../src/index.js';
import { workload } from './database.js';
import { extremes, isSound, orders, slice } from './tables.js';

const add = (numbers) => numbers.reduce((a, b) => a + b, 0);
const valueOf = (cell) => (cell instanceof Date ? cell.getTime() : cell === 0 ? 0 : cell);
const cellsOf = (column, rows) => rows.map((row) => valueOf(column[row]));
const isNumeric = ({ kind }) => kind !== 'text' && kind !== 'boolean';
const holds = ({ from, to }, cell) => from <= cell && (cell < to || to === Infinity);

/** Each group and bin, with the number of the cells that belong in it. A cell in none is a fault. */
function scan({ groups, bins }, cells) {
  const parts = [...groups, ...bins].map((part) => Object.assign(part, { truth: 0 }));
  const byValue = new Map(parts.slice(0, groups.length).map((part) => [part.value, part]));
  const ranges = parts.slice(groups.length);
  for (const cell of cells) {
    let home = byValue.get(cell);
    if (cell !== null) home ??= ranges.find((bin) => holds(bin, cell)) ?? byValue.get(undefined);
    if (home) home.truth++;
    else parts.push({ value: cell, count: 0, low: 0, high: 0, truth: 1 });
  }
  return parts;
}

const unsound = (parts) => parts.filter((part) => !isSound(part, part.truth));
const inexact = (parts) =>
  parts.filter(({ count, low, high, truth }) => count !== truth || low !== truth || high !== truth);

/** The parts of every column's groups and histogram under a filter. */
function partsUnder(summary, table, { object, rows }) {
  const [groupings, histograms] = [[], []];
  for (const column of summary.columns) {
    const cells = cellsOf(table[column.name], rows);
    groupings.push(scan({ groups: summary.groupBy(column.name, object), bins: [] }, cells));
    if (!isNumeric(column)) continue;
    const bins = summary.histogram(column.name, object);
    const isBinned = (cell) => cell !== null && bins.some((bin) => holds(bin, cell));
    histograms.push(scan({ groups: [], bins }, cells.filter(isBinned)));
  }
  return { groupings, all: [...groupings, ...histograms].flat() };
}

/** Every part holds the truth, and each column's groups add up and come largest first. */
function expectSound(summary, table, filter) {
  const { groupings, all } = partsUnder(summary, table, filter);
  expect(unsound(all), filter.sql).toEqual([]);
  const total = summary.count(filter.object);
  for (const groups of groupings) {
    const counts = groups.map(({ count }) => count);
    expect(add(counts), filter.sql).toBeCloseTo(total, 6);
    expect(counts.some((count, i) => count > counts[i - 1])).toBe(false);
  }
}

const doubles = extremes(50);
delete doubles.ids;

describe(`CONTRACT_SEED=${SEED}`, () => {
  test.each([
    ['orders', orders(1500), 1200],
    ['orders in more bytes', orders(800), 4000],
    ['extreme numbers', extremes(500), 1500],
  ])('groups and bins hold the truth, and groups add up, on %s', async (_, table, bytes) => {
    const summary = buildTable(table, { bytes });
    for (const filter of await workload(table, summary.columns, 24)) {
      expectSound(summary, table, filter);
    }
  });

  test.each([
    ['a small table', orders(100)],
    ['extreme numbers', doubles],
  ])('every answer is exact on %s', async (_, table) => {
    const summary = buildTable(table);
    const random = seeded();
    for (const filter of await workload(table, summary.columns, 24)) {
      const { object, sql, rows } = filter;
      expect(inexact(partsUnder(summary, table, filter).all), sql).toEqual([]);
      for (const { name, kind } of summary.columns.filter(isNumeric)) {
        const cells = cellsOf(table[name], rows).filter((cell) => cell !== null);
        cells.sort((a, b) => a - b);
        for (const share of [0, 0.5, random(), 1]) {
          const place = Math.max(Math.ceil(share * cells.length) - 1, 0);
          expect(summary.quantile(name, share, object), sql).toBe(cells[place]);
        }
        const size = add(cells.map(Math.abs));
        if (cells.length === 0) expect(summary.average(name, object)).toBeUndefined();
        if (!(size > 1e-300 && size < Infinity)) continue;
        expect((summary.average(name, object) / size) * cells.length).toBeCloseTo(
          add(cells) / size,
          9,
        );
        if (kind === 'integer' || kind === 'number')
          expect(summary.sum(name, object) / size, sql).toBeCloseTo(add(cells) / size, 9);
      }
    }
  });

  test('sums and medians are near the truth, where ignoring the filter is not', async () => {
    const table = orders(4000);
    const summary = buildTable(table, { bytes: 4096 });
    const filters = (await workload(table, summary.columns, 60)).filter(({ truth }) => truth > 200);
    const blindMedian = summary.quantile('items', 0.5);
    const errors = filters.map(({ object, rows }) => {
      const cells = cellsOf(table.items, rows).sort((a, b) => a - b);
      return {
        sum: Math.abs(summary.sum('items', object) - add(cells)) / (add(cells) || 1),
        median: Math.abs(summary.quantile('items', 0.5, object) - cells[cells.length >> 1]),
        blind: Math.abs(blindMedian - cells[cells.length >> 1]),
      };
    });
    const mean = (key) => add(errors.map((error) => error[key])) / errors.length;
    expect(mean('sum')).toBeLessThan(0.05);
    expect(mean('median')).toBeLessThan(mean('blind') / 3);
  });

  test.each([
    [100, 16_384, inexact],
    [1500, 2500, unsound],
  ])('a facet leaves out its own column’s conditions, of %i rows', async (size, bytes, faults) => {
    const table = orders(size);
    const summary = buildTable(table, { bytes });
    const random = seeded();
    const conditions = [];
    for (const column of summary.columns.filter(({ kind }) => kind !== 'boolean')) {
      for (const filter of await workload(table, [column], 20))
        conditions.push({ ...filter, name: column.name, rows: new Set(filter.rows) });
    }
    // One that passes all or nothing may name no column.
    const usable = conditions.filter(({ truth }) => truth > size / 4 && truth < size);
    for (let trial = 0; trial < 20; trial++) {
      const chosen = times(1 + below(random, 3), () => pick(random, usable));
      const facets = summary.facets({ AND: chosen.map(({ object }) => object) });
      expect(Object.keys(facets)).toEqual(Object.keys(table));
      for (const [name, facet] of Object.entries(facets)) {
        const others = chosen.filter((condition) => condition.name !== name);
        const rows = times(size, (row) => row).filter((i) => others.every((c) => c.rows.has(i)));
        const parts = scan(facet, cellsOf(table[name], rows));
        expect(faults([...parts, { ...facet, truth: rows.length }]), name).toEqual([]);
        expect(add(parts.map(({ count }) => count))).toBeCloseTo(facet.count, 6);
        const where = { AND: others.map(({ object }) => object) };
        expect(facet.count).toBeCloseTo(summary.count(where), 6);
      }
    }
  });

  test('groups and bins hold the truth after a merge, an insert and a delete', async () => {
    const all = orders(1200);
    const parts = [0, 500].map((from) => buildTable(slice(all, from, from + 500), { bytes: 3000 }));
    const summary = mergeTables(parts)
      .insert(slice(all, 1000, 1200))
      .delete(slice(all, 0, 30));
    const table = slice(all, 30, 1200);
    for (const filter of await workload(table, summary.columns, 12)) {
      expectSound(summary, table, filter);
    }
  });

  test.each([
    { uncertain: 3, misplaced: 0 },
    { uncertain: 0, misplaced: 4 },
    { uncertain: 2, misplaced: 2 },
  ])('bounds allow for a column’s slack of %o', async (slack) => {
    const table = orders(80);
    const summary = buildTable(table);
    const stored = decodeBody(bodyOf(summary.toBytes()));
    const [random, fresh] = [seeded(), orders(80, SEED + 1)];
    const loose = ['items', 'region'];
    for (const name of loose) {
      const cells = table[name];
      const filled = [...cells.keys()].filter((row) => cells[row] !== null);
      const values = fresh[name].filter((cell) => cell !== null);
      for (let i = 0; i < slack.uncertain; i++)
        cells[pick(random, filled)] =
          i > 0 ? pick(random, values) : { items: 999, region: 'new' }[name];
      for (let i = 0; i < slack.misplaced; i += 2) {
        const [a, b] = times(2, () => below(random, 80));
        [cells[a], cells[b]] = [cells[b], cells[a]];
      }
    }
    const marginals = stored.marginals.map((marginal) =>
      loose.includes(marginal.column.name) ? { ...marginal, ...slack } : marginal,
    );
    const { columns } = summary;
    const widened = createAggregates(new ClusterMixture({ ...stored, marginals }), columns);

    let isMisled = false;
    for (const filter of await workload(table, columns, 30)) {
      expect(unsound(partsUnder({ ...widened, columns }, table, filter).all), filter.sql).toEqual(
        [],
      );
      isMisled ||= unsound(partsUnder(summary, table, filter).all).length > 0;
    }
    expect(isMisled).toBe(true);
  });
});
