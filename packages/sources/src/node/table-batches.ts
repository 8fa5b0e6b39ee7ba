import { stat } from 'node:fs/promises';
import { TransformStream } from 'node:stream/web';
import { RangecastError, type TableColumnKind } from '@rangecast/core';
import { invalidOption } from '@rangecast/core/internal';
import { outlineCsv } from '../batches/csv.js';
import { gatherBatches, withoutExamples } from '../batches/gather.js';
import { outlineJson, outlineJsonLines } from '../batches/json.js';
import type { Outline, PartSink } from '../batches/outline.js';
import { outlineTyped } from '../batches/typed.js';
import type { FileFormats } from '../formats.js';
import { tableRequest, type ReadTableOptions, type TableRequest } from '../whole/options.js';
import { wholeTable, type TablePart, type WholeTable } from '../whole/table.js';
import { readFile } from './file.js';
import { progressOf, withFileName } from './glob.js';
import { repeated } from './partitions.js';
import { filesOf } from './source.js';
import { joinFiles, readParts } from './table-glob.js';

/** The options of `readTableBatches`: those of `readTable`, and the length of a batch. */
export interface TableBatchOptions extends ReadTableOptions {
  /** The rows in each batch but the last. By default, 262,144. */
  readonly batchRows?: number;
}

/** A table in batches. Each loop over it reads the source again, and gets at least one batch. */
export interface TableBatches extends AsyncIterable<WholeTable> {
  /** The rows of all the batches. */
  readonly rows: number;
  /** What each column holds, by name. Every batch has these columns and kinds. */
  readonly kinds: Record<string, TableColumnKind>;
}

/** 2 MiB for a column of numbers. */
const BATCH_ROWS = 2 ** 18;

/** Text is held as written until its part ends. Longer parts than this are no quicker. */
const PART_ROWS = 2 ** 16;

const OUTLINERS: FileFormats<TableRequest, Outline> = {
  csv: outlineCsv,
  json: outlineJson,
  jsonl: outlineJsonLines,
  typed: outlineTyped,
};

/** A file after the first pass. `keyed` is its examples with the keys of its folders. */
interface OutlinedFile {
  readonly path: string | URL;
  readonly outline: Outline;
  readonly request: TableRequest;
  readonly examples: TablePart;
  readonly keyed: TablePart;
}

function refuseChange(): never {
  throw new RangecastError(
    'SOURCE_UNREADABLE',
    'The file has changed since it was first read; wait until it is written, or read a copy.',
  );
}

async function outlineFile(path: string | URL, request: TableRequest): Promise<Outline> {
  const stats = path === '-' ? undefined : await stat(path).catch(() => undefined);
  if (path === '-' || stats?.isFIFO() || stats?.isCharacterDevice() || stats?.isSocket()) {
    throw new RangecastError(
      'SOURCE_UNREADABLE',
      'A table in batches is read more than once, and a pipe cannot be; save it as a file first.',
    );
  }
  return readFile(OUTLINERS, path, request);
}

async function outlineOne(
  path: string | URL,
  request: TableRequest,
): Promise<[OutlinedFile[], TablePart]> {
  const outline = await outlineFile(path, request);
  const examples = { ...(await outline.examples(request)), madeText: outline.madeText };
  return [[{ path, outline, request, examples, keyed: examples }], examples];
}

async function outlineMany(
  paths: readonly string[],
  request: TableRequest,
): Promise<[OutlinedFile[], TablePart]> {
  const files: Omit<OutlinedFile, 'keyed'>[] = [];
  const keyed = await readParts(paths, request, async (f, own) => {
    const outline = files.at(f)?.outline ?? (await outlineFile(paths[f], own));
    const examples = await outline.examples(own);
    // A column that has become text beside the other files' is no longer this file's surprise.
    const madeText = outline.madeText.filter(({ name }) => own.selection.kindOf(name) !== 'text');
    files[f] = { path: paths[f], outline, request: own, examples };
    return { ...examples, madeText };
  });
  return [files.map((file, f) => ({ ...file, keyed: keyed[f] })), joinFiles(keyed, request)];
}

