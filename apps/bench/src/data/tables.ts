// Whole tables, with text, booleans and empty cells.
import { fileURLToPath } from 'node:url';
import type { TableColumnKind } from '@rangecast/core';
import { readTable, type WholeTable } from '@rangecast/sources/node';
import { vegaPath } from './real.js';

export type Table = Pick<WholeTable, 'data' | 'options' | 'rows'>;
export type Values = Float64Array | readonly (string | null)[];

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
/** 1 January 1970 was a Thursday. */
const WEEKDAYS = ['Thursday', 'Friday', 'Saturday', 'Sunday', 'Monday', 'Tuesday', 'Wednesday'];
/** The Bureau of Transportation Statistics calls a flight late from this many minutes. */
const LATE = 15;

/** Three million US flights of 2001, or every `stride`th of them, in twelve columns. */
export async function flightTable(stride = 10): Promise<Table> {
  const flights = await readTable(vegaPath('flights-3m.parquet'));
  const airports = await readTable(vegaPath('airports.csv'));
  const rows = Math.floor(flights.rows / stride);
  const numbers = (name: string): Float64Array => {
    const all = flights.data.get(name) as Float64Array;
    return new Float64Array(rows).map((_, row) => all[row * stride]);
  };
  const texts = (name: string): string[] => {
    const all = flights.data.get(name) as string[];
    return Array.from({ length: rows }, (_, row) => all[row * stride]);
  };
  const lookUp = (codes: string[], name: string): (string | null)[] => {
    const values = airports.data.get(name) as string[];
    const byCode = new Map(
      (airports.data.get('iata') as string[]).map((code, row) => [code, values[row]]),
    );
    return codes.map((code) => byCode.get(code) ?? null);
  };

  const [time, delay] = [numbers('date'), numbers('delay')];
  const [origin, destination] = [texts('origin'), texts('destination')];
  const columns: [string, TableColumnKind, Values][] = [
    ['day', 'date', time.map((at) => at - (at % DAY))],
    ['weekday', 'text', Array.from(time, (at) => WEEKDAYS[Math.floor(at / DAY) % 7])],
    ['hour', 'integer', time.map((at) => Math.floor((at % DAY) / HOUR))],
    ['delay', 'integer', delay],
    ['late', 'boolean', delay.map((minutes) => Number(minutes >= LATE))],
    ['distance', 'integer', numbers('distance')],
    ['origin', 'text', origin],
    ['origin_city', 'text', lookUp(origin, 'city')],
    ['origin_state', 'text', lookUp(origin, 'state')],
    ['destination', 'text', destination],
    ['destination_city', 'text', lookUp(destination, 'city')],
    ['destination_state', 'text', lookUp(destination, 'state')],
  ];
  return {
    rows,
    data: new Map(columns.map(([name, , values]) => [name, values])),
    options: {
      kinds: Object.fromEntries(columns.map(([name, kind]) => [name, kind])),
      rounded: [],
    },
  };
}

export const FLIGHTS_NOTE =
  "The flights are every tenth row of vega-datasets' flights-3m.parquet, which has five columns. " +
  "They are joined with that package's airports for the city and state of each end, and the day, " +
  'weekday, hour and lateness are derived, which makes twelve columns with many dependencies.';

export const TABLES: Record<string, () => Promise<Table>> = {
  Flights: flightTable,
  Diamonds: () =>
    readTable(fileURLToPath(import.meta.resolve('@observablehq/sample-datasets/diamonds.csv'))),
  'Bird strikes': () => readTable(vegaPath('birdstrikes.csv')),
};

export const TABLE_CREDITS =
  'Data: the US Bureau of Transportation Statistics and the FAA, through vega-datasets, and ' +
  "ggplot2's diamonds, through @observablehq/sample-datasets.";
