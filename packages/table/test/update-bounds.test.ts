// Merged and updated summaries, against DuckDB and against a scan.
import { below, pick, SEED, seeded, times } from '@rangecast/contract';
import { readTableColumns } from '@rangecast/core/internal';
import { describe, expect, test } from 'vitest';
import { bodyOf, decodeBody } from '../src/format/read-table.js';
import { buildTable, loadTable, mergeTables } from '../src/index.js';
import { LEAF, rootCluster } from '../src/model.js';
import { refitTable } from '../src/refit/refit-table.js';
import { openBody } from '../src/summary.js';
import { workload } from './database.js';
import { answer, exactly, extremes, isSound, orders, slice } from './tables.js';

/** Summaries of one table that were each made in another way. */
function ways(table, bytes) {
  const { length } = Object.values(table)[0];
  const parts = times(3, (i) => slice(table, (i * length) / 3, ((i + 1) * length) / 3));
  const built = parts.map((part) => buildTable(part, { bytes }));
  const merged = mergeTables(built);
  return {
    merged,
    inserted: built[0].insert(parts[1]).insert(parts[2]),
    deleted: merged.insert(slice(table, 0, 30)).delete(slice(table, 0, 30)),
  };
}

describe(`CONTRACT_SEED=${SEED}`, () => {
  test.each([
    ['orders', orders(2400), 1500],
    ['extreme numbers', extremes(900), 1200],
  ])('the bounds hold DuckDB’s count and the estimate, on %s', async (_, table, bytes) => {
    const summaries = ways(table, bytes);
    const cases = await workload(table, summaries.merged.columns, 120);
    for (const [way, summary] of Object.entries(summaries)) {
      expect(summary.toBytes().length).toBeLessThanOrEqual(bytes);
      const faults = cases
        .map(({ object, sql, truth }) => ({ sql, truth, ...answer(summary, object) }))
        .filter((result) => !isSound(result, result.truth));
      expect(faults, way).toEqual([]);
    }
  });

  test('a table that fits in its budget stays exact', async () => {
    const table = orders(90);
    const summaries = Object.entries(ways(table, 16_384));
    for (const { object, sql, truth } of await workload(table, summaries[0][1].columns, 60)) {
      for (const [way, summary] of summaries)
        expect(answer(summary, object), `${way}: ${sql}`).toEqual(exactly(truth));
    }
  });

  // With few columns and bytes the bounds are narrow and the guesses many, so a fault soon shows.
  test('the bounds hold through any run of inserts, deletes and merges', () => {
    const random = seeded();
    const batch = () => {
      const [start, spread, step] = [
        below(random, 60),
        1 + below(random, 80),
        pick(random, [1, 1, 5, 0.5]),
      ];
      return times(1 + below(random, pick(random, [5, 300])), () => {
        const n = start + Math.floor(spread * random() ** 2);
        const orEmpty = (value) => (random() < 0.05 ? null : value);
        return {
          x: orEmpty(n * step),
          y: (n + below(random, 9)) % 40,
          name: orEmpty(`v${n >> 1}`),
        };
      });
    };

    for (let run = 0; run < 12; run++) {
      const bytes = 110 + below(random, 200);
      let rows = batch();
      let summary = buildTable(rows, { bytes });
      for (let step = 0; step < 6; step++) {
        const [move, added] = [below(random, 3), batch()];
        if (move === 0) {
          const share = random() ** 3;
          const gone = new Set(rows.filter((_, row) => row > 0 && random() < share));
          summary = summary.delete([...gone]);
          rows = rows.filter((row) => !gone.has(row));
        } else {
          summary =
            move === 1
              ? summary.insert(added)
              : mergeTables([summary, buildTable(added, { bytes })]);
          rows = rows.concat(added);
        }
        summary = loadTable(summary.toBytes());
        expect(summary.toBytes().length).toBeLessThanOrEqual(bytes);

        const faults = times(60, () => {
          const model = pick(random, rows);
          const tests = Object.keys(model)
            .filter(() => random() < 0.6)
            .map((name) => ({
              name,
              value: model[name],
              isRange: model[name] !== null && random() < 0.6,
            }));
          const where = Object.fromEntries(
            tests.map(({ name, value, isRange }) => [name, isRange ? { lte: value } : value]),
          );
          const passes = (row) =>
            tests.every(({ name, value, isRange }) =>
              isRange ? row[name] !== null && row[name] <= value : row[name] === value,
            );
          return { where, truth: rows.filter(passes).length, ...answer(summary, where) };
        }).filter((result) => !isSound(result, result.truth));
        expect(faults, `run ${run}, step ${step}`).toEqual([]);
      }
    }
  });
});

test('the bounds allow for an old cluster that a new cut divides by guess', () => {
  // In the old rows y is x, which one cluster cannot tell. In the new rows it never is.
  const x = times(1000, (row) => row % 2);
  const exact = decodeBody(bodyOf(buildTable({ x, y: x }).toBytes()));
  const part = { ...exact, clusters: [rootCluster(1000, exact.marginals)], cuts: [LEAF] };
  const batch = readTableColumns({ x, y: x.map((bit) => 1 - bit) }, {});
  const result = answer(openBody(refitTable({ parts: [part], batch, bytes: 1024 })), {
    x: 0,
    y: 0,
  });
  expect(result.count).toBe(250);
  expect(isSound(result, 500)).toBe(true);
});
