import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { kindOf, type RangecastError } from '@rangecast/core';
import { countsShapes, ENVELOPE_BYTES } from '@rangecast/core/internal';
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

export function isOfShapes(saved: Loaded): boolean {
  return saved.kind !== 'table' && countsShapes(saved);
}

async function isSaved(path: string): Promise<boolean> {
  // To look into a pipe would use up its start.
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isFile() || stats.size < ENVELOPE_BYTES) return false;
  try {
    kindOf(await buffer(createReadStream(path, { end: ENVELOPE_BYTES })));
    return true;
  } catch (error) {
    return (error as RangecastError).code === 'BYTES_TRUNCATED';
  }
}

/** Refuses a table summary or a histogram that was given in place of the rows. */
export async function refuseSavedFile(source: string): Promise<void> {
  if (!(await isSaved(source))) return;
  throw new Error(
    `${source} is a saved summary, and has no rows to read; give the file that it was built from, or ask it with estimate or inspect.`,
  );
}
