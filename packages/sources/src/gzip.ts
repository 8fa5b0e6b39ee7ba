import { RangecastError } from '@rangecast/core';
import { chunksOf, startsWith, type ByteSource } from './bytes.js';
import type { TextOptions } from './options.js';
import { peek, type Peeked } from './peek.js';

async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, undefined> {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  let sourceFailure: { error: unknown } | undefined;
  async function* watched(): AsyncGenerator<Uint8Array> {
    try {
      yield* chunks;
    } catch (error) {
      sourceFailure = { error };
      throw error;
    }
  }
  // One write at a time: in Node, a pipe would queue thousands of chunks ahead of the reader.
  const feed = async (): Promise<void> => {
    for await (const chunk of watched()) await writer.write(new Uint8Array(chunk));
    await writer.close();
  };
  // Every failure comes out at the readable end.
  feed()
    .catch((error: unknown) => writer.abort(error))
    .catch(() => undefined);

  try {
    yield* chunksOf(readable as ReadableStream<Uint8Array>);
  } catch (cause) {
    if (sourceFailure) throw sourceFailure.error;
    throw new RangecastError(
      'SOURCE_UNREADABLE',
      'The gzip data is cut short or damaged; copy or compress the file again.',
      { cause },
    );
  }
}

/** A source's bytes, decompressed if they are gzip, with the first chunk at hand. */
export async function openBytes(
  source: ByteSource,
  { onProgress }: TextOptions,
): Promise<Peeked<Uint8Array> & { compressed: boolean }> {
  const stored = await peek(chunksOf(source, onProgress), 1);
  const compressed = startsWith(stored.start.at(0), '\x1f\x8b');
  return { ...(compressed ? await peek(gunzip(stored.all), 1) : stored), compressed };
}
