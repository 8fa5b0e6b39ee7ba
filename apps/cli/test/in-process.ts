// Runs the command's own code in this process, which is far quicker than starting it.
import { Readable } from 'node:stream';
import { vi } from 'vitest';
import { runProgram } from '../src/program.js';

const PIPE_BYTES = 2 ** 16;

/** What the latest command wrote to stderr. */
export let told = '';

/** Gives the command's exit code and output. A string is split at spaces. */
export async function rangecast(args, input = '') {
  let stdout = '';
  told = '';
  const bytes = Buffer.from(input);
  // In pieces, as a pipe gives it.
  const stdin = Readable.from(
    Array.from({ length: Math.ceil(bytes.length / PIPE_BYTES) }, (_, i) =>
      bytes.subarray(i * PIPE_BYTES, (i + 1) * PIPE_BYTES),
    ),
  );
  const spies = [
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(stdin),
    vi.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((stdout += text))),
    vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((told += text))),
  ];
  try {
    const status = await runProgram(typeof args === 'string' ? args.split(' ') : args);
    return { status, stdout, stderr: told };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

/** Gives what the command prints. If it fails, this throws what it wrote to stderr. */
export async function run(...words) {
  const { status, stdout, stderr } = await rangecast(words);
  if (status !== 0) throw new Error(stderr.trimEnd());
  return stdout;
}
