/** A stream whose start has been looked at. */
export interface Peeked<T> {
  readonly start: readonly T[];
  /** The whole stream, start included. Ending it early closes the source. */
  readonly all: Required<AsyncIterableIterator<T, undefined>>;
}

/** Takes pieces until their lengths add up to `length`, without using them up. */
export async function peek<T extends ArrayLike<unknown>>(
  pieces: AsyncGenerator<T, undefined>,
  length: number,
): Promise<Peeked<T>> {
  const start: T[] = [];
  for (let taken = 0; taken < length;) {
    const next = await pieces.next();
    if (next.done) break;
    start.push(next.value);
    taken += next.value.length;
  }
  let replayed = 0;
  // Not a generator, which would leave the source open if it were ended before its first piece.
  const all: Peeked<T>['all'] = {
    next: async () => (replayed < start.length ? { value: start[replayed++] } : pieces.next()),
    return: () => pieces.return(undefined),
    throw: (error) => pieces.throw(error),
    [Symbol.asyncIterator]: () => all,
  };
  return { start, all };
}
