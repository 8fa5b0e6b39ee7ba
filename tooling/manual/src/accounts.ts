// Commands that install, watch or run whole suites cannot be run from inside a suite. Each has an
// account instead: what must be true of the repository for the command to work.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'vitest';
import { manifestOf, PUBLISHED, read, ROOT, tracked } from './repository.js';

type Account = (subject: string, folder: string) => void;

function ciCalls(command: string): void {
  const calls = read('.ci/run').split('\n');
  expect(
    calls.map((call) => call.replace(/^bash /, '')),
    '.ci/run must call it',
  ).toContain(command);
}

const isFolder: Account = (folder) => {
  expect(tracked(`${folder}/`), `${folder} must be a tracked folder`).not.toEqual([]);
};

const scriptExists: Account = (name, folder) => {
  expect(Object.keys(manifestOf(folder).scripts ?? {}), `The scripts in ${folder}`).toContain(name);
};

const isScript: Account = (name, folder) => {
  scriptExists(name, folder);
  if (folder === '.') ciCalls(/^(start|test)$/.test(name) ? `npm ${name}` : `npm run ${name}`);
};

function ciChecksCompatibility(): void {
  scriptExists('test', 'tooling/compatibility');
  ciCalls('npm test');
}

/** CI must not update the API reports or golden files, so it checks what this script writes instead. */
const updatesCompatibility: Account = (name, folder) => {
  scriptExists(name, folder);
  ciChecksCompatibility();
};

const arePublished: Account = (names) => {
  const published = PUBLISHED.map(({ name }) => name);
  for (const name of names.split(' ')) expect(published, 'The published packages').toContain(name);
};

const installsFromGit: Account = () => {
  const { bin, exports } = manifestOf('.');
  expect(bin?.rangecast, "The root's command").toBeDefined();
  expect(exports?.['.'], "The root's library").toBeDefined();
  ciCalls('npm run test:packaging');
};

const isChangesetCommand: Account = (name) => {
  const help = execFileSync(join(ROOT, 'node_modules/.bin/changeset'), ['--help']).toString();
  expect(help).toMatch(new RegExp(`^ +${name || 'add'}\\b`, 'm'));
};

/** The first pattern that matches a command gives its account, and captures its subject. */
const ACCOUNTS: readonly (readonly [RegExp, Account])[] = [
  [/^cd (\S+)$/, isFolder],
  [/^npm (start|test)(?: -- .*)?$/, isScript],
  [/^npm run (compatibility)$/, updatesCompatibility],
  [/^npm run (\S+)(?: -- .*)?$/, isScript],
  [/^npm i(?:nstall)? (git\+file:\S+)$/, installsFromGit],
  [/^npm i(?:nstall)? (?:--global )?(.+)$/, arePublished],
  [/^npx changeset ?(\w*)(?: .*)?$/, isChangesetCommand],
  [/^(\.ci\/\S+)$/, ciCalls],
];

/** Fails unless the command would work in `folder`, a path from the root. */
export function accountFor(command: string, folder: string): void {
  for (const [pattern, account] of ACCOUNTS) {
    const subject = pattern.exec(command)?.[1];
    if (subject === undefined) continue;
    account(subject, folder);
    return;
  }
  expect.fail(`"${command}" is not run, and has no account in tooling/manual/src/accounts.ts.`);
}

/** An API report's block only declares, and `npm test` compares it with its package's build. */
export function accountForReport(report: string): void {
  arePublished(/^## API Report File for "(.+)"/.exec(report)?.[1] ?? '', '.');
  ciChecksCompatibility();
}
