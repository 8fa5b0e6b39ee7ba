import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';

/** A file's bytes: whole, as a `Blob` or `File`, or as a web stream, Node stream or other chunks. */
export type ByteSource =
  | Uint8Array
  | ArrayBuffer
  | Blob
  | ReadableStream<Uint8Array>
  | Iterable<Uint8Array>
  | AsyncIterable<Uint8Array>;

/** Small enough that a chunk's strings die young. */
const CHUNK_BYTES = 1 << 16;

/** The first chunk is at least this long, if the source is, so formats can be told from it. */
const HEAD_BYTES = 512;

/** The magic number and the first byte after it, since a CSV header may start with PAR1 too. */
export const PARQUET_START = 'PAR1\x15';

export const ARROW_FILE_START = 'ARROW1\0\0';

/** The marker before each message of an Arrow stream. */
export const ARROW_STREAM_START = '\xff\xff\xff\xff';

/** An Excel workbook is a zip archive. */
export const ZIP_START = 'PK\x03\x04';

export function concat(a: Uint8Array, b: Uint8Array): Uint8Array {
  if (a.length === 0) return b;
  const both = new Uint8Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return both;
}

/** Whether the bytes start with a signature, written one character to a byte. */
export function startsWith(bytes: Uint8Array | undefined, signature: string): boolean {
  return String.fromCharCode(...(bytes?.subarray(0, signature.length) ?? [])) === signature;
}

/** Not every browser can iterate a web stream. */
async function* drain(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel();
  }
}

function notBytes(value: unknown): RangecastError {
  return new RangecastError(
    'SOURCE_UNREADABLE',
    `Expected bytes, a Blob, a stream of bytes, Arrow data or an array of objects, not ${describe(value)}; to read a path, import from @rangecast/sources/node.`,
  );
}

function open(source: unknown): {
  chunks: Iterable<unknown> | AsyncIterable<unknown>;
  size?: number;
} {
  if (source instanceof ArrayBuffer) return open(new Uint8Array(source));
  if (source instanceof Uint8Array) return { chunks: [source], size: source.length };
  if (source instanceof Blob) return { chunks: drain(source.stream()), size: source.size };
  if (source instanceof ReadableStream) return { chunks: drain(source) };
  if (typeof source === 'object' && source !== null) {
    if (Symbol.asyncIterator in source || Symbol.iterator in source) {
      return { chunks: source as AsyncIterable<unknown> };
    }
  }
  throw notBytes(source);
}

/** Any source as chunks of bounded size. */
export async function* chunksOf(
  source: ByteSource,
  onProgress?: (done: number) => void,
): AsyncGenerator<Uint8Array, undefined> {
  const { chunks, size } = open(source);
  let head: Uint8Array = new Uint8Array(0);
  let read = 0;
  for await (const chunk of chunks) {
    if (!(chunk instanceof Uint8Array)) throw notBytes(chunk);
    const bytes = concat(head, chunk);
    if (read === 0 && bytes.length < HEAD_BYTES) {
      head = Uint8Array.from(bytes);
      continue;
    }
    head = new Uint8Array(0);
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      const part = bytes.subarray(start, start + CHUNK_BYTES);
      yield part;
      read += part.length;
      if (size) onProgress?.(read / size);
    }
  }
  if (head.length > 0) {
    yield head;
    if (size) onProgress?.(1);
  }
}
