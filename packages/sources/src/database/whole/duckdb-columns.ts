// What DuckDB's sources have for columns: fields, and the keys of Hive folders.
import { RangecastError } from '@rangecast/core';
import { listNames } from '@rangecast/core/internal';
import { matches } from '../../names.js';
import type { Partitions } from '../../node/partitions.js';
import type { TableRequest } from '../../whole/options.js';
import { columnOfField, type Field } from '../duckdb/columns.js';
import { keyColumn } from '../duckdb/partition-keys.js';
import { quoteText } from '../duckdb/session.js';
import { unlessUnusable, type ListedColumn } from './columns.js';
import type { SqlTable } from './sql-table.js';

export interface DuckDbSource extends Pick<SqlTable, 'from' | 'columns' | 'leftOut'> {
  /** The SQL for a 64-bit hash of each row. */
  readonly draw: string;
}

export function listedFields(fields: readonly Field[]): ListedColumn[] {
  return fields.map((field) => {
    const type = (field.type.alias ?? field.type.toString()).replace(/\(.*\)/s, '');
    const text = `(CAST(${field.cell} AS VARCHAR) COLLATE "binary")`;
    return {
      name: field.name,
      type,
      text,
      parent: field.parent && fields.indexOf(field.parent),
      read: () =>
        ['VARCHAR', 'UUID', 'ENUM'].includes(type)
          ? { kind: 'text', value: text }
          : unlessUnusable(() => columnOfField(field)),
    };
  });
}

/**
 * Some files' own columns, and then the keys of their folders. `places` has each file's place among
 * all the files, and `fileIndex` is the SQL for a row's index in `places`.
 */
export function withKeys(
  own: readonly ListedColumn[],
  partitions: Partitions,
  request: TableRequest,
  { places, fileIndex }: { places: readonly number[]; fileIndex: string },
): ListedColumn[] {
  const chosen = new Map(partitions.choose(request).map((key) => [key.name, key]));
  const cells = own.map(({ name }) => name);
  const names = partitions.names.filter((name) => matches({ cells }, name).length === 0);
  const keys = names.map((name): ListedColumn => {
    const [key, spelt] = [chosen.get(name), partitions.cellsOf(name)];
    const literals = places.map((at) => (spelt[at] === null ? 'NULL' : quoteText(spelt[at])));
    const text = `CAST([${literals.join(', ')}] AS VARCHAR[])[CAST(${fileIndex} AS BIGINT) + 1]`;
    const read: ListedColumn['read'] = () => {
      if (!key || key.kind === 'text') return { kind: 'text', value: text };
      const values = Float64Array.from(places, (at) => key.values[at]);
      return keyColumn({ ...key, values }, fileIndex);
    };
    return { name, type: 'key', text, read };
  });
  return [...own, ...keys];
}

/** A column that some files lack would have to be filled with empty cells. */
export function checkSameColumns(files: readonly { path: string; names: string[] }[]): void {
  const [first] = files;
  const odd = files.find(({ names }) => JSON.stringify(names) !== JSON.stringify(first.names));
  if (!odd) return;
  throw new RangecastError(
    'SOURCE_UNREADABLE',
    `${first.path} has ${listNames(first.names)}, but ${odd.path} has ${listNames(odd.names)}; name the columns that they share, or read them in memory.`,
  );
}
