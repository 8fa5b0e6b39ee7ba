import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { writeGrid } from './grid.js';
import type { Project } from './project.js';
import { PUBLISHED } from './workspace.js';

/** Builds, estimates and compares, which between them load every part of an installed command. */
export async function expectCommandToWork({ folder, $ }: Project, bin = 'node_modules/.bin') {
  const rangecast = join(folder, bin, 'rangecast');
  await writeGrid(folder);
  expect((await $`${rangecast} --version`).stdout).toBe(PUBLISHED.cli.version);

  for (const source of ['grid.csv', 'grid.parquet']) {
    await $`${rangecast} build ${source} --columns x,y -o ${source}.rc`;
    const { stdout } =
      await $`${rangecast} estimate ${source}.rc --json --where ${'x < 10 and y < 50'}`;
    expect(JSON.parse(stdout).count).toBeCloseTo(500, 0);
  }

  writeFileSync(join(folder, 'queries.jsonl'), '{"min":[0],"max":[9]}\n'.repeat(20));
  await $`${rangecast} compare grid.csv --columns x --queries queries.jsonl --report report.html`;
  expect(readFileSync(join(folder, 'report.html'), 'utf8')).toContain('<svg');
}
