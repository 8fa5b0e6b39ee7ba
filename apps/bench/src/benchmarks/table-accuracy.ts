// The table summary's q-errors by size, beside the baselines and PostgreSQL's planner.
import {
  accuracyOf,
  buildTableBaseline,
  type Counter,
  type GroundTruth,
  type QErrors,
} from '@rangecast/evaluation';
import type { Where } from '@rangecast/filter';
import { buildTable } from '@rangecast/table';
import { median } from 'simple-statistics';
import { FLIGHTS_NOTE, TABLE_CREDITS, TABLES, type Table } from '../data/tables.js';
import { figure, percent, size, table, whole } from '../format.js';
import { scoreAll, truthsOf, WORKLOADS } from '../measure/table-error.js';
import { explainSql, withPlanner, type Planner } from '../peers/postgres-table.js';

const FILTERS = 1000;
const BUDGETS = [4096, 16_384, 65_536];
/** ANALYZE takes a random sample that cannot be seeded, so each figure is a median of several. */
const SAMPLES = 3;
const QUANTILES = { q50: 'p50', q95: 'p95', q99: 'p99', worst: 'max' } as const;

type Build = (table: Table, bytes: number) => Counter<Where>;

const METHODS: Record<string, Build> = {
  Table: ({ data, options }, bytes) => buildTable(data, { ...options, bytes }),
  Independent: ({ data, options }, bytes) =>
    buildTableBaseline('independent', data, { ...options, bytes }),
  Sample: ({ data, options }, bytes) => buildTableBaseline('sample', data, { ...options, bytes }),
};

function quantilesOf(samples: readonly QErrors[]): string {
  return Object.values(QUANTILES)
    .map((key) => figure(median(samples.map((errors) => errors[key]))))
    .join(' / ');
}

async function estimatorCells(
  estimator: Counter<Where>,
  truths: readonly GroundTruth<Where>[],
  rows: number,
): Promise<string[]> {
  const scores = await scoreAll(estimator, truths);
  const widths = scores.flatMap(({ boundWidth }) => boundWidth ?? []);
  return [
    size(scores[0].storedBytes),
    ...scores.map(({ qError }) => quantilesOf([qError])),
    widths.map((width) => percent(width / rows)).join(' / ') || '-',
  ];
}

async function plannerCells(
  planner: Planner,
  truths: readonly GroundTruth<Where>[],
): Promise<string[]> {
  const sizes: number[] = [];
  const samples = truths.map((): QErrors[] => []);
  while (sizes.length < SAMPLES) {
    await planner.analyse();
    sizes.push(await planner.bytes());
    for (const [at, { queries, truths: counts }] of truths.entries()) {
      samples[at].push(
        accuracyOf(await planner.explainAll(queries.map(explainSql)), counts).qError,
      );
    }
  }
  return [size(median(sizes)), ...samples.map(quantilesOf), '-'];
}

async function sectionOf(planner: Planner, name: string, source: Table): Promise<string[]> {
  const { data, rows } = source;
  const truths = truthsOf(source, FILTERS);
  const results: string[][] = [];
  for (const bytes of BUDGETS) {
    for (const [method, build] of Object.entries(METHODS)) {
      results.push([method, ...(await estimatorCells(build(source, bytes), truths, rows))]);
    }
  }
  await planner.load(source);
  results.push(['PostgreSQL', ...(await plannerCells(planner, truths))]);
  await planner.extend([...data.keys()]);
  results.push(['PostgreSQL, extended', ...(await plannerCells(planner, truths))]);
  return [
    `${name}: ${whole(rows)} rows of ${data.size} columns.`,
    table(['Method', 'Stored', ...Object.keys(WORKLOADS), 'Bounds'], results),
  ];
}

export function tableAccuracy(): Promise<string[]> {
  return withPlanner(async (planner) => {
    const sections: string[] = [];
    for (const [name, read] of Object.entries(TABLES))
      sections.push(...(await sectionOf(planner, name, await read())));
    return [
      `Each cell is the q-error's ${Object.keys(QUANTILES).join(' / ')} on ${whole(FILTERS)} ` +
        "filters. Bounds is their mean width on each workload, as a share of the table's rows; all " +
        `of them held. PostgreSQL ${await planner.version()} has the default statistics target, and ` +
        `each of its figures is the median of ${SAMPLES} runs of ANALYZE. Extended adds CREATE ` +
        'STATISTICS (mcv, dependencies) on every pair of columns.',
      ...sections,
      FLIGHTS_NOTE,
      TABLE_CREDITS,
    ];
  });
}
