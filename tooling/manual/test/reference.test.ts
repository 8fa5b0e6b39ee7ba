import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parsePage } from '../src/markdown.js';
import { PUBLISHED, read, ROOT } from '../src/repository.js';

function help(...command) {
  const cli = join(ROOT, 'apps/cli/bin/rangecast.js');
  return execFileSync(process.execPath, [cli, ...command, '--help']).toString();
}

function flagsIn(text) {
  return [...new Set(text.match(/(?<=[\s`[])--[a-z][a-z-]*/g))].sort();
}

it('docs/cli.md has the same flags as --help', () => {
  const overview = help();
  const commands = overview.match(/(?<=^ {2})\w+(?= \[options\])/gm);
  const everyHelp = [overview, ...commands.map((command) => help(command))].join('\n');
  expect(flagsIn(read('docs/cli.md'))).toEqual(flagsIn(everyHelp));
});

it("core's README has every error code", () => {
  const codes = read('packages/core/src/errors.ts').match(/(?<=\| ')[A-Z_]+/g);
  expect(read('packages/core/README.md').match(/(?<=^\| `)[A-Z_]+(?=`)/gm)).toEqual(codes);
});

describe.each(PUBLISHED)("$name's README", ({ folder, name, bin, exports }) => {
  const readme = read(`${folder}/README.md`);

  it('has the shape of the others', () => {
    const shape = [name, 'Limits', 'Example', bin ? 'Commands' : 'Exports', 'Errors'];
    expect(parsePage(readme).headings.filter((heading) => shape.includes(heading))).toEqual(shape);
  });

  const entries = Object.keys(bin ? {} : exports).filter((path) => !/internal|\.json/.test(path));
  it.each(entries)('names all that %s exports', (entry) => {
    const names = Object.keys(createRequire(join(ROOT, folder, 'package.json'))(join(name, entry)));
    expect(names.filter((exported) => !new RegExp(`\`${exported}\\b`).test(readme))).toEqual([]);
  });
});
