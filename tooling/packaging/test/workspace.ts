// The checkout's manifests.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..', '..', '..');

export const manifestIn = (folder: string) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

const folders = ['packages', 'apps'].flatMap((parent) =>
  readdirSync(join(ROOT, parent), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => join(ROOT, parent, name)),
);

/** The manifests of the published packages, by their names without the scope. */
export const PUBLISHED = Object.fromEntries(
  folders
    .map((folder) => [basename(folder), manifestIn(folder)])
    .filter(([, manifest]) => !manifest.private),
);

/** The packages of the estimators in the catalogue. */
export const ESTIMATORS = Object.keys(PUBLISHED.methods.dependencies)
  .map((name) => basename(name))
  .filter((name) => name !== 'core' && name !== 'geometry');
