// Stands in for an application: a table of orders, a log of its changes, and a week's trade.

export async function createShop(client) {
  await client.query(`
    CREATE SCHEMA rangecast_shop;
    CREATE TABLE rangecast_shop.orders (
      id serial PRIMARY KEY, placed timestamptz, region text, total integer, status text
    );
    CREATE TABLE rangecast_shop.changes (is_new boolean, LIKE rangecast_shop.orders);

    -- An update is logged as the old row going and the new one coming.
    CREATE FUNCTION rangecast_shop.log_change() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      IF TG_OP <> 'INSERT' THEN INSERT INTO rangecast_shop.changes SELECT false, OLD.*; END IF;
      IF TG_OP <> 'DELETE' THEN INSERT INTO rangecast_shop.changes SELECT true, NEW.*; END IF;
      RETURN NULL;
    END $$;
    CREATE TRIGGER log_change AFTER INSERT OR UPDATE OR DELETE ON rangecast_shop.orders
      FOR EACH ROW EXECUTE FUNCTION rangecast_shop.log_change();`);
  for (let week = -7; week <= 0; week++) await trade(client, week);
}

/** Adds 2,000 orders, and cancels a few old ones. A new region opens in the second week. */
export async function trade(client, week) {
  await client.query(
    `INSERT INTO rangecast_shop.orders (placed, region, total, status)
     SELECT timestamptz '2025-03-01 00:00Z' + ($1::int * 2000 + i) * interval '5 minutes',
            (ARRAY['north', 'south', 'east', 'polar'])[1 + area],
            100 * area + i * 7919 % 150 - 50 * (area / 3) + 5,
            'paid'
     FROM generate_series(1, 2000) i,
          LATERAL (SELECT i % CASE WHEN $1 < 2 THEN 3 ELSE 4 END AS area) a`,
    [week],
  );
  await client.query("UPDATE rangecast_shop.orders SET status = 'cancelled' WHERE id % 200 = $1", [
    week + 7,
  ]);
}

/** It first ends any transaction that a failure left open. */
export async function dropShop(client) {
  await client.query('ROLLBACK; DROP SCHEMA rangecast_shop CASCADE');
}
