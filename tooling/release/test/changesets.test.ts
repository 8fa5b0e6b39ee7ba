import { expect, test } from 'vitest';
import config from '../../../.changeset/config.json';
import { publicPackages } from '../public-packages.js';
import { ROOT } from './scratch.js';

// `@rangecast/*` would take in the private packages, and changesets fails on their lack of a version.
test('the packages that share a version are all the public ones', async () => {
  const names = (await publicPackages(ROOT)).map(({ packageJson }) => packageJson.name);
  expect(config.fixed).toEqual([names.sort()]);
});
