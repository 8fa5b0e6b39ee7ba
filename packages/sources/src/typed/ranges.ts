import { RangecastError } from '@rangecast/core';

/** A file that can be read from any offset. */
export interface Ranges {
  readonly byteLength: number;
  slice(start: number, end?: number): ArrayBuffer | Promise<ArrayBuffer>;
}

const MAX_GATHERED_BYTES = 2 ** 31;

function blobRanges(blob: Blob): Ranges {
  return { byteLength: blob.size, slice: (start, end) => blob.slice(start, end).arrayBuffer() };
}

/** `undefined` for a source that can only be read from start to end. */
export function rangesOf(source: unknown): Ranges | undefined {
  if (source instanceof ArrayBuffer) return source;
  if (source instanceof Blob) return blobRanges(source);
  if (!(source instanceof Uint8Array)) return undefined;
  return {
    byteLength: source.length,
    slice: (start, end) => new Uint8Array(source.subarray(start, end)).buffer,
  };
}

/** Holds a whole stream, for a format whose index is at its end. */
export async function gather(chunks: AsyncIterable<Uint8Array>): Promise<Ranges> {
  const parts: Blob[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_GATHERED_BYTES) {
      throw new RangecastError(
        'LIMIT_EXCEEDED',
        'The file would have to be held in memory, and is past the limit of 2 GiB; save it as a plain Parquet file first.',
      );
    }
    parts.push(new Blob([new Uint8Array(chunk)]));
  }
  return blobRanges(new Blob(parts));
}
