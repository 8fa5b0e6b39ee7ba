import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { bundle } from './bundle.js';
import { installTarballs, type Project } from './project.js';
import { ESTIMATORS, ROOT } from './workspace.js';

/**
 * `budgets` are the minified and gzipped bytes of the loader alone, and of the loader with the
 * builder. `builderFiles` matches the package's sources that only building needs. A feedback
 * histogram goes on learning once loaded, so its learning is not among them. The loader alone comes
 * from `loadEntry`, where the main entry's loader gives something that can be rebuilt.
 */
const METHODS = [
  {
    name: 'spline',
    loader: 'loadSpline',
    builder: 'buildSpline',
    budgets: [7800, 16_500],
    builderFiles: /^(partition\/|build|distribution|models|options|pairs)/,
  },
  {
    name: 'hotspot',
    loader: 'loadHotspot',
    builder: 'buildHotspot',
    budgets: [8800, 19_200],
    builderFiles: /^(tree\/|forest\/|build|grid|points)/,
  },
  {
    name: 'compact',
    loader: 'loadCompact',
    builder: 'buildCompact',
    budgets: [8000, 18_500],
    builderFiles: /^(builder\/|format\/(write-|encoder))/,
  },
  {
    name: 'compact',
    loader: 'loadShapes',
    builder: 'buildShapes',
    budgets: [8500, 18_500],
    builderFiles: /^((shapes\/)?builder\/|format\/(write-|encoder))/,
  },
  {
    name: 'adaptive',
    loader: 'loadSTHoles',
    builder: 'createSTHoles',
    budgets: [19_200, 20_300],
    builderFiles: /^create/,
  },
  {
    name: 'adaptive',
    loader: 'loadBQHist',
    builder: 'createBQHist',
    budgets: [19_200, 20_300],
    builderFiles: /^create/,
  },
  {
    name: 'adaptive',
    loader: 'loadMaxEnt',
    builder: 'createMaxEnt',
    budgets: [14_800, 16_700],
    builderFiles: /^maxent\/(create|prior)/,
  },
  {
    name: 'table',
    loader: 'loadTable',
    loadEntry: 'table/load',
    builder: 'buildTable',
    budgets: [16_384, 43_000],
    builderFiles: /^(fit\/|refit\/|build|format\/write-)/,
  },
  {
    name: 'table',
    loader: 'loadTable',
    loadEntry: 'table/facets',
    builder: 'buildTable',
    budgets: [22_500, 43_000],
    builderFiles: /^(fit\/|refit\/|build|format\/write-)/,
  },
];

/** The top-level functions and classes, less the digits with which a bundler tells twins apart. */
function declarationsIn(code: string) {
  const declaration = /^(?:export )?(?:function\*?|class|var(?= \w+ = class)) (\w+?)\d*\b/gm;
  return [...code.matchAll(declaration)].map(([, name]) => name);
}

let project: Project;
beforeAll(async () => {
  project = await installTarballs('filter', ...ESTIMATORS);
});

describe.each(METHODS)('$loader', ({ name, loader, loadEntry, builder, budgets, builderFiles }) => {
  const bundleOf = (names: string, minify: boolean) => {
    const entry = names === loader ? (loadEntry ?? name) : name;
    return bundle(project.folder, `export { ${names} } from '@rangecast/${entry}'`, { minify });
  };

  test.for([
    { names: loader, budget: budgets[0] },
    { names: `${loader}, ${builder}`, budget: budgets[1] },
  ])('$names is within $budget B', async ({ names, budget }, { annotate }) => {
    const { length } = gzipSync(await bundleOf(names, true));
    await annotate(`${length} B`);
    expect(length).toBeLessThanOrEqual(budget);
  });

  test('alone carries no builder', async () => {
    const sources = join(ROOT, 'packages', name, 'src');
    const building = readdirSync(sources, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts') && builderFiles.test(file))
      .flatMap((file) => declarationsIn(readFileSync(join(sources, file), 'utf8')));
    const carriedBy = async (names: string) =>
      declarationsIn(await bundleOf(names, false)).filter((found) => building.includes(found));

    expect(await carriedBy(builder)).toContain(builder);
    expect(await carriedBy(loader)).toEqual([]);
  });
});

describe('filter', () => {
  const bundleOf = (names: string, entry: string, minify: boolean) =>
    bundle(project.folder, `export { ${names} } from '@rangecast/${entry}'`, { minify });

  test.for([
    { names: 'createNormalizer, decompose, passes', entry: 'filter/internal', budget: 7300 },
    { names: 'parseWhere', entry: 'filter', budget: 6000 },
    { names: 'withFilters', entry: 'filter', budget: 9400 },
  ])('$names is within $budget B', async ({ names, entry, budget }, { annotate }) => {
    const { length } = gzipSync(await bundleOf(names, entry, true));
    await annotate(`${length} B`);
    expect(length).toBeLessThanOrEqual(budget);
  });

  test('only parseWhere carries the SQL parser', async () => {
    expect(await bundleOf('parseWhere', 'filter', false)).toContain('ilike');
    expect(await bundleOf('withFilters, toBoxes', 'filter', false)).not.toContain('ilike');
    expect(await bundleOf('loadTable, buildTable', 'table', false)).not.toContain('ilike');
  });
});
