import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** Checks the registry's `records` and git's `tags` against the `packages` that were to go out. */
export async function checkPublished({ packages, version, repository, records, tags }) {
  const names = packages.map(({ packageJson }) => packageJson.name).sort();
  const releases = names.map((name) => `${name}@${version}`);
  const manifests = records.flatMap(({ versions }) => Object.values(versions));

  assert.deepEqual(
    manifests.map((manifest) => `${manifest.name}@${manifest.version}`),
    releases,
  );
  assert.deepEqual(tags, releases);

  for (const { dir, relativeDir: directory, packageJson } of packages) {
    const { name } = packageJson;
    const manifest = manifests.find((published) => published.name === name);
    assert.deepEqual(manifest.repository, { type: 'git', url: `git+${repository}.git`, directory });
    assert.doesNotMatch(JSON.stringify(manifest), /"workspace:/);

    const { dependencies, optionalDependencies, peerDependencies } = manifest;
    const needs = Object.entries({ ...dependencies, ...optionalDependencies, ...peerDependencies });
    for (const [needed, range] of needs.filter(([other]) => other.startsWith('@rangecast/'))) {
      assert(
        releases.includes(`${needed}@${range}`),
        `${name} needs ${needed}@${range}, which is not exactly a package of this release.`,
      );
    }

    const changelog = await readFile(join(dir, 'CHANGELOG.md'), 'utf8');
    assert(changelog.includes(`\n## ${version}\n`), `${name}'s changelog lacks ${version}.`);
  }
}
