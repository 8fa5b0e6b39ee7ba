import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { afterAll, expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../../..');
const scratch = mkdtempSync(join(tmpdir(), 'rangecast-api-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Every entry of every package, but the internal ones, which are not public. */
const entries = readdirSync(join(ROOT, 'packages')).flatMap((name) => {
  const folder = join(ROOT, 'packages', name);
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.entries(exports)
    .filter(([path]) => !['./internal', './package.json'].includes(path))
    .map(([path, { import: built }]) => ({
      name: name + path.slice(1).replace('/', '-'),
      folder,
      types: join(folder, built.types),
    }));
});

function configOf({ name, folder, types }) {
  const silent = { default: { logLevel: 'none' } };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [types],
          compilerOptions: { module: 'nodenext', lib: ['es2023', 'dom'], types: [], strict: true },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: scratch,
        // A type that is only reached through another is still part of the API.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

/** One compilation serves every entry. */
const compilerState = CompilerState.create(configOf(entries[0]), {
  additionalEntryPoints: entries.map(({ types }) => types),
});

function reportOf(entry) {
  const messageCallback = (message) => (message.handled = true);
  const options = { localBuild: true, compilerState, messageCallback };
  expect(Extractor.invoke(configOf(entry), options).succeeded).toBe(true);
  return readFileSync(join(scratch, `${entry.name}.api.md`), 'utf8');
}

test.for(entries)('the built types of $name are as reported', async (entry) => {
  await expect(reportOf(entry)).toMatchFileSnapshot(`../api/${entry.name}.api.md`);
});

test('the commands and flags are as reported', async () => {
  const help = (...command) =>
    execFileSync('node', [join(ROOT, 'apps/cli/bin/rangecast.js'), ...command, '--help'], {
      encoding: 'utf8',
    });
  const commands = help().match(/(?<=^ {2})\w+(?= \[options\])/gm);
  // The descriptions are left out, as they may be reworded freely.
  const usages = commands.map((command) => {
    const text = help(command);
    const [usage] = text.split('\n');
    const flags = text
      .split(/^(?= {2}-)/m)
      .slice(1)
      .map((entry) => {
        const choices =
          /(?<=choices:)\s+"[^"]+"(?:,\s+"[^"]+")*/.exec(entry)?.[0].replace(/\s+/g, ' ') ?? '';
        return /^ {2}-\S+(?: \S+)*/.exec(entry)[0] + choices;
      });
    return [usage, ...flags, ''].join('\n');
  });
  await expect(usages.join('\n')).toMatchFileSnapshot('../api/cli.txt');
});

test('no report is left from an entry that is gone', () => {
  const reports = readdirSync(join(import.meta.dirname, '../api'));
  expect(reports.sort()).toEqual(
    [...entries.map(({ name }) => `${name}.api.md`), 'cli.txt'].sort(),
  );
});
