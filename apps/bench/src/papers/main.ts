// `npm run experiments`: reruns the papers' experiments, and rewrites their pages and plots.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Paper } from './experiment.js';
import { outcomesOf, unexplained } from './report/outcome.js';
import { overviewOf, reportOf, slugOf } from './report/page.js';
import { PAPERS, runExperiments, type Results } from './run.js';

const SEEDS = 5;
const REUSE = '--reuse';
const ROOT = join(import.meta.dirname, '..', '..', '..', '..');

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function writeDoc(name: string, text: string): void {
  write(join(ROOT, 'docs', name), text);
  console.log(`Wrote docs/${name}`);
}

/** Readings are kept, so that a page can be reworded without minutes of measuring. */
function resultsOf(paper: Paper, mayReuse: boolean): Results {
  const path = join(ROOT, 'node_modules', '.cache', 'experiments', `${slugOf(paper)}.json`);
  if (mayReuse && existsSync(path)) return JSON.parse(readFileSync(path, 'utf8')) as Results;
  const results = runExperiments(paper, { seeds: SEEDS, onStep: (step) => console.error(step) });
  write(path, JSON.stringify(results));
  return results;
}

const args = process.argv.slice(2);
const names = args.filter((arg) => arg !== REUSE).map((name) => name.toLowerCase());
const slugs = PAPERS.map(slugOf);
const unknown = names.find((name) => !slugs.includes(name));
if (unknown !== undefined) {
  console.error(
    `There is no paper called "${unknown}". Usage: npm run experiments -- [${slugs.join('] [')}] [${REUSE}]`,
  );
  process.exit(2);
}

writeDoc('experiments.md', await overviewOf(PAPERS));
for (const paper of PAPERS.filter((each) => names.length === 0 || names.includes(slugOf(each)))) {
  const outcomes = outcomesOf(paper, resultsOf(paper, args.includes(REUSE)));
  for (const [name, text] of await reportOf(paper, outcomes)) writeDoc(name, text);
  for (const { number, claim } of unexplained(outcomes)) {
    console.error(
      `${paper.name}'s claim ${number} is not reproduced, and needs a \`reason\`: ${claim.says}`,
    );
    process.exitCode = 1;
  }
}
