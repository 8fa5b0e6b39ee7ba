// One JSON value, streamed: an array of rows, or an object with such an array in it.
import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import { JSONParser } from '@streamparser/json';
import { spell, type ListOptions, type ReadOptions } from '../options.js';
import type { Table } from '../table.js';
import { ObjectReader, isObject, type RowSink } from './objects.js';
import { JsonRewriter } from './rewrite.js';

/** The arrays of objects, by the name that each has in the outer object. */
type Arrays<Sink = RowSink> = Map<unknown, Sink>;

/** The members to keep of a document that is an object, which then need not have rows. */
export interface OuterObject {
  readonly keys: readonly string[];
  readonly members: Record<string, unknown>;
}

const START_LENGTH = 4096;
const NO_ROWS = /(?:^|:\s*)\[\s*\]/;

/** The parser's words for a bracket that closes where a value or a key should be. */
const EARLY_CLOSE = /RIGHT_BRACKET.* VALUE$|RIGHT_BRACE.* KEY$/;

/** Every piece but the first follows a comma. */
const CLOSE_AFTER_COMMA = /(?:^|,)\s*[\]}]/;

/** Cuts after commas, so that no bare word is split between two pieces. */
async function* standardJson(texts: AsyncIterable<string>): AsyncGenerator<string> {
  const rewriter = new JsonRewriter();
  let held = '';
  for await (const text of texts) {
    const end = text.lastIndexOf(',') + 1;
    if (end > 0) yield rewriter.rewrite(held + text.slice(0, end));
    held = end > 0 ? text.slice(end) : held + text;
  }
  yield rewriter.rewrite(held);
}

function parserInto(
  arrays: Arrays,
  wrapped: boolean,
  newSink: (name: unknown) => RowSink,
  outer?: OuterObject,
): JSONParser {
  const paths = wrapped ? ['$.*.*', ...(outer?.keys ?? []).map((key) => `$.${key}`)] : ['$.*'];
  const parser = new JSONParser({ paths, keepStack: false });
  parser.onValue = ({ value, key, stack }) => {
    if (outer && typeof key === 'string' && stack.length === 1) outer.members[key] = value;
    if (typeof key !== 'number') return;
    const name = stack.at(1)?.key;
    let sink = arrays.get(name);
    if (!sink) {
      // An array with no object in it, such as a bounding box, is not a table.
      if (wrapped && !isObject(value)) return;
      arrays.set(name, (sink = newSink(name)));
      for (let row = 1; row <= key; row++) sink.push(null, row);
    }
    sink.push(value, key + 1);
  };
  return parser;
}

function chooseArray(arrays: Arrays<ObjectReader>, options: ReadOptions): ObjectReader {
  const longestFirst = [...arrays].sort(([, a], [, b]) => b.length - a.length);
  const fitting = longestFirst.filter(([, reader]) => reader.hasEveryColumn);
  if (fitting.length > 1) {
    throw new RangecastError(
      'SOURCE_AMBIGUOUS',
      `The arrays ${fitting.map(([name]) => describe(name)).join(' and ')} each have the chosen columns; save the one to read as a file of its own.`,
    );
  }
  return (fitting.at(0) ?? longestFirst.at(0))?.[1] ?? new ObjectReader(options, 'Row');
}

/** With no `cause`, the text has ended too soon. */
function notJson(
  start: string,
  arrays: Arrays,
  options: ListOptions,
  cause?: unknown,
  piece = '',
): Error {
  if (cause instanceof RangecastError) return cause;
  const rows = [...arrays.values()].at(-1)?.length;
  const where = rows ? `after row ${rows}` : `before its first row (it starts ${describe(start)})`;
  if (cause instanceof Error && EARLY_CLOSE.test(cause.message) && CLOSE_AFTER_COMMA.test(piece)) {
    return new RangecastError(
      'SOURCE_UNREADABLE',
      `The JSON has a trailing comma ${where}; remove the comma before the closing bracket.`,
      { cause },
    );
  }
  return new RangecastError(
    'SOURCE_UNREADABLE',
    cause === undefined
      ? `The JSON is cut short ${where}; copy or export the file again.`
      : `The text stops being one valid JSON value ${where}; correct it, or if it has one object to a line, use ${spell(options, 'format', 'jsonl')}.`,
    { cause },
  );
}

/** Hands each array's rows to a sink of its own, until the text ends or a sink is full. */
export async function scanJsonDocument<Sink extends RowSink>(
  texts: AsyncIterable<string>,
  options: ListOptions,
  newSink: (name: unknown) => Sink,
  outer?: OuterObject,
): Promise<Arrays<Sink>> {
  const arrays: Arrays<Sink> = new Map();
  const isDone = (): boolean => [...arrays.values()].some(({ isFull }) => isFull);
  let parser: JSONParser | undefined;
  // Kept for messages, and to tell an empty table from no table.
  let start = '';
  for await (const text of standardJson(texts)) {
    if (start.length < START_LENGTH) start = (start + text).trimStart();
    if (start === '') continue;
    parser ??= parserInto(arrays, start.startsWith('{'), newSink, outer);
    try {
      parser.write(text);
    } catch (cause) {
      if (!isDone()) throw notJson(start, arrays, options, cause, text);
    }
    if (isDone()) return arrays;
  }
  if (!parser?.isEnded) throw notJson(start, arrays, options);
  if (arrays.size === 0 && !outer?.members.type && !NO_ROWS.test(start)) {
    throw new RangecastError(
      'SOURCE_UNREADABLE',
      'The JSON has no array of objects at its top or one level down; save the rows as [{"a": 1}, {"a": 2}].',
    );
  }
  return arrays;
}

export async function readJsonDocument(
  texts: AsyncIterable<string>,
  options: ReadOptions,
): Promise<Table> {
  const arrays = await scanJsonDocument(texts, options, () => new ObjectReader(options, 'Row'));
  return chooseArray(arrays, options).finish();
}
