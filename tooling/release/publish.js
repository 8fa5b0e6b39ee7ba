// Builds, publishes and tags each package whose version the registry lacks. It runs from the root
// of a checkout that will be thrown away, since it rewrites the manifests.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { execa } from 'execa';
import { publicPackages } from './public-packages.js';

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
if (!server || !repository) {
  throw new Error('Only the release workflow publishes, except as docs/releasing.md describes.');
}

const packages = await publicPackages(process.cwd());
for (const { packageJson } of packages) {
  if (packageJson.version !== '0.0.0') continue;
  throw new Error(`${packageJson.name} has never been given a version; add a changeset for it.`);
}

const run = execa({ preferLocal: true, stdio: 'inherit', env: { TURBO_TELEMETRY_DISABLED: '1' } });
const filters = packages.map(({ packageJson }) => `--filter=${packageJson.name}`);

// The command line bundles its version, so a build from before version.js will not do.
await run`turbo build ${filters} --output-logs=errors-only`;

for (const { dir, relativeDir: directory, packageJson } of packages) {
  const manifest = {
    ...packageJson,
    // npm refuses provenance unless this is the repository whose workflow publishes.
    repository: { type: 'git', url: `git+${server}/${repository}.git`, directory },
    // Some are private packages, which no user could install.
    devDependencies: undefined,
  };
  await writeFile(join(dir, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
await run`changeset publish`;
