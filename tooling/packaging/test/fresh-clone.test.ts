import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commitWorkingTree } from './repository.js';

test("after `npm install` in a clone, the root's scripts work and the tree is clean", async () => {
  const { folder, $ } = await commitWorkingTree();
  await $`npm install`;
  await $`npm test -- --filter=@rangecast/geometry`;
  expect((await $`git status --porcelain`).stdout).toBe('');
  // Neither npm's install nor pnpm's has paid for the root package.
  expect(existsSync(join(folder, 'dist'))).toBe(false);
});
