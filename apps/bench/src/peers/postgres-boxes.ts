// Points and shapes in a real PostgreSQL and PostGIS, and their planners' estimates of boxes.
import type { Box } from '@rangecast/geometry';
import type { Service } from '@rangecast/services';
import { COMMON_VALUES_AND_HISTOGRAM, slotBytes } from './postgres-table.js';

/** ANALYZE takes a random sample that cannot be seeded, so each figure is a median of several. */
export const SAMPLES = 5;

/** One method's answers to all the queries, and the bytes that it drew them from. */
export interface Answers {
  readonly counts: number[];
  readonly bytes: number;
}

interface Setup {
  /** Makes the table `t` from the table `points`. */
  readonly create: string;
  readonly filter: (box: Box) => string;
  /** A query for the stored size of the statistics that range estimates use. */
  readonly bytes: string;
}

const GRID_IN_2D = '103';

export const POSTGRES: Setup = {
  create: 'CREATE TABLE t AS TABLE points',
  filter: ({ min, max }) =>
    Array.from(min, (low, d) => `c${d} BETWEEN '${low}' AND '${max[d]}'`).join(' AND '),
  bytes: slotBytes(COMMON_VALUES_AND_HISTOGRAM),
};

/** Of the kinds of extended statistics, only the list of common values serves ranges. */
export function extended(names: string): Setup {
  return {
    ...POSTGRES,
    create: `${POSTGRES.create}; CREATE STATISTICS together (mcv) ON ${names} FROM t`,
    bytes: `SELECT (${POSTGRES.bytes}) + coalesce(sum(pg_column_size(stxdmcv)), 0)
      FROM pg_statistic_ext_data`,
  };
}

export const POSTGIS: Setup = {
  create: 'CREATE TABLE t AS SELECT ST_MakePoint(c0, c1) AS place FROM points',
  filter: ({ min, max }) => `place && ST_MakeEnvelope(${min[0]}, ${min[1]}, ${max[0]}, ${max[1]})`,
  bytes: slotBytes(GRID_IN_2D),
};

export function postgisOfShapes(target: number | 'default'): Setup {
  return {
    ...POSTGIS,
    create: `CREATE TABLE t AS SELECT ST_MakeEnvelope(c0, c1, c2, c3) AS place FROM points;
      ALTER TABLE t ALTER place SET STATISTICS ${target === 'default' ? -1 : target}`,
  };
}

/** The planner's estimates of the boxes, after each of several runs of ANALYZE. */
export async function ask(
  { run }: Service,
  setup: Setup,
  boxes: readonly Box[],
): Promise<Answers[]> {
  await run(`${setup.create};`);
  const explain = boxes.map((box) => `EXPLAIN SELECT FROM t WHERE ${setup.filter(box)};`);
  const samples: Answers[] = [];
  while (samples.length < SAMPLES) {
    // A parallel plan would show each worker's share of the rows too.
    const plans = await run(`ANALYZE t; SET max_parallel_workers_per_gather = 0; SET jit = off;
      ${explain.join('\n')}`);
    const counts = Array.from(plans.matchAll(/ rows=(\d+) /g), ([, rows]) => Number(rows));
    if (counts.length !== boxes.length) throw new Error('A plan did not have exactly one step.');
    samples.push({ counts, bytes: Number(await run(setup.bytes)) });
  }
  await run('DROP TABLE t');
  return samples;
}

/** Makes the table `points`, and gives its columns' names. */
export async function copyIn(server: Service, columns: readonly Float64Array[]): Promise<string[]> {
  const names = columns.map((_, d) => `c${d}`);
  const rows = Array.from(columns[0], (_, i) => columns.map((column) => column[i]).join('\t'));
  await server.run(`DROP TABLE IF EXISTS points;
    CREATE TABLE points (${names.map((column) => `${column} float8`).join(', ')});
    COPY points FROM STDIN;\n${rows.join('\n')}\n\\.\n`);
  return names;
}
