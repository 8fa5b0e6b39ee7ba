// BQHist in front of a live PostgreSQL. The application's range queries go through a runner, and a
// histogram learns from the rows that they were going to fetch anyway.
import { createBQHist, createRunner } from '@rangecast/adaptive';
import { openTable } from '@rangecast/sources/database';

const [url, name, ...columns] = process.argv.slice(2);
if (columns.length === 0) {
  console.error('Usage: node main.js URL TABLE COLUMN...');
  process.exit(2);
}

const table = await openTable(url, { table: name, columns, timeout: 30_000 });
try {
  // All that the histogram knows at first is the table's size and extent.
  const { names, kinds, domain, rows, skippedRows } = table;
  if (!domain) throw new Error('The table has no rows to learn from.');
  const histogram = createBQHist({ names, kinds, domain, rows, skippedRows, bytes: 4096 });

  // Of the queries that wait, the runner starts those that overlap most others first. `execute`
  // could as well be your own SQL, with `rowsOf` to pick the columns from its result.
  const runner = createRunner(histogram, { execute: (box) => table.select(box) });

  for (let round = 1; round <= 5; round++) {
    const views = Array.from({ length: 60 }, (_, i) => view(domain, 60 * round + i));
    // An outcome has the rows, in `result`, and what was estimated just before they were fetched.
    const outcomes = await Promise.all(views.map((box) => runner.submit(box)));
    const missed = outcomes.reduce((sum, o) => sum + Math.abs(o.estimate - o.count), 0);
    console.log(`Round ${round}: off by ${(missed / views.length).toFixed(1)} rows on average`);
  }
  console.log(`What it has learnt fits in ${histogram.toBytes().length} bytes.`);
} finally {
  await table.close();
}

/** Stands in for a user, who looks at a fifth of each column's range. */
function view({ min, max }, turn) {
  const fifths = Array.from(min, (low, d) => (max[d] - low) / 5);
  // Multiples of irrational numbers are well scattered, and the same on every run.
  const shares = fifths.map((_, d) => (turn * Math.log(d + 2)) % 1);
  const corner = fifths.map((fifth, d) => min[d] + 4 * fifth * shares[d]);
  return { min: corner, max: corner.map((low, d) => low + fifths[d]) };
}
