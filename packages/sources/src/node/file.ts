import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { getSystemErrorMap } from 'node:util';
import { RangecastError } from '@rangecast/core';
import { byFormat, type FileFormats } from '../formats.js';
import type { ListOptions, TextOptions } from '../options.js';
import type { Ranges } from '../typed/ranges.js';

type Path = string | URL;

/** Larger reads than Node's own mean fewer waits for its thread pool. */
const READ_AHEAD = { highWaterMark: 2 ** 20 };

/** A failure of the system as our error. Any other is left as it is. */
export function unreadable(path: Path, cause: unknown): unknown {
  const reason = getSystemErrorMap().get((cause as NodeJS.ErrnoException).errno ?? 0);
  if (!reason) return cause;
  return new RangecastError(
    'SOURCE_UNREADABLE',
    `Cannot read ${JSON.stringify(path)}: ${reason[0] === 'EISDIR' ? 'it is a folder' : reason[1]}.`,
    { cause },
  );
}

/** A file's bytes from start to end. The path `-` is standard input. */
export async function* streamFile(path: Path, options: TextOptions): AsyncGenerator<Uint8Array> {
  try {
    // A pipe has no size.
    const size = path === '-' ? 0 : (await stat(path)).size;
    const stream = path === '-' ? process.stdin : createReadStream(path, READ_AHEAD);
    let read = 0;
    for await (const chunk of stream as AsyncIterable<Uint8Array>) {
      yield chunk;
      read += chunk.length;
      if (size > 0) options.onProgress?.(Math.min(read / size, 1));
    }
  } catch (cause) {
    throw unreadable(path, cause);
  }
}

async function readRange(path: Path, start: number, end: number): Promise<ArrayBuffer> {
  const file = await open(path);
  try {
    const bytes = new Uint8Array(end - start);
    for (let filled = 0; filled < bytes.length;) {
      const { bytesRead } = await file.read(bytes, filled, bytes.length - filled, start + filled);
      if (bytesRead === 0) throw new Error('it has shrunk during the read');
      filled += bytesRead;
    }
    return bytes.buffer;
  } finally {
    await file.close();
  }
}

/** `undefined` unless the path is a plain file. If it is unreadable, streaming it will say why. */
async function fileRanges(path: Path): Promise<Ranges | undefined> {
  const stats = path === '-' ? undefined : await stat(path).catch(() => undefined);
  if (!stats?.isFile()) return undefined;
  const { size } = stats;
  return {
    byteLength: size,
    slice: (start, end = size) => readRange(path, start, Math.min(end, size)),
  };
}

export async function readFile<Options extends ListOptions, Result>(
  formats: FileFormats<Options, Result>,
  path: Path,
  options: Options,
): Promise<Result> {
  return byFormat(formats, streamFile(path, options), options, await fileRanges(path));
}
