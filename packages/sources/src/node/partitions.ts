// Hive partitions: a folder such as `year=2024` gives a column to every file under it.
import { dirname, sep } from 'node:path';
import { unescape } from 'node:querystring';
import { RangecastError } from '@rangecast/core';
import type { TableColumn } from '@rangecast/core/internal';
import { ColumnReader } from '../cells/column.js';
import { matches } from '../names.js';
import type { ListOptions } from '../options.js';
import type { Column } from '../table.js';
import { CellStore } from '../whole/cell-store.js';
import { inferColumns } from '../whole/infer.js';
import type { TableRequest } from '../whole/options.js';
import { Places } from '../whole/places.js';
import type { TablePart } from '../whole/table.js';

/** How Hive and Spark, and DuckDB, write a null. */
const NULLS = ['__HIVE_DEFAULT_PARTITION__', 'NULL', ''];

/** Starts a message about a key, which names the file whose path has it. */
export const PATH_PLACE = 'The path ';

function keysOf(file: string): Map<string, string | null> {
  const pairs = dirname(file)
    .replaceAll(sep, '/')
    .split('/')
    .flatMap((folder) => {
      const at = folder.indexOf('=');
      const value = folder.slice(at + 1);
      return at > 0
        ? [[unescape(folder.slice(0, at)), NULLS.includes(value) ? null : unescape(value)] as const]
        : [];
    });
  return new Map(pairs);
}

/** The keys of some files' folders. A key's kind is told from its values in all of the files. */
export class Partitions {
  readonly names: string[];
  private readonly keys: Map<string, string | null>[];

  constructor(private readonly files: readonly string[]) {
    this.keys = files.map(keysOf);
    this.names = [...new Set(this.keys.flatMap((keys) => [...keys.keys()]))];
  }

  /** A key's value for each file, which is `null` for a file in no such folder. */
  cellsOf(name: string): (string | null)[] {
    return this.keys.map((keys) => keys.get(name) ?? null);
  }

  /** A key as numbers, one for each file. */
  columnOf(name: string, options: ListOptions): Column {
    return this.namingFiles(() => {
      const reader = new ColumnReader(name, options, 'Row');
      this.cellsOf(name).forEach((cell, f) => reader.pushValue(cell, f + 1));
      return reader.finish(true);
    });
  }

  /** The chosen keys as columns of a whole table, with a cell for each file. */
  choose(request: TableRequest): TableColumn[] {
    const places = new Places('Row');
    this.files.forEach((_, f) => places.push(f + 1));
    const stored = request.selection.chooseByName(this.names).map(({ name, kind }) => {
      const cells = this.cellsOf(name);
      // `month=01` is padded so that it sorts. A longer one, such as `zip=00501`, is a code.
      const isPadded = !kind && cells.every((cell) => cell === null || /^\d\d?$/.test(cell));
      const store = new CellStore();
      for (const cell of cells) store.push(cell !== null && isPadded ? String(Number(cell)) : cell);
      return { name, kind, store };
    });
    return this.namingFiles(() => inferColumns(stored, request, { places })).columns;
  }

  /** Each file's part with the chosen keys as its last columns. A file's own column wins a name. */
  addTo(parts: readonly TablePart[], request: TableRequest): TablePart[] {
    const columns = this.choose(request);
    return parts.map((part, f) => {
      const lacks = (name: string): boolean => matches({ cells: part.names }, name).length === 0;
      const added = columns
        .filter(({ name }) => lacks(name))
        .map((key) => repeated(key, f, part.rows));
      return {
        ...part,
        names: [...part.names, ...this.names.filter(lacks)],
        columns: [...part.columns, ...added],
      };
    });
  }

  /** The readers of cells count in rows, and here each row is a file. */
  private namingFiles<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof RangecastError)) throw error;
      const named = error.message.replace(
        /^Row (\d+)/,
        (_, row: string) => PATH_PLACE + this.files[Number(row) - 1],
      );
      throw new RangecastError(error.code, named);
    }
  }
}

/** A column that has the same cell of a key in every row. */
export function repeated(key: TableColumn, file: number, rows: number): TableColumn {
  return key.kind === 'text'
    ? { ...key, values: new Array<string | null>(rows).fill(key.values[file]) }
    : { ...key, values: new Float64Array(rows).fill(key.values[file]) };
}
