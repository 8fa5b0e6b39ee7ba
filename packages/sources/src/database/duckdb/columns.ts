// A table's columns, and the fields nested in them, under names such as `bbox.xmin`.
import type { DuckDBType } from '@duckdb/node-api';
import { RangecastError } from '@rangecast/core';
import { describe, listNames } from '@rangecast/core/internal';
import type { Choice } from '../../names.js';
import type { EngineColumn } from '../engine.js';
import { chooseColumns, quoteName } from '../names.js';
import type { Session } from './session.js';
import { columnOf } from './values.js';

/** The most digits that DuckDB's decimals have. It misreads a wider one. */
const MAX_PRECISION = 38;

/** A field as a Parquet file declares it. DuckDB renames one that differs from another only in case. */
export interface Declared {
  readonly name: string;
  readonly type: string | null;
  readonly precision: number;
  readonly children: readonly Declared[];
}

export interface Field {
  readonly name: string;
  /** The SQL for its cell. */
  readonly cell: string;
  /** The SQL for the column that it is, or is in. */
  readonly root: string;
  readonly type: DuckDBType;
  readonly declared?: Declared;
  /** The struct that it is in. */
  readonly parent?: Field;
}

/** The alias of a Parquet file's column. */
export const aliasAt = (index: number): string => `c${index}`;

function childrenOf(parent: Field): Field[] {
  const { name, cell, root, type, declared } = parent;
  if (!('entryNames' in type)) return [];
  return type.entryTypes.map((entry, i) => ({
    name: `${name}.${declared?.children[i].name ?? type.entryNames[i]}`,
    cell: `struct_extract_at(${cell}, ${i + 1})`,
    root,
    type: entry,
    declared: declared?.children[i],
    parent,
  }));
}

/** Every field of whatever follows FROM. The top level comes first, so positions count only that. */
export async function listFields(
  session: Session,
  from: string,
  declared?: readonly Declared[],
): Promise<Field[]> {
  const result = await session.run(`SELECT * FROM ${from} LIMIT 0`);
  const fields: Field[] = result.columnNames().map((name, i) => {
    const cell = declared ? aliasAt(i) : quoteName(name);
    const own = declared?.[i];
    return { name: own?.name ?? name, cell, root: cell, type: result.columnType(i), declared: own };
  });
  for (const field of fields) fields.push(...childrenOf(field));
  return fields;
}

export function columnOfField(field: Field): EngineColumn {
  const { name, cell, type, declared } = field;
  const inner = childrenOf(field).map((child) => child.name);
  if (inner.length > 0) {
    throw new RangecastError(
      'INVALID_VALUE',
      `Column ${describe(name)} has the type STRUCT; choose among ${listNames(inner)}.`,
    );
  }
  if (declared && declared.precision > MAX_PRECISION) {
    throw new RangecastError(
      'SOURCE_UNREADABLE',
      `Column ${describe(name)} has decimals of ${declared.precision} digits, and DuckDB misreads more than ${MAX_PRECISION}; read the file in memory, without DuckDB.`,
    );
  }
  const column = columnOf(name, cell, type.alias ?? type.toString());
  // DuckDB drops the nanoseconds of this type.
  return declared?.type === 'INT96' ? { ...column, isRounded: 'true' } : column;
}

/** The chosen columns of a table or view, and the SQL for the columns that store them. */
export async function findColumns(
  session: Session,
  from: string,
  choices: readonly Choice[],
): Promise<{ found: EngineColumn[]; stored: string[] }> {
  const fields = await listFields(session, from);
  const names = fields.map(({ name }) => name);
  const chosen = chooseColumns(names, choices).map((i) => fields[i]);
  return { found: chosen.map(columnOfField), stored: [...new Set(chosen.map(({ root }) => root))] };
}
