import { existsSync } from 'node:fs';
import { isAbsolute, sep } from 'node:path';
import { RangecastError, type ColumnKind } from '@rangecast/core';
import { describe, widerKind } from '@rangecast/core/internal';
import { glob, isDynamicPattern } from 'tinyglobby';
import { checkSameNames } from '../names.js';
import type { ReadOptions } from '../options.js';
import { READERS } from '../read.js';
import { checkRowCount, tableOf, type Column, type Table } from '../table.js';
import { readFile } from './file.js';

interface Part {
  readonly file: string;
  readonly table: Table;
}

/**
 * The files that `readColumns` reads for a path or glob, in order. A path that exists, or has no
 * glob syntax, stands for itself. Standard input, `-`, has none. A glob with no match is an error.
 */
export async function listFiles(path: string): Promise<string[]> {
  if (path === '-') return [];
  const pattern = path.replaceAll(sep, '/');
  if (existsSync(path) || !isDynamicPattern(pattern)) return [path];
  const files = await glob(pattern, { absolute: isAbsolute(path), expandDirectories: false });
  if (files.length > 0) return files.sort();
  throw new RangecastError(
    'SOURCE_UNREADABLE',
    `No file matches ${JSON.stringify(path)}; check the pattern and the working folder.`,
  );
}

/** The kind that holds every file's values. A file with no value in the column has no say. */
function commonKind(parts: readonly Part[], c: number): ColumnKind {
  const filled = parts.filter(({ table }) => table.columns[c].some(Number.isFinite));
  const first = filled.at(0) ?? parts[0];
  const kind = first.table.kinds[c];
  const odd = filled.find(({ table }) => widerKind(table.kinds[c]) !== widerKind(kind));
  if (odd) {
    throw new RangecastError(
      'INVALID_VALUE',
      `Column ${describe(first.table.names[c])} has ${kind}s in ${first.file} but ${odd.table.kinds[c]}s in ${odd.file}; correct one, or narrow the pattern.`,
    );
  }
  return filled.every(({ table }) => table.kinds[c] === kind) ? kind : widerKind(kind);
}

function joinColumn(parts: readonly Part[], c: number, length: number): Column {
  const name = parts[0].table.names[c];
  const values = new Float64Array(length);
  let filled = 0;
  for (const { table } of parts) {
    values.set(table.columns[c], filled);
    filled += table.columns[c].length;
  }
  const isRounded = parts.some(({ table }) => table.rounded?.[c]);
  return { name, values, kind: commonKind(parts, c), isRounded };
}

/** Puts the name of a glob's file before a refusal. */
export function withFileName(file: string): (cause: unknown) => never {
  return (cause) => {
    if (!(cause instanceof RangecastError)) throw cause;
    throw new RangecastError(cause.code, `${file}: ${cause.message}`, { cause });
  };
}

/** Reads each file on its own terms, and puts their rows end to end. */
export async function readFiles(files: readonly string[], options: ReadOptions): Promise<Table> {
  const parts: Part[] = [];
  let length = 0;
  for (const [index, file] of files.entries()) {
    const onProgress = (done: number): void => options.onProgress?.((index + done) / files.length);
    const reading = readFile(READERS, file, { ...options, onProgress });
    const table = await reading.catch(withFileName(file));
    checkRowCount((length += table.columns[0].length));
    parts.push({ file, table });
  }
  checkSameNames(parts.map(({ file, table }) => ({ path: file, names: table.names })));
  const skipping = parts.find(({ table }) => table.skippedRows > 0);
  return {
    ...tableOf(options.columns.map((_, c) => joinColumn(parts, c, length))),
    firstSkippedRow: skipping?.table.firstSkippedRow,
    firstSkippedLine: skipping?.table.firstSkippedLine,
    firstSkippedFile: skipping?.file,
    titleLines: parts.reduce((sum, { table }) => sum + table.titleLines, 0),
  };
}
