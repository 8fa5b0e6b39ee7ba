// Applies the options `columns`, `exclude` and `kinds` to the columns of a table in a database.
import { RangecastError } from '@rangecast/core';
import { describe, widerKind } from '@rangecast/core/internal';
import { distinctNames } from '../../names.js';
import type { Selection } from '../../whole/selection.js';
import { leaveOut, type WholeTable } from '../../whole/table.js';
import type { EngineColumn } from '../engine.js';
import type { SqlColumn, SqlTable } from './sql-table.js';

/** A column as its database lists it. */
export interface ListedColumn {
  readonly name: string;
  readonly type: string;
  /** How it is read, if its type is one that a summary holds. */
  readonly read: () => Omit<SqlColumn, 'name'> | undefined;
  /** The SQL for it as text, whatever its type. */
  readonly text: string;
  /** The place in the list of the struct that it is in. */
  readonly parent?: number;
}

function readAs({ name, type, read, text }: ListedColumn, kind: SqlColumn['kind']): SqlColumn {
  if (kind === 'text') return { name, kind, value: text };
  const own = read();
  if (own && own.kind !== 'text' && [own.kind, widerKind(own.kind)].includes(kind)) {
    return { ...own, name, kind };
  }
  throw new RangecastError(
    'INVALID_OPTION',
    `Column ${describe(name)} has the type ${type}, so it cannot be read as the kind ${kind}; cast it in a view.`,
  );
}

/** What a histogram makes of a column, or `undefined` if it refuses the type. */
export function unlessUnusable(read: () => EngineColumn): EngineColumn | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangecastError && error.code === 'INVALID_VALUE') return undefined;
    throw error;
  }
}

export function selectColumns(
  listed: readonly ListedColumn[],
  selection: Selection,
): Pick<SqlTable, 'columns' | 'leftOut'> {
  const columns: SqlColumn[] = [];
  const leftOut: WholeTable['leftOut'] = [];
  const names = distinctNames(listed.map(({ name }) => name));
  const parents = listed.map(({ parent }) => parent);
  for (const { name, index, kind: asked } of selection.choose(names, parents)) {
    const kind = asked ?? listed[index].read()?.kind;
    if (kind) columns.push(readAs({ ...listed[index], name }, kind));
    else leftOut.push(leaveOut(name, listed[index].type, selection));
  }
  if (columns.length === 0) {
    throw new RangecastError('INVALID_COLUMNS', 'The source has no column left to summarise.');
  }
  return { columns, leftOut };
}
