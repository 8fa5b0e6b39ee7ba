import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startRegistry } from '../rehearsal/registry.js';
import { sealedEnvironment } from '../rehearsal/sealed-environment.js';
import { startDecoy } from './decoy.js';
import { scratch } from './scratch.js';

/** Publishes one package in the sealed environment, with pnpm, as changesets does. */
async function publish({ npmrc = '', publishConfig = {} }) {
  const name = '@rangecast/sample';
  const folder = scratch({
    'sample/package.json': JSON.stringify({ name, version: '1.0.0', publishConfig }),
    'sample/.npmrc': npmrc,
  });
  const registry = await startRegistry(folder);
  onTestFinished(registry.stop);
  const { all } = await execa({
    cwd: join(folder, 'sample'),
    env: await sealedEnvironment(join(folder, 'home'), registry.url),
    extendEnv: false,
    reject: false,
    all: true,
  })`pnpm publish --no-git-checks`;
  return { output: all, held: (await registry.contents()).map((record) => record.name) };
}

test("the user's npmrc and environment count for nothing", async () => {
  const decoy = await startDecoy();
  const home = scratch({ '.npmrc': `${decoy.npmrc}registry=${decoy.url}\n` });
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('HOME', home);
  for (const file of ['userconfig', 'globalconfig']) {
    vi.stubEnv(`npm_config_${file}`, join(home, '.npmrc'));
  }
  for (const name of ['NPM_CONFIG_REGISTRY', 'npm_config_@rangecast:registry', 'HTTP_PROXY']) {
    vi.stubEnv(name, decoy.url);
  }

  expect((await publish({})).held).toEqual(['@rangecast/sample']);
  expect(decoy.requests).toEqual([]);
});

test.each([
  ['.npmrc', ({ npmrc }) => ({ npmrc: `${npmrc}noproxy=127.0.0.1\nproxy=false\n` })],
  [
    'publishConfig',
    ({ url, npmrc }) => ({
      npmrc: npmrc.replace(/^@.*\n/, ''),
      publishConfig: { registry: url, '@rangecast:registry': url },
    }),
  ],
])("another registry in the project's %s is refused, token and all", async (_, redirect) => {
  const decoy = await startDecoy();
  const { output, held } = await publish(redirect(decoy));

  expect(decoy.requests).toEqual([]);
  expect(output).toContain(`400 Bad Request - PUT ${decoy.url}`);
  expect(held).toEqual([]);
});
