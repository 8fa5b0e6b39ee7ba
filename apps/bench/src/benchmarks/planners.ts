// The estimates of the real PostgreSQL and PostGIS planners, read from EXPLAIN, beside ours.
import { buildCompact, buildShapes } from '@rangecast/compact';
import type { Estimator } from '@rangecast/core';
import {
  accuracyOf,
  cornerSpace,
  focusedWorkload,
  groundTruth,
  uniformWorkload,
  type GroundTruth,
} from '@rangecast/evaluation';
import type { Box } from '@rangecast/geometry';
import { buildHotspot } from '@rangecast/hotspot';
import { startPostgres, type Service } from '@rangecast/services';
import { buildSpline } from '@rangecast/spline';
import { median } from 'simple-statistics';
import { CREDITS, flights, POINT_SETS, populations, precipitation } from '../data/real.js';
import { LAYER_CREDITS, LAYERS } from '../data/shapes.js';
import { figure, size, table, whole } from '../format.js';
import {
  ask,
  copyIn,
  extended,
  POSTGIS,
  postgisOfShapes,
  POSTGRES,
  SAMPLES,
  type Answers,
} from '../peers/postgres-boxes.js';

const QUERIES = 2000;
/** Ten times the default statistics target, which gives a larger sample and a finer grid. */
const HIGH_TARGET = 1000;
const MAPS = ['Cities', 'Zip codes', 'Airports'];
const DATA_SETS: Record<string, () => Float64Array[]> = {
  'Populations, 1-D': () => [populations()],
  'Precipitation, 1-D': () => [precipitation()],
  'Flight distances, 1-D': () => [flights()[1]],
  ...POINT_SETS,
};

function medianBytes(samples: readonly Answers[]): number {
  return median(samples.map(({ bytes }) => bytes));
}

function answersFrom(estimator: Estimator, boxes: readonly Box[]): Answers[] {
  return [{ counts: boxes.map((box) => estimator.count(box)), bytes: estimator.toBytes().length }];
}

async function answersOf(
  server: Service,
  name: string,
  columns: Float64Array[],
  boxes: readonly Box[],
): Promise<Record<string, Answers[]>> {
  const names = await copyIn(server, columns);
  const plain = await ask(server, POSTGRES, boxes);
  const bytes = medianBytes(plain);
  const ours = (estimator: Estimator): Answers[] => answersFrom(estimator, boxes);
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

/** A row of the table for each method that `answer` asks. */
async function rowsOf(
  name: string,
  [focused, uniform]: readonly GroundTruth[],
  answer: (boxes: readonly Box[]) => Promise<Record<string, Answers[]>>,
): Promise<string[][]> {
  const split = focused.queries.length;
  const answers = await answer([...focused.queries, ...uniform.queries]);
  return Object.entries(answers).map(([method, samples]) => {
    const errors = [
      samples.map(({ counts }) => accuracyOf(counts.slice(0, split), focused.truths)),
      samples.map(({ counts }) => accuracyOf(counts.slice(split), uniform.truths)),
    ].map((scores) => figure(median(scores.map(({ relativeError }) => relativeError))));
    return [name, method, size(medianBytes(samples)), ...errors];
  });
}

function workloadsOn(columns: readonly Float64Array[]): Box[][] {
  return [focusedWorkload, uniformWorkload].map((draw) => draw(columns, { size: QUERIES }));
}

function pointRows(server: Service, name: string): Promise<string[][]> {
  const columns = DATA_SETS[name]();
  const truths = workloadsOn(columns).map((boxes) => groundTruth(columns, boxes));
  return rowsOf(name, truths, (boxes) => answersOf(server, name, columns, boxes));
}

function shapeRows(server: Service, name: string): Promise<string[][]> {
  const corners = LAYERS[name]();
  const space = cornerSpace(corners);
  const truths = workloadsOn(space.centres).map((views) => space.truth(views));
  return rowsOf(name, truths, async (views) => {
    await copyIn(server, corners);
    const postgis = await ask(server, postgisOfShapes('default'), views);
    const ours = (bytes?: number): Answers[] => answersFrom(buildShapes(corners, { bytes }), views);
    return {
      PostGIS: postgis,
      [`PostGIS, target ${whole(HIGH_TARGET)}`]: await ask(
        server,
        postgisOfShapes(HIGH_TARGET),
        views,
      ),
      "Shapes, at PostGIS's size": ours(medianBytes(postgis)),
      Shapes: ours(),
    };
  });
}

/** Starts a server, and tabulates each data set's rows under a note of how they were measured. */
async function tabulate(
  names: readonly string[],
  rowsFor: (server: Service, name: string) => Promise<string[][]>,
  note: string,
): Promise<string[]> {
  const server = await startPostgres();
  try {
    const versions = await server.run(`CREATE EXTENSION postgis;
      SELECT split_part(version(), ' ', 2), postgis_lib_version()`);
    const [postgres, postgis] = versions.split('\t');
    const rows: string[][] = [];
    for (const name of names) rows.push(...(await rowsFor(server, name)));
    return [
      `Mean relative error of ${whole(QUERIES)} queries. PostgreSQL ${postgres} and PostGIS ` +
        `${postgis} have the default statistics target, and each of their figures is the median ` +
        `of ${SAMPLES} runs of ANALYZE. ${note}`,
      table(['Data', 'Method', 'Stored', 'Focused', 'Uniform'], rows),
    ];
  } finally {
    await server.stop();
  }
}

async function accuracy(): Promise<string[]> {
  const note =
    "Extended adds CREATE STATISTICS (mcv). Our estimators get the bytes of PostgreSQL's plain " +
    'statistics, unless it says otherwise.';
  return [...(await tabulate(Object.keys(DATA_SETS), pointRows, note)), CREDITS];
}

async function shapes(): Promise<string[]> {
  const note = 'A second row of PostGIS has a higher target. The queries are && with a view.';
  return [...(await tabulate(Object.keys(LAYERS), shapeRows, note)), LAYER_CREDITS];
}

export const planners = { 'planners/accuracy': accuracy, 'planners/shapes': shapes };
