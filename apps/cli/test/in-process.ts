// Runs the command's own code in this process, which is far quicker than starting it.
import { Command } from 'commander';
import { vi } from 'vitest';
import { addBuild } from '../src/commands/build.js';
import { addCompare } from '../src/commands/compare.js';
import { addEstimate } from '../src/commands/estimate.js';
import { addInspect } from '../src/commands/inspect.js';
import { addLearn } from '../src/commands/learn.js';
import { addMerge } from '../src/commands/merge.js';
import { addUpdate } from '../src/commands/update.js';

/** What the latest command wrote to stderr. */
export let told = '';

/** Gives what the command prints, and throws what it would fail with. */
export async function run(...args) {
  const program = new Command().exitOverride();
  for (const add of [addBuild, addCompare, addEstimate, addInspect, addLearn, addMerge, addUpdate])
    add(program);
  let printed = '';
  told = '';
  const spies = [
    vi.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((printed += text))),
    vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((told += text))),
  ];
  try {
    await program.parseAsync(args, { from: 'user' });
    return printed;
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
