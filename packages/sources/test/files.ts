import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** setup.ts makes it afresh for each test file. */
export const folder = join(tmpdir(), `rangecast-${randomUUID()}`);

let files = 0;
export const pathFor = (name = `${files++}.data`) => join(folder, name);

export function write(contents, name?) {
  const path = pathFor(name);
  writeFileSync(path, contents);
  return path;
}
