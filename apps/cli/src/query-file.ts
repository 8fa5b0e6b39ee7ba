// A file of queries: one to a line, or one JSON array of them.
import { RangecastError } from '@rangecast/core';
import { readLines, type Line } from '@rangecast/sources/node';
import { about } from './failure.js';
import { withProgress } from './terminal.js';

/** One query as it is written, since parsing would round a 64-bit id. */
export interface QueryText {
  readonly text: string;
  /** Where it is in its file, as in `Line 7` or `Query 2`. */
  readonly place: string;
}

/** Strings are matched too, so that punctuation inside one is passed over. */
const PUNCTUATION = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{},]/g;

function malformed(fault: string): RangecastError {
  return new RangecastError('INVALID_QUERY', `The array of queries ${fault}.`);
}

/** Cuts an array at its own commas. Each element is left for its reader to parse. */
function* elementsOf(json: string): Generator<QueryText> {
  let [depth, start, count] = [0, 1, 0];
  for (const { 0: token, index } of json.matchAll(PUNCTUATION)) {
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') depth--;
    const isLast = depth === 0;
    if (!isLast && (depth > 1 || token !== ',')) continue;
    const text = json.slice(start, index).trim();
    if (isLast && (token !== ']' || index < json.length - 1)) {
      throw malformed('is not the whole file; write one array, or one object to a line');
    }
    if (isLast && text === '' && count > 0) throw malformed('ends in a comma; remove it');
    if (!isLast || text !== '') yield { text, place: `Query ${++count}` };
    if (isLast) return;
    start = index + 1;
  }
  throw malformed('is not closed; end it with ]');
}

async function* queriesIn(lines: AsyncIterable<Line>): AsyncGenerator<QueryText> {
  let isArray: boolean | undefined;
  const held: string[] = [];
  for await (const { text, line } of lines) {
    isArray ??= text.startsWith('[');
    if (isArray) held.push(text);
    else yield { text, place: `Line ${line}` };
  }
  if (isArray) yield* elementsOf(held.join('\n'));
}

/** Reads every query before any result is used, so that a fault in the last wastes no work. */
export async function readQueryFile<T>(
  path: string,
  read: (query: QueryText) => T,
  activity = 'Checking',
): Promise<T[]> {
  const all: T[] = [];
  const readAt = (query: QueryText): T => {
    try {
      return read(query);
    } catch (error) {
      if (!(error instanceof RangecastError)) throw error;
      throw new RangecastError(error.code, `${query.place}: ${error.message}`);
    }
  };
  await withProgress(activity, (onProgress) =>
    about(path, async () => {
      for await (const query of queriesIn(readLines(path, { onProgress }))) all.push(readAt(query));
    }),
  );
  return all;
}
