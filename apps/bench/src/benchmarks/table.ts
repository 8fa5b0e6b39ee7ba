// The table summary's speed and memory, beside DuckDB and PostgreSQL.
import type { DuckDBConnection } from '@duckdb/node-api';
import { tableTruth } from '@rangecast/evaluation';
import type { Where } from '@rangecast/filter';
import { buildTable, loadTable } from '@rangecast/table';
import { flightTable, FLIGHTS_NOTE, type Table } from '../data/tables.js';
import { duration, figure, size, table, whole } from '../format.js';
import { footprint } from '../measure/memory.js';
import { WORKLOADS } from '../measure/table-error.js';
import { extraMemory } from '../measure/table-memory.js';
import { medianAwaitedTimes } from '../measure/time.js';
import { chooseSetup, loadSetups, prepareCounts, type Setup } from '../peers/duckdb-table.js';
import { withDuckDB } from '../peers/duckdb.js';
import { explainSql, withPlanner } from '../peers/postgres-table.js';
import { tableAccuracy } from './table-accuracy.js';
import { tableEngines } from './table-engines.js';
import { tableFacets } from './table-facets.js';
import { tableUpdates } from './table-updates.js';

const BYTES = 16_384;
const FILTERS = 300;
/** Enough filters to tell which of DuckDB's set-ups is quickest. */
const TRIAL_FILTERS = 60;
/** A double, or a pointer to a shared string. */
const BYTES_PER_CELL = 8;

function build({ data, options }: Table): ReturnType<typeof buildTable> {
  return buildTable(data, { ...options, bytes: BYTES });
}

function setting({ rows, data }: Table): string {
  return `${whole(rows)} flights of ${data.size} columns, in ${size(BYTES)}.`;
}

/** DuckDB's COUNT of each filter in its quickest set-up, checked against our own full scan. */
async function quickestCounts(
  duckdb: DuckDBConnection,
  setups: readonly Setup[],
  { data, options }: Table,
  filters: readonly Where[],
): Promise<{ setup: Setup; countAll: () => Promise<unknown> }> {
  const trial = filters.slice(0, TRIAL_FILTERS);
  const setup = await chooseSetup(duckdb, setups, (each) => prepareCounts(duckdb, each, trial));
  const countAll = await prepareCounts(duckdb, setup, filters);
  const { truths } = tableTruth(data, filters, options);
  if ((await countAll()).some((count, at) => count !== truths[at])) {
    throw new Error('DuckDB and the full scan disagree.');
  }
  return { setup, countAll };
}

async function countSpeed(): Promise<string[]> {
  const flights = await flightTable();
  const summary = loadTable(build(flights).toBytes());
  return withPlanner((planner) =>
    withDuckDB(async (duckdb) => {
      await planner.load(flights);
      const setups = await loadSetups(duckdb, flights);
      const results: string[][] = [];
      const choices: string[] = [];
      for (const [workload, draw] of Object.entries(WORKLOADS)) {
        const filters = draw(flights.data, { ...flights.options, size: FILTERS });
        const explains = filters.map(explainSql);
        const { setup, countAll } = await quickestCounts(duckdb, setups, flights, filters);
        const tasks = {
          count: () => filters.reduce((total, where) => total + summary.count(where), 0),
          bounds: () => filters.reduce((total, where) => total + summary.bounds(where).high, 0),
          "DuckDB's COUNT": countAll,
          "PostgreSQL's EXPLAIN, from Node": async () => {
            for (const query of explains) await planner.explain(query);
          },
          "PostgreSQL's EXPLAIN, in the server": () => planner.explainAll(explains),
        };
        const times = await medianAwaitedTimes(Object.values(tasks));
        Object.keys(tasks).forEach((call, at) => {
          (results[at] ??= [call]).push(
            duration(times[at] / FILTERS),
            `${figure(times[at] / times[0])}x`,
          );
        });
        choices.push(`${setup.description} for the ${workload.toLowerCase()} filters`);
      }
      return [
        `${setting(flights)} Each time is the mean over ${FILTERS} filters, and ours includes ` +
          'checking and normalising the where object. DuckDB runs statements that were prepared ' +
          `beforehand, in memory, in the quickest of ${setups.length} set-ups: ${choices.join(', and ')}. ` +
          `PostgreSQL ${await planner.version()} has plain statistics, which are its quickest, and is ` +
          'asked from Node over loopback, or by a loop inside the server.',
        table(['Call', ...Object.keys(WORKLOADS).flatMap((name) => [name, 'Time ratio'])], results),
        FLIGHTS_NOTE,
      ];
    }),
  );
}

