// Imports point one way: geometry <- core <- filter <- the other packages <- methods <- apps.
import { readdirSync } from 'node:fs';

const PACKAGES = readdirSync(new URL('../../packages', import.meta.url));

/** Each may import those before it, and every other package may import them all. */
const FOUNDATION = ['geometry', 'core', 'filter'];

/** The only packages that may import Node or a third party's package. */
const WITH_DEPENDENCIES = ['evaluation', 'sources'];

function importableBy(name) {
  if (name === 'methods') return PACKAGES.filter((other) => other !== name);
  return FOUNDATION.includes(name) ? FOUNDATION.slice(0, FOUNDATION.indexOf(name)) : FOUNDATION;
}

function restrictions(name) {
  const workspace = importableBy(name);
  const allowed = workspace.map((other) => `(?!${other}(/|$))`).join('');
  const patterns = [
    {
      regex: `^@rangecast/${allowed}`,
      message: `Of the workspace, ${name} may import ${workspace.join(', ') || 'nothing'}.`,
    },
    {
      regex: '^\\.\\./.*/(src|dist)(/|$)',
      message: 'Import another package by its name, not by a path.',
    },
  ];
  if (!WITH_DEPENDENCIES.includes(name)) {
    patterns.push({
      regex: '^(?!\\.|@rangecast/)',
      message: `${name} has no third-party dependency and no Node import.`,
    });
  }
  return patterns;
}

export const importDirection = PACKAGES.map((name) => ({
  files: [`packages/${name}/src/**`],
  rules: { 'no-restricted-imports': ['error', { patterns: restrictions(name) }] },
}));
