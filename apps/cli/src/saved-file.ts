import { createReadStream } from 'node:fs';
import { load, type Loaded } from '@rangecast/methods';
import { about, cannot } from './failure.js';

/** Far above any histogram. It keeps a data file, given by mistake, from filling the memory. */
const MAX_BYTES = 2 ** 28;

/** A table summary, or a histogram of any kind. */
export async function readSaved(path: string): Promise<{ saved: Loaded; size: number }> {
  const chunks: Buffer[] = [];
  try {
    for await (const chunk of createReadStream(path, { end: MAX_BYTES })) {
      chunks.push(chunk as Buffer);
    }
  } catch (cause) {
    throw cannot('read', path, cause);
  }
  const bytes = Buffer.concat(chunks);
  if (bytes.length > MAX_BYTES) {
    throw new Error(`${path}: It is over the limit of ${MAX_BYTES} bytes for a histogram.`);
  }
  return { saved: await about(path, () => load(bytes)), size: bytes.length };
}
