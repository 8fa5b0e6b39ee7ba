// Plain CSV files as one whole table. Our own reader tells from their first rows which columns are text.
import { Readable } from 'node:stream';
import { RangecastError } from '@rangecast/core';
import { trim } from '../../cells/text.js';
import { findLayout } from '../../csv/layout.js';
import { splitRecords } from '../../csv/records.js';
import { withFileName } from '../../node/glob.js';
import type { Partitions } from '../../node/partitions.js';
import { findTableStart } from '../../whole/csv-start.js';
import { readCsvTable } from '../../whole/csv.js';
import { tableRequest, type TableRequest } from '../../whole/options.js';
import { checkPlain, notPlain, readHead, type PlainFile } from '../duckdb/csv-layout.js';
import { loadFiles } from '../duckdb/csv.js';
import type { Session } from '../duckdb/session.js';
import { selectColumns, type ListedColumn } from './columns.js';
import { checkSameColumns, withKeys, type DuckDbSource } from './duckdb-columns.js';

interface Inspected extends PlainFile {
  /** Those of all its columns, chosen or not. */
  readonly allNames: readonly string[];
  readonly isText: readonly boolean[];
}

/** A remedy that names an option of our own reader, as in `{ decimal: "point" }`. */
const READER_REMEDY = /; [^;]*\{ \w+: .*$/s;

/** DuckDB takes none of those options, so a file that needs one is not for it. */
function refuseIfOptionNeeded(error: unknown): never {
  if (!(error instanceof RangecastError) || !READER_REMEDY.test(error.message)) throw error;
  throw notPlain(`this is not (${error.message.replace(READER_REMEDY, '')})`, error);
}

async function inspect(path: string, request: TableRequest): Promise<Inspected> {
  const { head, compressed } = await readHead(path);
  const layout = findLayout(head, {}, (candidates) => findTableStart(candidates, request));
  const { rest } = splitRecords(layout.table, layout.dialect);
  const wholeRecords = head.slice(0, head.length - rest.text.length);
  const { columns, names: allNames } = await readCsvTable(Readable.from([wholeRecords]), request);
  if (columns.length === 0) throw notPlain('no chosen column is in the file');
  if (layout.top.cells.some((cell) => cell !== trim(cell))) throw notPlain('its cells are padded');

  const names = columns.map(({ name }) => name);
  const indexes = names.map((name) => allNames.indexOf(name));
  const file = { ...layout, path, compressed, names, indexes };
  await checkPlain(file, head, (texts, options) => readCsvTable(texts, tableRequest(options)));
  return { ...file, allNames, isText: columns.map(({ kind }) => kind === 'text') };
}

export async function loadWholeCsv(
  session: Session,
  paths: readonly string[],
  partitions: Partitions,
  request: TableRequest,
): Promise<DuckDbSource> {
  const forFile = { ...request, selection: request.selection.forPart() };
  const files: Inspected[] = [];
  for (const path of paths) {
    const inspecting = inspect(path, forFile).catch(refuseIfOptionNeeded);
    files.push(await (paths.length > 1 ? inspecting.catch(withFileName(path)) : inspecting));
  }
  checkSameColumns(files);
  const [{ names, allNames }] = files;
  const isText = names.map((_, d) => files.some((file) => file.isText[d]));
  const loaded = await loadFiles(session, files, { isText, takesBlankRows: true });

  const own = allNames.map((name): ListedColumn => {
    const d = names.indexOf(name);
    if (d < 0) return { name, type: 'empty', text: 'NULL', read: () => undefined };
    const column = isText[d] ? ({ kind: 'text', value: loaded[d].value } as const) : loaded[d];
    return { name, type: column.kind, text: column.value, read: () => column };
  });
  const place = { places: [...paths.keys()], fileIndex: 'place' };
  const { columns } = selectColumns(withKeys(own, partitions, request, place), request.selection);
  return { from: 'loaded', draw: 'hash(rowid)', columns, leftOut: [] };
}
