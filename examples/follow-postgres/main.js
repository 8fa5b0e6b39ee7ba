// Keeps a summary of a PostgreSQL table up to date. A trigger logs each change, and the summary
// takes them from the log. The example makes a schema of its own, and drops it at the end.
import { openWholeTable } from '@rangecast/sources/database';
import { buildTableInEngine } from '@rangecast/table';
import pg from 'pg';
import { createShop, dropShop, trade } from './shop.js';

const [url] = process.argv.slice(2);
if (!url) {
  console.error('Usage: node main.js URL');
  process.exit(2);
}

const client = new pg.Client(url);
await client.connect();

/** Builds inside the database. Writers wait, so that no change is both in the build and the log. */
async function build() {
  await client.query('BEGIN; LOCK rangecast_shop.orders IN SHARE MODE');
  await client.query('DELETE FROM rangecast_shop.changes');
  const table = await openWholeTable(url, { table: 'rangecast_shop.orders', exclude: ['id'] });
  const summary = await buildTableInEngine(table, { bytes: 4096 }).finally(() => table.close());
  await client.query('COMMIT');
  return summary;
}

/** Applies the changes that were committed since the last call, each exactly once. */
async function catchUp(summary) {
  const { rows } = await client.query('DELETE FROM rangecast_shop.changes RETURNING *');
  // Inserts go first, as a row may have come and gone.
  return summary.insert(rows.filter((row) => row.is_new)).delete(rows.filter((row) => !row.is_new));
}

try {
  await createShop(client);
  try {
    let summary = await build();
    for (let week = 1; week <= 5; week++) {
      await trade(client, week);
      summary = await catchUp(summary);
      const drift = summary.drift.toFixed(2);
      const note = summary.needsRebuild ? ', so rebuilt' : '';
      if (summary.needsRebuild) summary = await build();

      const where = { region: 'polar', total: { gte: 300 } };
      const { low, high } = summary.bounds(where);
      const { rows } = await client.query(
        "SELECT count(*) FROM rangecast_shop.orders WHERE region = 'polar' AND total >= 300",
      );
      console.log(`Week ${week}: ${summary.rows} orders, drift ${drift}${note}`);
      console.log(
        `  about ${Math.round(summary.count(where))} large polar ones (${low} to ${high}); COUNT(*) finds ${rows[0].count}`,
      );
    }
  } finally {
    await dropShop(client);
  }
} finally {
  await client.end();
}