const schemaOf = ({ columns }: TablePart): string =>
  JSON.stringify(columns.map(({ name, kind }) => [name, kind]));

/** Hands a file's parts to a sink, with the keys of its folders and without the examples. */
async function sendParts(file: OutlinedFile, partRows: number, sink: PartSink): Promise<void> {
  const { path, outline, request, examples, keyed } = file;
  const keys = keyed.columns.slice(examples.columns.length);
  let rows = 0;
  const reader = outline.reader(async (part) => {
    const own = withoutExamples(part, examples);
    rows += own.rows;
    if (rows > outline.rows || schemaOf(part) !== schemaOf(examples)) refuseChange();
    const columns = [...own.columns, ...keys.map((key) => repeated(key, 0, own.rows))];
    await sink({ ...own, names: keyed.names, columns });
  }, partRows);
  const others = {
    csv: refuseChange,
    json: refuseChange,
    jsonl: refuseChange,
    typed: refuseChange,
  };
  await readFile({ ...others, ...reader }, path, request);
  if (rows < outline.rows) refuseChange();
}

/** The parts that `send` makes, each only when the last has been taken. */
async function* pulled(send: (sink: PartSink) => Promise<void>): AsyncGenerator<TablePart> {
  const { readable, writable } = new TransformStream<TablePart, TablePart>();
  const writer = writable.getWriter();
  const sending = send((part) => writer.write(part)).then(
    () => writer.close(),
    (error: unknown) => writer.abort(error),
  );
  try {
    yield* readable;
  } finally {
    // A loop that ends early makes the next write fail, which closes the file.
    await sending.catch(() => undefined);
  }
}

/**
 * Reads what `readTable` does from a file, a folder or a glob, but in batches, so that the table
 * need not fit in memory. A first pass tells each column's kind from all of its cells. A column is
 * `rounded` or `float32` if any batch says so.
 *
 * @example
 * ```js
 * import { writeFile } from 'node:fs/promises';
 * import { readTableBatches } from '@rangecast/sources/node';
 *
 * await writeFile('sizes.csv', 'size\n8\n9.50\nXL\n');
 * const batches = await readTableBatches('sizes.csv', { batchRows: 2 });
 * const sizes = [];
 * for await (const { data } of batches) sizes.push(data.get('size'));
 * console.log(sizes); // [ [ '8', '9.50' ], [ 'XL' ] ]
 * ```
 */
export async function readTableBatches(
  source: string | URL,
  options: TableBatchOptions = {},
): Promise<TableBatches> {
  const { batchRows = BATCH_ROWS, ...rest } = options;
  if (!Number.isInteger(batchRows) || batchRows < 1) {
    throw invalidOption('batchRows', batchRows, 'a whole number from 1');
  }
  if (typeof source !== 'string' && !((source as unknown) instanceof URL)) {
    throw invalidOption('source', source, 'a path, a folder, a glob or a file: URL');
  }
  const request = tableRequest(rest);
  const paths = await filesOf(source);
  const [files, whole] = await (paths ? outlineMany(paths, request) : outlineOne(source, request));

  const send = async (sink: PartSink): Promise<void> => {
    for (const [f, file] of files.entries()) {
      const own = { ...file.request, onProgress: progressOf(request, f, files.length) };
      const sending = sendParts({ ...file, request: own }, Math.min(batchRows, PART_ROWS), sink);
      await (paths ? sending.catch(withFileName(paths[f])) : sending);
    }
  };
  return {
    rows: files.reduce((sum, { outline }) => sum + outline.rows, 0),
    kinds: wholeTable(whole).options.kinds,
    async *[Symbol.asyncIterator]() {
      for await (const batch of gatherBatches(pulled(send), whole, batchRows))
        yield wholeTable(batch);
    },
  };
}