async function buildSpeed(): Promise<string[]> {
  const flights = await flightTable();
  return withDuckDB(async (duckdb) => {
    const summarize = (setup: Setup) => () => duckdb.run(`SUMMARIZE ${setup.table}`);
    const setups = await loadSetups(duckdb, flights);
    const setup = await chooseSetup(duckdb, setups, (each) => Promise.resolve(summarize(each)));
    const times = await medianAwaitedTimes([() => build(flights), summarize(setup)]);
    return [
      `${setting(flights)} We build from named columns. DuckDB has the table in memory, in the ` +
        `quickest of ${setups.length} set-ups: ${setup.description}.`,
      table(
        ['buildTable', "DuckDB's SUMMARIZE", 'Time ratio'],
        [[...times.map(duration), `${figure(times[0] / times[1])}x`]],
      ),
    ];
  });
}

async function scaling(): Promise<string[]> {
  const tables = [await flightTable(), await flightTable(1)];
  const times = await medianAwaitedTimes(
    tables.map((flights) => () => build(flights)),
    3,
  );
  const results: string[][] = [];
  for (const [at, flights] of tables.entries()) {
    const input = BYTES_PER_CELL * flights.rows * flights.data.size;
    const extra = await extraMemory(flights, BYTES);
    results.push([
      whole(flights.rows),
      duration(times[at]),
      `${figure(times[at] / times[0])}x`,
      size(input),
      size(extra),
      `${figure(extra / input)}x`,
    ]);
  }
  return [
    `Every tenth flight, and all of them, in ${size(BYTES)}. The input is named columns, at ` +
      `${BYTES_PER_CELL} bytes a cell. Extra memory is how far one build raises the resident size of ` +
      'a new process that holds the input, compiled code included.',
    table(['Rows', 'Build', 'Time ratio', 'Input', 'Extra memory', 'Memory ratio'], results),
  ];
}

async function loadSpeed(): Promise<string[]> {
  const flights = await flightTable();
  const bytes = build(flights).toBytes();
  const filters = Object.values(WORKLOADS).map((draw) =>
    draw(flights.data, { ...flights.options, size: FILTERS / 2 }),
  );
  const mixed = filters[0].flatMap((where, at) => [where, filters[1][at]]);
  // A summary may put off some of its work until it is asked.
  const loadAndAsk = (asked: readonly Where[]) => (): unknown => {
    const summary = loadTable(bytes);
    for (const where of asked) summary.count(where);
    return summary;
  };
  const memory = footprint(loadAndAsk(mixed), 20);
  return withDuckDB(async (duckdb) => {
    const { setup, countAll } = await quickestCounts(
      duckdb,
      await loadSetups(duckdb, flights),
      flights,
      mixed,
    );
    const [load, counts] = await medianAwaitedTimes([loadAndAsk(mixed.slice(0, 1)), countAll]);
    const count = counts / mixed.length;
    return [
      `${setting(flights)} The load includes a first count, and the memory is measured after ` +
        `${mixed.length}. DuckDB's time is the mean over both workloads, of prepared statements, with ${setup.description}.`,
      table(
        ['loadTable', "DuckDB's COUNT", 'Time ratio', 'In memory'],
        [[duration(load), duration(count), `${figure(load / count)}x`, size(memory)]],
      ),
    ];
  });
}

export const wholeTable = {
  'table/accuracy': tableAccuracy,
  'table/count': countSpeed,
  'table/facets': async () => tableFacets(await flightTable(1)),
  'table/build': buildSpeed,
  'table/scaling': scaling,
  'table/load': loadSpeed,
  ...tableUpdates,
  ...tableEngines,
};
