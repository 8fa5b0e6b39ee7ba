// `npm run bench -- [NAME...]`, where a name is a benchmark, or an estimator for all of its own.
import { availableParallelism, cpus, totalmem } from 'node:os';
import { adaptive } from './benchmarks/adaptive.js';
import { compact } from './benchmarks/compact.js';
import { compare } from './benchmarks/compare.js';
import { engines } from './benchmarks/engines.js';
import { files } from './benchmarks/files.js';
import { hotspot } from './benchmarks/hotspot.js';
import { maxent } from './benchmarks/maxent.js';
import { planners } from './benchmarks/planners.js';
import { spline } from './benchmarks/spline.js';
import { wholeTable } from './benchmarks/table.js';
import { whole } from './format.js';

const benchmarks = Object.entries({
  ...wholeTable,
  ...spline,
  ...hotspot,
  ...compact,
  ...adaptive,
  ...maxent,
  ...compare,
  ...engines,
  ...files,
  ...planners,
});
const asked = process.argv.slice(2);
const matches = (name: string, wanted: string): boolean => `${name}/`.startsWith(`${wanted}/`);

const unknown = asked.find((wanted) => !benchmarks.some(([name]) => matches(name, wanted)));
if (unknown !== undefined) {
  const names = benchmarks.map(([name]) => name).join(', ');
  console.error(`There is no benchmark ${JSON.stringify(unknown)}. Choose from ${names}.`);
  process.exit(2);
}

console.log(
  `${cpus().at(0)?.model ?? 'Unknown processor'}, ${availableParallelism()} cores, ` +
    `${whole(totalmem() / 2 ** 30)} GB, ${process.platform} ${process.arch}, ` +
    `Node ${process.versions.node}. Times are medians after a warm-up.`,
);
for (const [name, run] of benchmarks) {
  if (asked.length > 0 && !asked.some((wanted) => matches(name, wanted))) continue;
  console.log(`\n## ${name}\n`);
  // One that lacks its servers fails the run, but does not keep the rest from being measured.
  try {
    console.log((await run()).join('\n\n'));
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  }
}
