import type { TableColumnKind } from '@rangecast/core';
import type { Table, Values } from '../data/tables.js';
import { quoteName, type Literal } from './where-sql.js';

/** A column as DuckDB and PostgreSQL take it. */
export interface SqlColumn {
  /** Quoted. */
  readonly name: string;
  readonly type: string;
  readonly cells: readonly (Literal | null)[];
}

const TYPES = {
  number: 'float8',
  date: 'date',
  timestamp: 'timestamp',
  boolean: 'boolean',
  text: 'text',
};

/** The narrowest type is the quickest to scan. */
function integerType(values: Float64Array): string {
  const largest = values.reduce(
    (most, value) => (Math.abs(value) > most ? Math.abs(value) : most),
    0,
  );
  return largest < 2 ** 15 ? 'int2' : largest < 2 ** 31 ? 'int4' : 'int8';
}

function cellsOf(kind: TableColumnKind, values: Values): SqlColumn['cells'] {
  if (!(values instanceof Float64Array)) return values;
  return Array.from(values, (value) => {
    if (Number.isNaN(value)) return null;
    if (kind === 'date' || kind === 'timestamp') return new Date(value).toISOString().slice(0, -1);
    return kind === 'boolean' ? value === 1 : value;
  });
}

export function sqlColumns({ data, options }: Table): SqlColumn[] {
  return Array.from(data, ([name, values]) => {
    const kind = options.kinds[name];
    const type = kind === 'integer' ? integerType(values as Float64Array) : TYPES[kind];
    return { name: quoteName(name), type, cells: cellsOf(kind, values) };
  });
}
