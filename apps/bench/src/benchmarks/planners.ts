// The estimates of the real PostgreSQL and PostGIS planners, read from EXPLAIN, beside ours.
import { buildCompact } from '@rangecast/compact';
import type { Estimator } from '@rangecast/core';
import { accuracyOf, focusedWorkload, groundTruth, uniformWorkload } from '@rangecast/evaluation';
import type { Box } from '@rangecast/geometry';
import { buildHotspot } from '@rangecast/hotspot';
import { startPostgres, type Service } from '@rangecast/services';
import { buildSpline } from '@rangecast/spline';
import { median } from 'simple-statistics';
import { CREDITS, flights, POINT_SETS, populations, precipitation } from '../data/real.js';
import { figure, size, table, whole } from '../format.js';
import { COMMON_VALUES_AND_HISTOGRAM, slotBytes } from '../peers/postgres-table.js';

const QUERIES = 2000;
/** ANALYZE takes a random sample that cannot be seeded, so each figure is a median of several. */
const SAMPLES = 5;
const MAPS = ['Cities', 'Zip codes', 'Airports'];
const DATA_SETS: Record<string, () => Float64Array[]> = {
  'Populations, 1-D': () => [populations()],
  'Precipitation, 1-D': () => [precipitation()],
  'Flight distances, 1-D': () => [flights()[1]],
  ...POINT_SETS,
};

/** One method's answers to all the queries, and the bytes that it drew them from. */
interface Answers {
  readonly counts: number[];
  readonly bytes: number;
}

interface Planner {
  /** Makes the table `t` from the table `points`. */
  readonly create: string;
  readonly filter: (box: Box) => string;
  /** A query for the stored size of the statistics that range estimates use. */
  readonly bytes: string;
}

const GRID_IN_2D = '103';

const POSTGRES: Planner = {
  create: 'CREATE TABLE t AS TABLE points',
  filter: ({ min, max }) =>
    Array.from(min, (low, d) => `c${d} BETWEEN '${low}' AND '${max[d]}'`).join(' AND '),
  bytes: slotBytes(COMMON_VALUES_AND_HISTOGRAM),
};

/** Of the kinds of extended statistics, only the list of common values serves ranges. */
function extended(names: string): Planner {
  return {
    ...POSTGRES,
    create: `${POSTGRES.create}; CREATE STATISTICS together (mcv) ON ${names} FROM t`,
    bytes: `SELECT (${POSTGRES.bytes}) + coalesce(sum(pg_column_size(stxdmcv)), 0)
      FROM pg_statistic_ext_data`,
  };
}

const POSTGIS: Planner = {
  create: 'CREATE TABLE t AS SELECT ST_MakePoint(c0, c1) AS place FROM points',
  filter: ({ min, max }) => `place && ST_MakeEnvelope(${min[0]}, ${min[1]}, ${max[0]}, ${max[1]})`,
  bytes: slotBytes(GRID_IN_2D),
};

async function ask({ run }: Service, planner: Planner, boxes: readonly Box[]): Promise<Answers[]> {
  await run(`${planner.create};`);
  const explain = boxes.map((box) => `EXPLAIN SELECT FROM t WHERE ${planner.filter(box)};`);
  const samples: Answers[] = [];
  while (samples.length < SAMPLES) {
    // A parallel plan would show each worker's share of the rows too.
    const plans = await run(`ANALYZE t; SET max_parallel_workers_per_gather = 0; SET jit = off;
      ${explain.join('\n')}`);
    const counts = Array.from(plans.matchAll(/ rows=(\d+) /g), ([, rows]) => Number(rows));
    if (counts.length !== boxes.length) throw new Error('A plan did not have exactly one step.');
    samples.push({ counts, bytes: Number(await run(planner.bytes)) });
  }
  await run('DROP TABLE t');
  return samples;
}

function medianBytes(samples: readonly Answers[]): number {
  return median(samples.map(({ bytes }) => bytes));
}

async function answersOf(
  server: Service,
  name: string,
  columns: Float64Array[],
  boxes: readonly Box[],
): Promise<Record<string, Answers[]>> {
  const names = columns.map((_, d) => `c${d}`);
  const rows = Array.from(columns[0], (_, i) => columns.map((column) => column[i]).join('\t'));
  await server.run(`DROP TABLE IF EXISTS points;
    CREATE TABLE points (${names.map((column) => `${column} float8`).join(', ')});
    COPY points FROM STDIN;\n${rows.join('\n')}\n\\.\n`);

  const plain = await ask(server, POSTGRES, boxes);
  const bytes = medianBytes(plain);
  const ours = (estimator: Estimator): Answers[] => [
    { counts: boxes.map((box) => estimator.count(box)), bytes: estimator.toBytes().length },
  ];
  if (columns.length === 1) {
    return { PostgreSQL: plain, Spline: ours(buildSpline(columns[0], { bytes })) };
  }
  const postgis = MAPS.includes(name) ? await ask(server, POSTGIS, boxes) : undefined;
  return {
    PostgreSQL: plain,
    'PostgreSQL, extended': await ask(server, extended(names.join(', ')), boxes),
    Hotspot: ours(buildHotspot(columns, { bytes })),
    Compact: ours(buildCompact(columns, { bytes })),
    ...(postgis && {
      PostGIS: postgis,
      "Compact, at PostGIS's size": ours(buildCompact(columns, { bytes: medianBytes(postgis) })),
    }),
  };
}

async function rowsOf(server: Service, name: string): Promise<string[][]> {
  const columns = DATA_SETS[name]();
  const [focused, uniform] = [focusedWorkload, uniformWorkload].map((draw) =>
    groundTruth(columns, draw(columns, { size: QUERIES })),
  );
  const split = focused.queries.length;
  const answers = await answersOf(server, name, columns, [...focused.queries, ...uniform.queries]);
  return Object.entries(answers).map(([method, samples]) => {
    const errors = [
      samples.map(({ counts }) => accuracyOf(counts.slice(0, split), focused.truths)),
      samples.map(({ counts }) => accuracyOf(counts.slice(split), uniform.truths)),
    ].map((scores) => figure(median(scores.map(({ relativeError }) => relativeError))));
    return [name, method, size(medianBytes(samples)), ...errors];
  });
}

async function accuracy(): Promise<string[]> {
  const server = await startPostgres();
  try {
    const versions = await server.run(`CREATE EXTENSION postgis;
      SELECT split_part(version(), ' ', 2), postgis_lib_version()`);
    const [postgres, postgis] = versions.split('\t');
    const rows: string[][] = [];
    for (const name of Object.keys(DATA_SETS)) rows.push(...(await rowsOf(server, name)));
    return [
      `Mean relative error of ${whole(QUERIES)} queries. PostgreSQL ${postgres} and PostGIS ` +
        `${postgis} have the default statistics target, and each of their figures is the median ` +
        `of ${SAMPLES} runs of ANALYZE. Extended adds CREATE STATISTICS (mcv). Our estimators ` +
        "get the bytes of PostgreSQL's plain statistics, unless it says otherwise.",
      table(['Data', 'Method', 'Stored', 'Focused', 'Uniform'], rows),
      CREDITS,
    ];
  } finally {
    await server.stop();
  }
}

export const planners = { 'planners/accuracy': accuracy };
