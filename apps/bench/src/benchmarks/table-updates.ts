// What merges and inserts cost a table summary: in accuracy, and in time beside a rebuild.
import { buildTable, mergeTables, type TableSummary } from '@rangecast/table';
import { FLIGHTS_NOTE, flightTable, TABLES, type Table } from '../data/tables.js';
import { duration, figure, percent, size, table, whole } from '../format.js';
import { scoreAll, truthsOf } from '../measure/table-error.js';
import { medianAwaitedTimes } from '../measure/time.js';

const BYTES = 16_384;
const FILTERS = 2000;
const INSERTS = 365;
const PARTS = 100;
const NEW_SHARE = 0.01;

function slice({ data, options }: Table, from: number, to: number): Table {
  const columns = Array.from(data, ([name, values]) => [name, values.slice(from, to)] as const);
  return { data: new Map(columns), options, rows: to - from };
}

/** In the table's own order, so that later parts bring new values. */
function partsOf(source: Table, length: number): Table[] {
  const edge = (part: number): number => Math.floor((part * source.rows) / length);
  return Array.from({ length }, (_, part) => slice(source, edge(part), edge(part + 1)));
}

const build = ({ data, options }: Table): TableSummary =>
  buildTable(data, { ...options, bytes: BYTES });

const insert = (summary: TableSummary, { data, options }: Table): TableSummary =>
  summary.insert(data, options);

function insertAll([first, ...rest]: readonly Table[]): TableSummary {
  return rest.reduce(insert, build(first));
}

async function accuracy(): Promise<string[]> {
  const results: string[][] = [];
  for (const name of ['Flights', 'Diamonds']) {
    const source = await TABLES[name]();
    const truths = truthsOf(source, FILTERS);
    const ways = {
      'One build': build(source),
      '4 parts merged': mergeTables(partsOf(source, 4).map(build)),
      [`${PARTS} parts merged`]: mergeTables(partsOf(source, PARTS).map(build)),
      [`${INSERTS} inserts`]: insertAll(partsOf(source, INSERTS + 1)),
    };
    let fresh: number[] | undefined;
    for (const [way, summary] of Object.entries(ways)) {
      const scores = await scoreAll(summary, truths);
      const excesses = scores.map(({ qError }) => qError.p95 - 1);
      const base = (fresh ??= excesses);
      results.push([
        name,
        way,
        excesses.map((excess) => figure(1 + excess)).join(' / '),
        excesses.map((excess, at) => `${figure(excess / base[at])}x`).join(' / '),
        scores.map(({ boundWidth = NaN }) => percent(boundWidth / source.rows)).join(' / '),
      ]);
    }
  }
  return [
    `Each summary takes ${size(BYTES)}, as does each part. Each cell is for ${whole(FILTERS)} ` +
      'conjunctive and then as many panel filters. Parts and inserts are equal runs of rows in the ' +
      "table's order. Bounds is their mean width as a share of the rows; all of them held.",
    table(['Table', 'Made by', 'q95', "Excess over 1, to a build's", 'Bounds'], results),
    FLIGHTS_NOTE,
  ];
}

async function insertSpeed(): Promise<string[]> {
  const results: string[][] = [];
  for (const stride of [10, 1]) {
    const flights = await flightTable(stride);
    const old = Math.round(flights.rows / (1 + NEW_SHARE));
    const [summary, added] = [build(slice(flights, 0, old)), slice(flights, old, flights.rows)];
    const times = await medianAwaitedTimes([() => insert(summary, added), () => build(flights)], 3);
    results.push([whole(flights.rows), ...times.map(duration), `${figure(times[0] / times[1])}x`]);
  }
  return [
    `Inserting the last ${100 * NEW_SHARE}% of the flights into a summary of ${size(BYTES)}, beside a build of them all.`,
    table(['Rows', 'insert', 'buildTable', 'Time ratio'], results),
  ];
}

export const tableUpdates = { 'table/updates': accuracy, 'table/insert': insertSpeed };
