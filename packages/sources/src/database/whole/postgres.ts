import { FIRST_LISTED_CELL } from '@rangecast/core/internal';
import type { Selection } from '../../whole/selection.js';
import { quoteName } from '../names.js';
import type { Session } from '../postgres-session.js';
import { CONVERSIONS, openInPostgres } from '../postgres.js';
import type { FoundTable } from '../server.js';
import { selectColumns, type ListedColumn } from './columns.js';
import type { Rows, SqlTable, WholeTableOptions } from './sql-table.js';
import { standardCount } from './standard-count.js';

/** Strings, enums, and the one-byte "char" and uuid. */
const TEXT_TYPES = `SELECT oid FROM pg_catalog.pg_type
  WHERE oid = ANY($1::oid[]) AND (typcategory IN ('S', 'E') OR oid IN (18, 2950))`;

function list(numbers: readonly number[]): string {
  return `'{${numbers.join(',')}}'::int4[]`;
}

async function listColumns(
  { ask }: Session,
  { from, names, types }: FoundTable,
): Promise<ListedColumn[]> {
  // Unlike the catalogue, a result gives the type that lies under a domain. A null of the table's
  // type needs no right to any column, so a user may leave out those that it cannot read.
  const { fields } = await ask(`SELECT (NULL::${from}).*`);
  const ids = fields.map(({ dataTypeID }) => dataTypeID);
  const { rows } = await ask(TEXT_TYPES, [`{${ids.join(',')}}`]);
  const textIds = new Set(rows.map(([id]) => Number(id)));
  return names.map((name, at) => {
    const column = quoteName(name);
    const text = `(${column}::text COLLATE "C")`;
    const read: ListedColumn['read'] = () =>
      textIds.has(ids[at])
        ? ({ kind: 'text', value: text } as const)
        : CONVERSIONS[ids[at]]?.(column);
    return { name, type: types[at], read, text };
  });
}

export function openPostgresTable(
  url: string,
  selection: Selection,
  options: WholeTableOptions,
): Promise<SqlTable> {
  return openInPostgres(url, options, async (session, found) => {
    const ask = async (sql: string, values?: string[]): Promise<Rows> =>
      (await session.ask(sql, values)).rows;
    const table = {
      from: found.from,
      ...selectColumns(await listColumns(session, found), selection),
    };
    return {
      ...table,
      ask,
      draw: (share) => `random() < ${share}`,
      shorten: (text, length) => `left(${text}, ${length})`,
      count(plan) {
        // Each list is bound as an object from values to cells, whose keys are searched by bytes.
        const lists: string[] = [];
        const lookUp = (text: string, values: readonly string[]): string => {
          const cells = Object.fromEntries(
            values.map((value, i) => [value, FIRST_LISTED_CELL + i]),
          );
          return `($${lists.push(JSON.stringify(cells))}::jsonb ->> ${text})::int4`;
        };
        return ask(standardCount(table, plan, { lookUp, list, fence: 'OFFSET 0' }), lists);
      },
      close: session.close,
    };
  });
}
