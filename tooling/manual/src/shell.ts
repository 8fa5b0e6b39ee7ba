import { expect } from 'vitest';
import { accountFor } from './accounts.js';
import { expectShown } from './output.js';
import type { Sandbox } from './sandbox.js';
import { onOurServers } from './servers.js';

interface Command {
  readonly line: string;
  /** The output that the page shows for it. */
  readonly shown: string;
}

/** Any other program could reach beyond the sandbox, and needs an account. */
const RUNNABLE = /^(rangecast|node) /;

function lines(code: string): string[] {
  return code.replace(/\\\n */g, '').split('\n');
}

/** A `sh` block has commands alone, and shows no output. */
export function parseScript(code: string): Command[] {
  return lines(code)
    .map((line) => ({ line: line.replace(/(^| +)#.*/, ''), shown: '' }))
    .filter(({ line }) => line !== '');
}

/** A `console` block has each command after `$ `, and its output below. */
export function parseTranscript(code: string): Command[] {
  const [before, ...exchanges] = code.split(/^\$ /m);
  expect(before, 'A console block starts with "$ "').toBe('');
  return exchanges.map((exchange) => {
    const [line, ...output] = lines(exchange);
    return { line, shown: output.join('\n') };
  });
}

export async function checkCommands(commands: Command[], sandbox: Sandbox): Promise<void> {
  let folder = '.';
  for (const { line, shown } of commands) {
    if (RUNNABLE.test(line)) {
      const { status, output } = await sandbox.run(await onOurServers(line));
      expectShown(output, shown);
      expect(status !== 0, `Whether ${line} fails`).toBe(/^error: /m.test(shown));
    } else {
      expect(shown.trim(), `${line} is not run, so its output cannot be checked`).toBe('');
      if (line.startsWith('cd ')) folder = line.slice('cd '.length);
      accountFor(line, folder);
    }
  }
}
