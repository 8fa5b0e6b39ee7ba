// The start of `npm start`: a whole table of flights, asked with filters.
import { tableTruth } from '@rangecast/evaluation';
import { parseWhere } from '@rangecast/filter';
import { readTable } from '@rangecast/sources/node';
import { buildTable, loadTable } from '@rangecast/table';
import { vegaPath } from '../data/real.js';
import { duration, size, whole } from '../format.js';
import { answerTable } from './answers.js';

/** As a filter panel would make them, from broad to narrow. */
const FILTERS = [
  "origin = 'ORD'",
  "origin in ('JFK', 'LGA', 'EWR') and delay > 15",
  "destination like 'S%' and distance < 500",
  'delay >= 120 or distance > 2500',
  "origin <> 'ATL' and date >= '2001-06-01' and delay < 0",
  "origin = 'DFW' and distance between 1000 and 1500",
  "origin = 'SFO' and destination = 'LAX'",
];

/** Summarises 3 million flights, and sets the estimates beside the counts of a full scan. */
export async function showFlights(): Promise<void> {
  console.log('Reading flights-3m.parquet, and summarising every column...');
  const { data, options } = await readTable(vegaPath('flights-3m.parquet'));
  const started = performance.now();
  const bytes = buildTable(data, options).toBytes();
  const buildTime = performance.now() - started;

  const flights = loadTable(bytes);
  const { rows, columns } = flights;
  const names = columns.map(({ name }) => name).join(', ');
  console.log(
    `${whole(rows)} flights (${names}) in ${size(bytes.length)}, built in ${duration(buildTime)}.\n`,
  );

  const filters = FILTERS.map((sql) => parseWhere(sql, { columns }));
  const { truths } = tableTruth(data, filters, options);
  const answers = filters.map((where, at) => ({
    query: FILTERS[at],
    estimate: flights.count(where),
    truth: truths[at],
    ...flights.bounds(where),
  }));
  console.log(answerTable('Filter', answers));
  console.log(
    'Flight data: the US Bureau of Transportation Statistics, through the vega-datasets package.\n',
  );
}
