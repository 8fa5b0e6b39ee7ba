// A user's project: a folder outside the checkout, whose commands can reach nothing inside it.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { inject } from 'vitest';
import { PUBLISHED } from './workspace.js';

const { PATH = '' } = process.env;

const env = {
  ...process.env,
  // npm and pnpm put the workspace's modules on both paths.
  NODE_PATH: undefined,
  PATH: PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  npm_config_audit: 'false',
  npm_config_prefer_offline: 'true',
};

export const tarballOf = (name: string) =>
  join(inject('tarballs'), `rangecast-${name}-${PUBLISHED[name].version}.tgz`);

export function emptyFolder() {
  const folder = mkdtempSync(join(inject('scratch'), 'project-'));
  return { folder, $: execa({ cwd: folder, env, extendEnv: false }) };
}

export type Project = ReturnType<typeof emptyFolder>;

/** A new project, after one `npm install` with these arguments. */
export async function install(...args: string[]): Promise<Project> {
  const project = emptyFolder();
  writeFileSync(join(project.folder, 'package.json'), '{ "private": true }');
  await project.$`npm install ${args}`;
  return project;
}

/** A new project with the tarballs of these packages, of core and of geometry. */
export const installTarballs = (...names: string[]) =>
  install(...[...names, 'core', 'geometry'].map(tarballOf));
