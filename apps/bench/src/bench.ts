// `npm run bench -- [NAME...]`, where a name is a benchmark, or an estimator for all of its own.
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { adaptive } from './benchmarks/adaptive.js';
import { compact } from './benchmarks/compact.js';
import { compare } from './benchmarks/compare.js';
import { engines } from './benchmarks/engines.js';
import { files } from './benchmarks/files.js';
import { hotspot } from './benchmarks/hotspot.js';
import { maxent } from './benchmarks/maxent.js';
import { planners } from './benchmarks/planners.js';
import { shapes } from './benchmarks/shapes.js';
import { spline } from './benchmarks/spline.js';
import { wholeTable } from './benchmarks/table.js';
import { whole } from './format.js';

/** Each returns its paragraphs of Markdown. */
const benchmarks = Object.entries({
  ...wholeTable,
  ...spline,
  ...hotspot,
  ...compact,
  ...shapes,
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

const MACHINE =
  `${cpus().at(0)?.model ?? 'Unknown processor'}, ${availableParallelism()} cores, ` +
  `${whole(totalmem() / 2 ** 30)} GB, ${process.platform} ${process.arch}, ` +
  `Node ${process.versions.node}. Times are medians after a warm-up.`;

for (const [name, run] of benchmarks) {
  if (asked.length > 0 && !asked.some((wanted) => matches(name, wanted))) continue;
  if (asked.join() === name) {
    console.log([`## ${name}`, MACHINE, ...(await run()), ''].join('\n\n'));
    continue;
  }
  // Each has a process of its own, so that the compiler sees only its estimator, as in a user's
  // program. One that lacks its servers fails the run, but the rest are still measured.
  const child = spawnSync(process.execPath, [import.meta.filename, name], { stdio: 'inherit' });
  if (child.status !== 0) process.exitCode = 1;
}
