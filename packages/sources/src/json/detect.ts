import { parseLine } from './lines.js';
import { isObject } from './objects.js';

/** The characters that a format is told from. */
export const SAMPLE_LENGTH = 2 ** 20;

/** Stricter than a bracket, because CSV may start with `[id],[name]` or `{4f2a-...}`. */
const JSON_START = /^(?:\[\s*(?:[[\]{]|(?:null|-?[\d.]+|"[^"\n]*")\s*,)|\{\s*["'}])/;

/** Comments and code fences. They are not JSON, but the JSON reader is the one to say so. */
const PREAMBLE = /^(?:\s*(?:\/\/|#|```).*[\r\n])+/;

/** Which kind of JSON a text that starts with `sample` is, if it is JSON. */
export function detectJson(sample: string): 'json' | 'jsonl' | undefined {
  const text = sample.replace(PREAMBLE, '').trimStart();
  // The record separator of RFC 7464, which GDAL puts before each feature.
  if (text.startsWith('\x1e')) return 'jsonl';
  if (!JSON_START.test(text)) return undefined;

  const end = text.search(/[\r\n]|$/);
  const first = parseLine(text.slice(0, end));
  if (!isObject(first)) return 'json';
  if (text.slice(end).trim() !== '') return 'jsonl';
  const wrapsRows = Object.values(first).some(
    (member) => Array.isArray(member) && (member.length === 0 || member.some(isObject)),
  );
  return wrapsRows ? 'json' : 'jsonl';
}
