import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { checkModule, stripTypes } from './javascript.js';
import type { Block } from './markdown.js';
import type { Sandbox } from './sandbox.js';
import { checkCommands, parseScript, parseTranscript } from './shell.js';

/** Saves a data sample under the name that the page gives it, for a later block to read. */
function saveSample(sample: Block, later: readonly Block[], sandbox: Sandbox): void {
  const name = sample.mentions.findLast((mention) => mention.endsWith(`.${sample.language}`));
  if (!name) expect.fail(`The paragraph above must name the sample's .${sample.language} file.`);
  if (!later.some(({ code }) => code.includes(name))) expect.fail(`No later block reads ${name}.`);
  // The flag keeps a sample from being written through a link to the shared data.
  writeFileSync(join(sandbox.folder, name), `${sample.code}\n`, { flag: 'wx' });
}

/** Checks the first of the blocks, which the rest follow on its page. */
export async function checkBlock(
  [block, ...later]: readonly Block[],
  sandbox: Sandbox,
): Promise<void> {
  switch (block.language) {
    case 'js':
      return checkModule(block.code, sandbox);
    case 'ts':
      return checkModule(stripTypes(block.code), sandbox);
    case 'sh':
      return checkCommands(parseScript(block.code), sandbox);
    case 'console':
      return checkCommands(parseTranscript(block.code), sandbox);
    case 'csv':
    case 'jsonl':
      saveSample(block, later, sandbox);
      return;
    default:
      expect.fail(`A block in the language "${block.language}" cannot be checked.`);
  }
}
