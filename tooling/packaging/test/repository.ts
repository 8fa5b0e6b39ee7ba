import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { emptyFolder } from './project.js';
import { ROOT } from './workspace.js';

/** A new repository whose one commit is the working tree, whatever history the checkout has. */
export async function commitWorkingTree() {
  const repository = emptyFolder();
  const { folder, $ } = repository;
  const { stdout } = await execa`git -C ${ROOT} ls-files -z --cached --others --exclude-standard`;
  for (const file of stdout.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgSign=false'];
  await $`git init`;
  await $`git add --all`;
  await $`git ${settings.flatMap((setting) => ['-c', setting])} commit --message Snapshot`;
  return repository;
}
