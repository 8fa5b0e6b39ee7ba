// A planner with an index on each column. It takes the index that fetches the fewest rows, or scans
// the table if even that one fetches too many.
import { readColumns } from '@rangecast/sources/node';
import { buildSpline } from '@rangecast/spline';

/** A row fetched through an index costs as much as so many rows of a scan. */
const FETCH_COST = 20;

/** Each query has a range on each column: minutes late, and miles. */
const QUERIES = {
  'Three hours late': { delay: [180, Infinity], distance: [0, 1000] },
  'On time': { delay: [-15, 15], distance: [200, 1500] },
  'Late and very long': { delay: [15, Infinity], distance: [2600, Infinity] },
  'Very late and long': { delay: [150, Infinity], distance: [2000, Infinity] },
  'Early and short': { delay: [-Infinity, -10], distance: [0, 300] },
};

const file = new URL('../data/flights-200k.json', import.meta.resolve('vega-datasets'));
const { columns, names, rows } = await readColumns(file, { columns: ['delay', 'distance'] });
const splines = columns.map((values) => buildSpline(values, { bytes: 512 }));

const estimate = (column, [low, high]) => splines[column].count({ min: [low], max: [high] });
const scan = (column, [low, high]) => columns[column].filter((x) => low <= x && x <= high).length;

function plan(query, count) {
  const plans = names.map((name, column) => ({
    name: `index on ${name}`,
    cost: FETCH_COST * count(column, query[name]),
  }));
  const [cheapest] = [...plans, { name: 'scan', cost: rows }].sort((a, b) => a.cost - b.cost);
  return `${cheapest.name} (cost ${Math.round(cheapest.cost)})`;
}

for (const [name, query] of Object.entries(QUERIES)) {
  console.log(`${name}: ${plan(query, estimate)}; by true counts, ${plan(query, scan)}`);
}
