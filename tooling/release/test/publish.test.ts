import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { sealedEnvironment } from '../rehearsal/sealed-environment.js';
import { startDecoy } from './decoy.js';
import { ROOT, scratch } from './scratch.js';

const WORKFLOW = { GITHUB_SERVER_URL: 'https://example.invalid', GITHUB_REPOSITORY: 'owner/name' };

test.each([
  ['outside the workflow', '1.0.0', {}, 'Only the release workflow publishes'],
  ['a package at 0.0.0', '0.0.0', WORKFLOW, 'sample has never been given a version'],
])('publish.js will not publish %s', async (_, version, workflow, message) => {
  const { url } = await startDecoy();
  const cwd = scratch({ 'package.json': JSON.stringify({ name: 'sample', version }) });
  const env = { ...(await sealedEnvironment(join(cwd, 'home'), url)), ...workflow };
  const script = join(ROOT, 'tooling/release/publish.js');

  await expect(execa({ cwd, env, extendEnv: false })`node ${script}`).rejects.toThrow(message);
});
