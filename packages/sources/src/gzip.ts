import { RangecastError } from '@rangecast/core';
import { chunksOf, startsWith, type ByteSource } from './bytes.js';
import type { TextOptions } from './options.js';
import { peek, type Peeked } from './peek.js';

/** zlib's way to ask for gzip alone, with the largest window. */
const GZIP = { windowBits: 16 + 15 };

function damaged(): RangecastError {
  return new RangecastError(
    'SOURCE_UNREADABLE',
    'The gzip data is cut short or damaged; copy or compress the file again.',
  );
}

/**
 * Reads every member of a gzip file, and passes over zeros between or after them. The platform's
 * DecompressionStream would do, but its standard refuses a second member, as bgzip and `cat` write.
 */
async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { Inflate } = await import('pako');
  const inflated: Uint8Array[] = [];
  let member: InstanceType<typeof Inflate> | undefined;
  let unread = (): number => 0;
  for await (let rest of chunks) {
    for (;;) {
      if (!member) {
        const start = rest.findIndex((byte) => byte !== 0);
        if (start < 0) break;
        rest = rest.subarray(start);
        member = new Inflate(GZIP);
        member.onStart = (stream) => (unread = () => stream.avail_in);
        member.onData = (bytes) => inflated.push(bytes);
      }
      if (!member.push(rest)) throw damaged();
      yield* inflated.splice(0);
      if (!member.ended) break;
      [member, rest] = [undefined, rest.subarray(rest.length - unread())];
    }
  }
  if (member) throw damaged();
}

/** A source's bytes, decompressed if they are gzip, with the first chunk at hand. */
export async function openBytes(
  source: ByteSource,
  { onProgress }: TextOptions,
): Promise<Peeked<Uint8Array> & { compressed: boolean }> {
  const stored = await peek(chunksOf(source, onProgress), 1);
  const compressed = startsWith(stored.start.at(0), '\x1f\x8b');
  return { ...(compressed ? await peek(chunksOf(gunzip(stored.all)), 1) : stored), compressed };
}
