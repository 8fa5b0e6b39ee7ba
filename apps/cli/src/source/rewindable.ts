import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { cannot } from '../failure.js';

/** A column of text shows itself in the first rows, so a long stream need not be held whole. */
const MOST_KEPT = 2 ** 26;

export async function isPipe(location: string): Promise<boolean> {
  return location === '-' || ((await stat(location).catch(() => undefined))?.isFIFO() ?? false);
}

/** Standard input or a pipe, which gives its bytes once. Its start is kept, to be read again. */
export class Rewindable {
  private kept: Uint8Array[] | undefined = [];
  private size = 0;
  private readonly rest: AsyncIterator<Uint8Array, undefined>;

  private constructor(
    private readonly location: string,
    private readonly stream: Readable,
  ) {
    this.rest = stream[Symbol.asyncIterator]();
  }

  /** `undefined` for a source that can simply be opened again. */
  static async open(location: string): Promise<Rewindable | undefined> {
    if (!(await isPipe(location))) return undefined;
    return new Rewindable(location, location === '-' ? process.stdin : createReadStream(location));
  }

  get canRewind(): boolean {
    return this.kept !== undefined;
  }

  /** The bytes from the start. A reader that stops early leaves the stream open. */
  async *read(): AsyncGenerator<Uint8Array> {
    yield* this.kept ?? [];
    for (;;) {
      const { done, value } = await this.rest.next().catch((cause: unknown) => {
        throw cannot('read', this.location, cause);
      });
      if (done) return;
      this.size += value.length;
      if (this.size > MOST_KEPT) this.kept = undefined;
      this.kept?.push(value);
      yield value;
    }
  }

  /** As much of the start as can be read and still leave room to read it again. */
  async *peek(): AsyncGenerator<Uint8Array> {
    for await (const chunk of this.read()) {
      yield chunk;
      if (this.size > MOST_KEPT / 2) return;
    }
  }

  close(): void {
    this.stream.destroy();
  }
}
