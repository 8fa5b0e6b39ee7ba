import { createReadStream } from 'node:fs';
import type { Histogram } from '@rangecast/core';
import { loadHistogram as load } from '@rangecast/methods/internal';
import { about, cannot } from './failure.js';

/** Far above any histogram. It keeps a data file, given by mistake, from filling the memory. */
const MAX_BYTES = 2 ** 28;

export async function readHistogram(path: string): Promise<{ histogram: Histogram; size: number }> {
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
  return { histogram: await about(path, () => load(bytes)), size: bytes.length };
}
