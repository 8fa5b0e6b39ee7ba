// All the facets of a filter panel after each change, beside DuckDB and crossfilter2.
import { buildTable, loadTable, type TableSummary } from '@rangecast/table';
import { sum } from 'simple-statistics';
import { asWhere, clicks, drags, type PanelState } from '../data/panel-states.js';
import type { Table } from '../data/tables.js';
import { duration, figure, percent, size, table, whole } from '../format.js';
import { footprint, retainedBytes } from '../measure/memory.js';
import { medianAwaitedTimes } from '../measure/time.js';
import { loadCrossfilter, type Crossfilter } from '../peers/crossfilter-facets.js';
import { memoryOf, PLANS, prepareFacets } from '../peers/duckdb-facets.js';
import { chooseSetup, loadSetups } from '../peers/duckdb-table.js';
import { withDuckDB } from '../peers/duckdb.js';

const BUDGETS = [16_384, 65_536];
const STEPS = 32;
const ROUNDS = 3;
/** One state in this many is enough to tell which of DuckDB's set-ups is quickest. */
const TRIAL_STRIDE = 11;

type Runs = Record<string, readonly PanelState[]>;

interface Result {
  readonly name: string;
  /** For each run, the mean time of a step. */
  readonly times: readonly number[];
  readonly memory: number;
  readonly error: number;
}

/** The runs do not take turns, as crossfilter would be charged for the jump from one to the other. */
async function stepTimes(runs: Runs, show: (state: PanelState) => unknown): Promise<number[]> {
  const times = [];
  for (const states of Object.values(runs))
    times.push(...(await medianAwaitedTimes([() => states.map(show)], ROUNDS)));
  return times.map((time) => time / STEPS);
}

/** The groups' and bins' errors, as a share of their rows. It also checks every bound. */
function errorOf(summary: TableSummary, exact: Crossfilter, states: readonly PanelState[]): number {
  let [wrong, rows] = [0, 0];
  for (const state of states) {
    exact.show(state);
    const facets = summary.facets(asWhere(state));
    for (const [name, truths] of exact.facets()) {
      const { groups, bins } = facets[name];
      const keys = new Set<unknown>([
        ...groups.map(({ value }) => (typeof value === 'boolean' ? Number(value) : value)),
        ...bins.map(({ from }) => from),
      ]);
      const unlisted = sum([...truths].map(([key, count]) => (keys.has(key) ? 0 : count)));
      [...keys].forEach((key, at) => {
        const { count, low, high } = groups[at] ?? bins[at - groups.length];
        const truth = key === undefined ? unlisted : (truths.get(key as string) ?? 0);
        if (truth < low || truth > high) throw new Error(`A bound of ${name} does not hold.`);
        wrong += Math.abs(count - truth);
        rows += truth;
      });
    }
  }
  return wrong / rows;
}

async function inJavaScript(flights: Table, runs: Runs): Promise<Result[]> {
  const files = BUDGETS.map((bytes) =>
    buildTable(flights.data, { ...flights.options, bytes }).toBytes(),
  );
  const [states] = Object.values(runs);
  const loadAndAsk = (file: Uint8Array): TableSummary => {
    const summary = loadTable(file);
    for (const state of states) summary.facets(asWhere(state));
    return summary;
  };
  // Ours are timed first, as the collector is slower with crossfilter's arrays on the heap.
  const ours = [];
  for (const [at, file] of files.entries()) {
    const summary = loadAndAsk(file);
    ours.push({
      summary,
      name: `Table summary, ${size(BUDGETS[at])}`,
      times: await stepTimes(runs, (state) => summary.facets(asWhere(state))),
      memory: footprint(() => loadAndAsk(file), 10),
    });
  }

  const facets = ours[0].summary.facets();
  const before = retainedBytes();
  const exact = loadCrossfilter(flights, (name) => facets[name].bins.map(({ from }) => from));
  const memory = retainedBytes() - before;
  const times = await stepTimes(runs, (state) => exact.show(state));
  return [
    ...ours.map((result) => ({ ...result, error: errorOf(result.summary, exact, states) })),
    { name: 'crossfilter2', times, memory, error: 0 },
  ];
}

function inDuckDB(flights: Table, runs: Runs): Promise<Result & { choice: string }> {
  const names = [...flights.data.keys()];
  const trial = Object.values(runs).flatMap((states) =>
    states.filter((_, step) => step % TRIAL_STRIDE === TRIAL_STRIDE - 1),
  );
  return withDuckDB(async (duckdb) => {
    const layouts = await loadSetups(duckdb, flights);
    const setups = Object.entries(PLANS).flatMap(([name, plan]) =>
      layouts.map((setup) => ({ ...setup, plan, description: `${name}, ${setup.description}` })),
    );
    const prepare = (
      setup: (typeof setups)[number],
      states: readonly PanelState[],
    ): ReturnType<typeof prepareFacets> =>
      prepareFacets(duckdb, setup, (state) => setup.plan(names, state), states);
    const setup = await chooseSetup(duckdb, setups, (each) => prepare(each, trial));
    const tasks = [];
    for (const states of Object.values(runs)) tasks.push(await prepare(setup, states));
    return {
      name: 'DuckDB',
      times: (await medianAwaitedTimes(tasks, ROUNDS)).map((time) => time / STEPS),
      memory: await memoryOf(duckdb, setup, setups),
      error: 0,
      choice: `the quickest of ${setups.length} set-ups: ${setup.description}`,
    };
  });
}

export async function tableFacets(flights: Table): Promise<string[]> {
  const runs = { Click: clicks(flights, STEPS), Drag: drags(flights, 'distance', STEPS) };
  const results = await inJavaScript(flights, runs);
  const duckdb = await inDuckDB(flights, runs);
  return [
    `The facets of all ${flights.data.size} columns of ${whole(flights.rows)} flights, after one ` +
      `change to a panel. Each time is the mean of ${STEPS} changes. A click sets or clears one of up ` +
      "to three columns' filters. A drag moves the only slider past a hundredth of the rows, which " +
      'suits crossfilter2, as it visits only the rows that change. It is given numbers in place of ' +
      'text, and its memory leaves out the table. DuckDB runs prepared statements in memory, and ' +
      `its results are not read, with ${duckdb.choice}. The error is the sum of every group's and ` +
      "bin's error after the clicks, as a share of their rows. Every bound held.",
    table(
      ['Method', ...Object.keys(runs).flatMap((run) => [run, 'Time ratio']), 'Memory', 'Error'],
      [...results, duckdb].map(({ name, times, memory, error }) => [
        name,
        ...times.flatMap((time, at) => [duration(time), `${figure(time / results[0].times[at])}x`]),
        size(memory),
        percent(error),
      ]),
    ),
  ];
}
