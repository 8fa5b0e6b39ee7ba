import { readFileSync } from 'node:fs';
import { execa } from 'execa';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { expect } from 'vitest';

/** Allows not even a suggestion from publint, and no problem under any resolution from attw. */
export async function expectNoComplaints(path: string) {
  const tarball = new Uint8Array(readFileSync(path)).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, strict: true });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);

  const attw = execa({ preferLocal: true, localDir: import.meta.dirname, reject: false });
  const { stdout, exitCode } = await attw`attw ${path} --profile strict --no-definitely-typed`;
  expect(exitCode, stdout).toBe(0);
}
