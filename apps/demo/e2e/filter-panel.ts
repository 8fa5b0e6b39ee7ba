// Reads and works the filter panel, and checks it against full scans.
import { readFileSync } from 'node:fs';
import { loadTable } from '@rangecast/table';
import { expect } from 'vitest';
import { placeOnChart } from './actions.js';
import { figures, whole } from './visit.js';

export const facet = (page, name) =>
  page.locator('.facets > *').filter({ has: page.getByRole('heading', { name, exact: true }) });

export async function brush(page, name, from, to, { release = true } = {}) {
  await page.mouse.move(...(await placeOnChart(facet(page, name), from)));
  await page.mouse.down();
  await page.mouse.move(...(await placeOnChart(facet(page, name), to)), { steps: 4 });
  if (release) await page.mouse.up();
}

/** Runs the code that the page shows, on the summary at a path. Gives its filter and what it prints. */
export async function runCode(page, path) {
  const [first, ...rest] = (await page.locator('pre').textContent()).split('\n');
  expect(first).toBe("import { loadTable } from '@rangecast/table/facets';");
  const printed = [];
  const given = {
    loadTable,
    fetch: async () => new Response(readFileSync(path)),
    console: { log: (value) => printed.push(value) },
  };
  const body = `return (async () => {${rest.join('\n')}\nreturn where;})();`;
  const where = await new Function(...Object.keys(given), body)(...Object.values(given));
  return { where, count: printed[0], bounds: printed[1] };
}

/** Whether a row of columns by name passes a filter, of the few forms that the panel writes. */
function testOf(columns, where) {
  const tests = Object.entries(where).map(([name, condition]) => {
    if (Array.isArray(condition)) {
      const parts = condition.map((part) => testOf(columns, part));
      return (row) => parts[name === 'OR' ? 'some' : 'every']((part) => part(row));
    }
    const cells = columns.get(name);
    if (condition === null) return (row) => cells[row] === null;
    if (condition.in) return (row) => condition.in.includes(cells[row]);
    const [from, to] = [Number(condition.gte ?? -Infinity), Number(condition.lt ?? Infinity)];
    return (row) => cells[row] !== null && cells[row] >= from && cells[row] < to;
  });
  return (row) => tests.every((test) => test(row));
}

/** One column's cells in the rows that pass a filter. */
export function cellsWhere(columns, name, where) {
  const passes = testOf(columns, where);
  return columns.get(name).filter((_, row) => passes(row));
}

export function countWhere(columns, where) {
  return cellsWhere(columns, [...columns.keys()][0], where).length;
}

/** The headline must be what the shown code prints, with bounds that hold the full scan's count. */
export async function expectHeadline(page, path, columns) {
  const { where, count, bounds } = await runCode(page, path);
  const { low, high } = bounds;
  const truth = countWhere(columns, where);
  expect(await figures(page, 'Estimate')).toEqual([whole(count)]);
  expect(await figures(page, 'Bounds')).toEqual([
    low === high ? 'exact' : `${whole(low)} to ${whole(high)}`,
  ]);
  expect(low).toBeLessThanOrEqual(truth);
  expect(high).toBeGreaterThanOrEqual(truth);
  return { where, truth };
}

/** A list's rows, each as its label, its estimate and perhaps its true count. */
export function listed(page, name) {
  return facet(page, name)
    .locator('tr:has(label)')
    .evaluateAll((rows) => rows.map(({ cells }) => Array.from(cells, (c) => c.innerText.trim())));
}

/** A histogram's bars and true marks, in rows, as the eye would read them against its top. */
export async function drawn(page, name) {
  const chart = facet(page, name);
  const top = Number((await chart.locator('[data-figure=Top]').innerText()).replace(/\D/g, ''));
  const heights = await chart
    .locator('rect')
    .evaluateAll((bars) => bars.map((bar) => Number(bar.getAttribute('height'))));
  const path = await chart.locator('path').getAttribute('d');
  return {
    bars: heights.map((height) => top * height),
    marks: Array.from(path.matchAll(/ (\S+?)h/g), ([, height]) => top * Number(height)),
  };
}
