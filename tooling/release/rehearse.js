// Releases a temporary clone of the working tree to a registry of its own, with the release
// workflow's commands, then installs the result and uses it. It runs from the root.
import assert from 'node:assert/strict';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa, ExecaError } from 'execa';
import { publicPackages } from './public-packages.js';
import { checkInstalled } from './rehearsal/check-installed.js';
import { checkPublished } from './rehearsal/check-published.js';
import { cloneWorkingTree } from './rehearsal/clone.js';
import { startRegistry } from './rehearsal/registry.js';
import { sealedEnvironment } from './rehearsal/sealed-environment.js';

const WORKFLOW = { GITHUB_SERVER_URL: 'https://example.invalid', GITHUB_REPOSITORY: 'owner/name' };

async function rehearse(folder, registry, cancelSignal) {
  const clone = join(folder, 'clone');
  const env = { ...(await sealedEnvironment(join(folder, 'home'), registry.url)), ...WORKFLOW };
  // What runs as the user only installs, or uses what was installed. All else runs sealed.
  const asUser = execa({ cancelSignal, stdin: 'ignore' });
  const sealed = asUser({ cwd: clone, env, extendEnv: false });

  async function publish() {
    // Each run of the workflow starts from the commit.
    await sealed`git reset --hard`;
    await sealed`node tooling/release/publish.js`;
    const { stdout: tags } = await sealed({ lines: true })`git tag`;
    return { records: await registry.contents(), tags };
  }

  console.log(`Cloning into ${clone}`);
  await cloneWorkingTree(process.cwd(), clone, env);
  // The clone has no pnpm yet, so this checkout's installs it.
  const installer = asUser({ cwd: clone, preferLocal: true, localDir: import.meta.dirname });
  await installer`pnpm install --frozen-lockfile`;

  await sealed`node tooling/release/version.js`;
  await sealed`git add --all`;
  await sealed`git commit --allow-empty --message=Version`;
  const packages = await publicPackages(clone);
  const { version } = packages[0].packageJson;

  console.log(`Building ${version}, and publishing it to ${registry.url}`);
  const published = await publish();
  const repository = `${WORKFLOW.GITHUB_SERVER_URL}/${WORKFLOW.GITHUB_REPOSITORY}`;
  await checkPublished({ packages, version, repository, ...published });

  console.log('Publishing again, which must change nothing');
  assert.deepEqual(await publish(), published);

  console.log('Installing in an empty project');
  const project = join(folder, 'project');
  await checkInstalled({ project, registry: registry.url, version, execa: asUser });

  console.log(['Ready to release:', ...published.tags].join('\n  '));
}

// A signal fails the command under way, so that the clean-up below still runs.
const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
  process.on(signal, () => interruption.abort());

const folder = await mkdtemp(join(tmpdir(), 'rangecast-rehearsal-'));
let registry;
try {
  registry = await startRegistry(folder);
  await rehearse(folder, registry, interruption.signal);
} catch (error) {
  console.error(error instanceof ExecaError ? error.message : error);
  process.exitCode = 1;
} finally {
  await registry?.stop();
  await rm(folder, { recursive: true, force: true, maxRetries: 5 });
}
