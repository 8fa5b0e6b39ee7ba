import { existsSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { execa } from 'execa';

/**
 * Makes `target` a repository whose one commit is the working tree of `source`, uncommitted changes
 * included. It has no remote and no tags, and needs none of the source's history. `env` is the whole
 * environment in which git commits.
 */
export async function cloneWorkingTree(source, target, env) {
  const listing = await execa({
    cwd: source,
  })`git ls-files -z --cached --others --exclude-standard`;
  // The listing has deleted files too, until the deletion is staged.
  const files = listing.stdout.split('\0').filter((file) => file && existsSync(join(source, file)));
  for (const file of files) await cp(join(source, file), join(target, file));

  const run = execa({ cwd: target, env, extendEnv: false });
  await run`git init --initial-branch=main`;
  await run`git add --all`;
  await run`git commit --message=Rehearsal`;
}
