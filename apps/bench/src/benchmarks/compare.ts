import { buildExactIndex, focusedWorkload } from '@rangecast/evaluation';
import { onCities } from '../command-line.js';
import { clustered } from '../data/clustered.js';
import { duration, figure, table, whole } from '../format.js';
import { medianTimes } from '../measure/time.js';

const ROUNDS = 3;
const INDEX_ROWS = 1_000_000;
const INDEX_QUERIES = 100_000;

const COMMANDS = {
  '`build --method hotspot`': ['build', '--method', 'hotspot', '-o', 'cities.rc'],
  '`compare`': ['compare'],
  '`compare --report`': ['compare', '--report', 'cities.html'],
};

async function time(): Promise<string[]> {
  const times = await onCities((rangecast) => {
    const tasks = Object.values(COMMANDS).map((args) => () => rangecast(args, 'pipe'));
    return medianTimes(tasks, ROUNDS);
  });
  const results = Object.keys(COMMANDS).map((name, at) => [
    name,
    duration(times[at]),
    `${figure(times[at] / times[0])}x`,
  ]);
  return [
    "Whole runs of the command on a CSV file of the cities' longitudes and latitudes.",
    table(['Command', 'Time', 'Time ratio'], results),
  ];
}

function exactAnswers(): string[] {
  const columns = clustered(INDEX_ROWS, 2);
  const queries = focusedWorkload(columns, { size: INDEX_QUERIES });
  const exact = buildExactIndex(columns);
  const tasks = [() => buildExactIndex(columns), () => queries.map((box) => exact.count(box))];
  const [build, count] = medianTimes(tasks, ROUNDS).map(duration);
  return [
    `The exact index of ${whole(INDEX_ROWS)} clustered 2-D points is built in ${build}, and counts ` +
      `${whole(INDEX_QUERIES)} focused queries in ${count}.`,
  ];
}

export const compare = { 'compare/time': time, 'compare/exact': exactAnswers };
