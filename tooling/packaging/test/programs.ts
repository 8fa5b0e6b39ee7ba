// Tries the files of ../programs in a project, in each way that a user might.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { bundle } from './bundle.js';
import type { Project } from './project.js';
import { ROOT } from './workspace.js';

/** The true answers, which follow from each program's data. An estimate may be off by 0.5%. */
const ANSWERS = {
  spline: [2000, 301_000],
  hotspot: [500],
  compact: [1000, 1000, 1050, 6880],
  adaptive: [5, 4, 700],
  table: [1000, 5400, 3],
  filter: [3, 2, 20],
  methods: [1500],
  evaluation: [200, 1],
  sources: [20, 40, 5, 6],
  'sources-in-node': [10_000, 10_000, 500, 2],
};

type Program = keyof typeof ANSWERS;

interface Options {
  /** TypeScript's `lib`. */
  lib?: string;
  nodeFlags?: string[];
  /** Changes a program's text. */
  adapt?: (source: string) => string;
}

const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');
const STRICT = ['--strict', '--exactOptionalPropertyTypes', '--skipLibCheck', 'false'];

function expectAnswers(program: Program, answers: number[]) {
  const ratios = answers.map((answer, i) => answer / ANSWERS[program][i]);
  expect(ratios).toEqual(ANSWERS[program].map(() => expect.closeTo(1, 2)));
}

async function runInChromium({ folder, $ }: Project, file: string) {
  const script = await bundle(folder, `export * from './${file}'`, {
    format: 'iife',
    globalName: 'program',
  });
  const executablePath = process.env.CHROMIUM ?? (await $`which chromium`).stdout;
  const browser = await chromium.launch({
    executablePath,
    args: ['--host-resolver-rules=MAP * ~NOTFOUND'],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content: script });
  return page.evaluate<number[]>('program.run()');
}

/** Declares the tests. `project` is called once they run. */
export function testPrograms(
  project: () => Project,
  programs: Program[],
  { lib = 'es2022', nodeFlags = [], adapt = (source) => source }: Options = {},
) {
  const files = (extension: string) => programs.map((program) => `${program}.${extension}`);
  const tsc = (args: string[]) => project().$`node ${TSC} ${STRICT} --lib ${lib} ${args}`;

  beforeAll(async () => {
    for (const program of programs) {
      const source = readFileSync(join(import.meta.dirname, `../programs/${program}.ts`), 'utf8');
      for (const extension of ['ts', 'mts', 'cts']) {
        writeFileSync(join(project().folder, `${program}.${extension}`), adapt(source));
      }
    }
    // This both checks the types and writes the .mjs and .cjs files.
    await tsc(['--module', 'nodenext', ...files('mts'), ...files('cts')]);
  });

  test('types hold under bundler resolution', async () => {
    const args = ['--noEmit', '--module', 'esnext', '--moduleResolution', 'bundler'];
    await expect(tsc([...args, ...files('ts')])).resolves.toMatchObject({ stdout: '' });
  });

  test.each([...files('mjs'), ...files('cjs')])('%s runs in Node', async (file) => {
    const script = `import('./${file}').then((m) => m.run()).then(JSON.stringify).then(console.log)`;
    const { stdout } = await project().$`node ${nodeFlags} --eval ${script}`;
    expectAnswers(file.split('.')[0] as Program, JSON.parse(stdout));
  });

  test.each(programs.filter((program) => !program.endsWith('-in-node')))(
    '%s runs in Chromium',
    async (program) => expectAnswers(program, await runInChromium(project(), `${program}.ts`)),
  );
}
