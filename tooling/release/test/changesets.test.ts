import { read } from '@changesets/config';
import { expect, test } from 'vitest';
import { publicPackages } from '../public-packages.js';
import { ROOT } from './scratch.js';

// The pattern leaves out the private packages, as changesets fails on their lack of a version.
test('the packages that share a version are all the public ones', async () => {
  const names = (await publicPackages(ROOT)).map(({ packageJson }) => packageJson.name);
  const { fixed } = await read(ROOT);
  expect(fixed.map((group) => group.toSorted())).toEqual([names.sort()]);
});
