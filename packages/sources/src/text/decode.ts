import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import {
  ARROW_FILE_START,
  ARROW_STREAM_START,
  concat,
  PARQUET_START,
  ZIP_START,
} from '../bytes.js';

/** Turns each chunk into text. It is called once more, with no chunk, at the end. */
type Decode = (chunk?: Uint8Array) => string;

/** Files that get mistaken for text, by their first bytes. */
const NOT_TEXT: readonly (readonly [signature: string, what: string])[] = [
  ['\x1f\x8b', 'compressed with gzip twice; decompress it first'],
  ['\x28\xb5\x2f\xfd', 'compressed with zstd; decompress it first'],
  ['BZh91AY', 'compressed with bzip2; decompress it first'],
  ['\xfd7zXZ', 'compressed with xz; decompress it first'],
  [ARROW_FILE_START, 'Arrow, not text; read it in memory, with no format given'],
  [ARROW_STREAM_START, 'Arrow, not text; read it in memory, with no format given'],
  [PARQUET_START, 'Parquet, not text; read it in memory, with no format given'],
  [ZIP_START, 'a spreadsheet or a zip archive, not text; read it in memory, with no format given'],
  [
    '\xd0\xcf\x11\xe0',
    'an Excel workbook of the old kind, or with a password; save it as plain .xlsx or CSV',
  ],
  ['\x89PNG', 'an image, not a table; choose another file'],
  ['\xff\xd8\xff', 'an image, not a table; choose another file'],
  ['%PDF-', 'a PDF document; export the table as CSV'],
  ['FEA1\0', 'Feather of version 1; save it as version 2, or as Parquet'],
  ['Obj\x01', 'Avro; export the table as Parquet or CSV'],
  ['SQLite format 3\0', 'a SQLite database; export the table as CSV'],
  ['\xff\xfe\0\0', 'UTF-32; save it as UTF-8'],
  ['\0\0\xfe\xff', 'UTF-32; save it as UTF-8'],
];

const MARKS = [
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
] as const;

/** Longer than any column name. A longer run of non-ASCII bytes is not held back for its end. */
const MAX_RUN = 4096;

/** Without a mark, UTF-16 shows in the zero half of each digit, delimiter and Latin letter. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.abs(odd - even) <= head.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function labelled(encoding: string): Decode {
  try {
    const decoder = new TextDecoder(encoding);
    // Outside streaming mode, some Node releases decode Windows-1252 as Latin-1.
    return (chunk) => decoder.decode(chunk, { stream: chunk !== undefined });
  } catch (cause) {
    throw new RangecastError(
      'INVALID_OPTION',
      `${describe(encoding)} is not a known encoding; use a label such as utf-8, windows-1251 or shift_jis.`,
      { cause },
    );
  }
}

/** Whether bytes spell a text in UTF-8, so that a replacement character in it is the file's own. */
function isUtf8(bytes: Uint8Array, text: string): boolean {
  const encoded = new TextEncoder().encode(text);
  return encoded.length === bytes.length && encoded.every((byte, at) => byte === bytes[at]);
}

/** The bytes at the end that may be the start of a UTF-8 character. */
function unfinishedLength(bytes: Uint8Array): number {
  const lead = bytes.subarray(-3).findLastIndex((byte) => byte >= 0xc0);
  return lead < 0 ? 0 : 3 - lead;
}

/**
 * UTF-8, and Windows-1252 for each run of non-ASCII bytes that is not UTF-8. Deciding run by run
 * needs no second pass when the first accent comes late, and bears files edited on two systems.
 */
function utf8OrWindows1252(): Decode {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  const windows1252 = labelled('windows-1252');
  let held: Uint8Array = new Uint8Array(0);

  const decodeRuns = (bytes: Uint8Array): string => {
    let text = '';
    for (let start = 0, end = 0; start < bytes.length; start = end) {
      while (end < bytes.length && bytes[end] >> 7 === bytes[start] >> 7) end++;
      const run = bytes.subarray(start, end);
      const decoded = utf8.decode(run);
      text += decoded.includes('\ufffd') && !isUtf8(run, decoded) ? windows1252(run) : decoded;
    }
    return text;
  };

  return (chunk) => {
    const bytes = chunk ? concat(held, chunk) : held;
    let end = chunk ? bytes.findLastIndex((byte) => byte < 0x80) + 1 : bytes.length;
    if (bytes.length - end > MAX_RUN) end = bytes.length - unfinishedLength(bytes);
    held = Uint8Array.from(bytes.subarray(end));
    const whole = bytes.subarray(0, end);
    const text = utf8.decode(whole);
    return text.includes('\ufffd') ? decodeRuns(whole) : text;
  };
}

/** The decoder for a file that starts with `chunk`. A byte-order mark overrules `encoding`. */
function decoderFor(chunk: Uint8Array, encoding: string | undefined): Decode {
  const head = chunk.subarray(0, 512);
  const start = String.fromCharCode(...head);
  const refuse = (what: string): RangecastError =>
    new RangecastError('SOURCE_UNREADABLE', `The file is ${what}.`);

  const format = NOT_TEXT.find(([signature]) => start.startsWith(signature));
  if (format) throw refuse(format[1]);
  if (start.startsWith('\xef\xbb\xbf')) return utf8OrWindows1252();
  const label =
    MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? encoding ?? unmarkedUtf16(head);
  if (label !== undefined) return labelled(label);

  // Random bytes have one in 32 of these. Text has none, though it may be padded with zeros.
  const controls = head.filter((byte) => byte >= 1 && byte <= 8).length;
  if (controls > head.length / 100)
    throw refuse('binary data, not text; export the table as CSV or Parquet');
  return utf8OrWindows1252();
}

/** A file's text, piece by piece, without byte-order marks: joined files have them anywhere. */
export async function* decode(
  chunks: AsyncIterable<Uint8Array>,
  encoding: string | undefined,
): AsyncGenerator<string, undefined> {
  let decoder: Decode | undefined;
  for await (const chunk of chunks) {
    decoder ??= decoderFor(chunk, encoding);
    yield decoder(chunk).replaceAll('\ufeff', '');
  }
  if (decoder) yield decoder();
}
