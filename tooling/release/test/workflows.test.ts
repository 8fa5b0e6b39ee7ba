import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { validate } from '@actions/languageservice';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { scripts } from '../../../package.json';
import { ROOT } from './scratch.js';

const FOLDER = '.github/workflows';
const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

/** The findings of GitHub's own validator: the schema, the expressions, and the jobs they name. */
async function problems(name: string, text: string) {
  // It remembers a document by its address.
  const address = `file:///${randomUUID()}/${FOLDER}/${name}`;
  const found = await validate(TextDocument.create(address, 'yaml', 1, text), {
    fileProvider: { getFileContent: async ({ path }) => ({ name: path, content: read(path) }) },
  });
  return found.map(({ range, message }) => `line ${range.start.line + 1}: ${message}`);
}

describe.each(readdirSync(join(ROOT, FOLDER)))('%s', (name) => {
  const text = read(`${FOLDER}/${name}`);

  test('is valid', async () => {
    expect(await problems(name, text)).toEqual([]);
  });

  test('limits its permissions, its concurrency and the time of each job', () => {
    const { permissions, concurrency, jobs } = parse(text);
    expect(Object.values(permissions)).not.toContain('write');
    expect(concurrency).toHaveProperty('group');
    const unlimited = Object.keys(jobs).filter(
      (id) => jobs[id].steps && !jobs[id]['timeout-minutes'],
    );
    expect(unlimited).toEqual([]);
  });

  test('runs only scripts that exist', () => {
    const named = [...text.matchAll(/run: npm (?:run )?(\S+)/g)].map(([, script]) => script);
    const files = [...text.matchAll(/: (?:node|bash) (\S+)/g)].map(([, path]) => path);
    expect(Object.keys(scripts)).toEqual(expect.arrayContaining(named));
    expect(files.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
  });
});

describe('the release', () => {
  const text = read(`${FOLDER}/release.yml`);
  const { jobs } = parse(text);
  const changesets = (job) => job.steps.find(({ uses }) => uses?.startsWith('changesets/action@'));

  // The validator answers with no findings when it fails inside.
  test.each([
    ['timeout-minutes:', 'timeout:'],
    ['needs.version.outputs.pending', 'needs.version.outputs.waiting'],
    ['workflows/ci.yml', 'workflows/missing.yml'],
  ])('is invalid if %s becomes %s', async (right, wrong) => {
    expect(await problems('release.yml', text.replace(right, wrong))).not.toEqual([]);
  });

  test('does nothing until CI has passed', () => {
    const first = (id: string): string => (jobs[id].needs ? first(jobs[id].needs) : jobs[id].uses);
    expect(new Set(Object.keys(jobs).map(first))).toEqual(new Set([`./${FOLDER}/ci.yml`]));
    expect(text).not.toMatch(/(always|failure|cancelled)\(\)|continue-on-error/);
  });

  test('runs the commands that are rehearsed', () => {
    const rehearsed = read('tooling/release/rehearse.js').match(/(?<=sealed`)node [^`]+/g);
    const { version } = changesets(jobs.version).with;
    const { publish } = changesets(jobs.publish).with;
    expect(new Set(rehearsed)).toEqual(new Set([version, publish]));
  });

  test('publishes with provenance', () => {
    expect(changesets(jobs.publish).env.NPM_CONFIG_PROVENANCE).toBe('true');
    expect(jobs.publish.permissions['id-token']).toBe('write');
  });
});
