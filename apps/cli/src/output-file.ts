import { constants, type BigIntStats } from 'node:fs';
import { access, realpath, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { UsageError, cannot } from './failure.js';
import { print, printable, toJson } from './terminal.js';
import { counted } from './wording.js';

/** A file that is ready to write, and what to say of it in JSON and in words. */
export interface Built {
  readonly stored: Uint8Array;
  readonly report: object;
  /** Such as "2,000 rows in 20 spline buckets". */
  readonly contents: string;
}

function identify(path: string): Promise<BigIntStats | undefined> {
  return stat(path, { bigint: true }).catch(() => undefined);
}

/** Refuses an output that cannot or must not be written, before any long work. */
export async function checkOutput(
  path: string,
  inputs: Record<string, string | readonly string[] | undefined>,
  flag = '-o',
): Promise<void> {
  const output = await identify(path);
  const roles = Object.entries(inputs).flatMap(([role, paths = []]) =>
    [paths].flat().map((inputPath) => [role, inputPath]),
  );
  for (const [role, inputPath] of roles) {
    // The same file can go by many names: through links, `..` or another letter case.
    const input = await identify(inputPath);
    if (output && output.dev === input?.dev && output.ino === input.ino) {
      throw new UsageError(`${flag} ${JSON.stringify(path)} is the ${role}; choose another file.`);
    }
  }
  // Renaming over a device or a pipe would replace it.
  if (output ? !output.isFile() : /(^|^-|\/)$/.test(path)) {
    throw new UsageError(`${flag} ${JSON.stringify(path)} is not a regular file; name one.`);
  }
  try {
    if (output) await access(path, constants.W_OK);
    await access(dirname(output ? await realpath(path) : path), constants.W_OK);
  } catch (cause) {
    throw cannot('write', path, cause);
  }
}

/** Writes to a temporary name and renames, so the old file is whole until the new one is. */
export async function writeOutput(path: string, contents: Uint8Array | string): Promise<void> {
  try {
    await writeFileAtomic(path, Buffer.from(contents));
  } catch (cause) {
    throw cannot('write', path, cause);
  }
}

/** Writes a command's result, and says so. */
export async function save(
  { stored, report, contents }: Built,
  { output, json }: { readonly output: string; readonly json?: boolean },
): Promise<void> {
  await writeOutput(output, stored);
  const size = counted(stored.length, 'byte');
  print([
    json
      ? toJson({ file: output, ...report })
      : `Wrote ${printable(output)}: ${contents}, ${size}.`,
  ]);
}
