// Writes the 3 million flights, and the summaries of them that the opening view fetches.
import { copyFileSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { readTable } from '@rangecast/sources/node';
import { buildTable } from '@rangecast/table';
import flights from '../src/filter/flights.json' with { type: 'json' };

const folder = new URL('../public/data/', import.meta.url);
const name = `${flights.stem}.parquet`;
const source = new URL(`../data/${name}`, import.meta.resolve('vega-datasets'));

mkdirSync(folder, { recursive: true });
copyFileSync(source, new URL(name, folder));
writeFileSync(new URL(`${name}.size`, folder), String(statSync(source).size));

const { data, options } = await readTable(source);
for (const bytes of flights.budgets) {
  const summary = buildTable(data, { ...options, bytes });
  writeFileSync(new URL(`${flights.stem}-${bytes}.rc`, folder), summary.toBytes());
}
