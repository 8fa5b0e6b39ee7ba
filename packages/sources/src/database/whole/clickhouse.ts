import type { Selection } from '../../whole/selection.js';
import type { Session } from '../clickhouse-session.js';
import { columnOf, isCached, openInClickHouse, quote, withDefinitions } from '../clickhouse.js';
import type { EngineColumn } from '../engine.js';
import { clickHouseCount } from './clickhouse-count.js';
import { selectColumns, unlessUnusable, type ListedColumn } from './columns.js';
import type { Rows, SqlTable, WholeTableOptions } from './sql-table.js';

/** A table summary always has bounds. So an inexact cell stops the query that looks for rounded ones. */
function exactly(column: EngineColumn): EngineColumn {
  return column.isInexact ? { ...column, isRounded: `throwIf(${column.isInexact})` } : column;
}

function listColumn(name: string, type: string, session: Session): ListedColumn {
  const plain = type.replace(/^(?:LowCardinality\(|Nullable\()+/, '');
  const text = `toString(${quote(name)})`;
  const read: ListedColumn['read'] = () =>
    /^(String|FixedString|Enum|UUID|IPv[46])/.test(plain)
      ? ({ kind: 'text', value: text } as const)
      : unlessUnusable(() => exactly(columnOf(name, type, session)));
  return { name, type, read, text };
}

/** A Distributed table is counted by all its shards at once. */
export function openClickHouseTable(
  url: string,
  selection: Selection,
  options: WholeTableOptions,
): Promise<SqlTable> {
  return openInClickHouse<SqlTable>(url, options, (session, { from, names, types }) => {
    const ask = async (sql: string, definitions: string[] = []): Promise<Rows> =>
      (await session.ask(withDefinitions(session, sql, definitions))).data;
    const table = {
      from,
      ...selectColumns(
        names.map((name, at) => listColumn(name, types[at], session)),
        selection,
      ),
    };
    // The query cache refuses rand(). A hash draws equal rows together, which makes a poorer sample.
    const cells = table.columns.map(({ value }) => `assumeNotNull(${value})`);
    const random = isCached(session) ? `toUInt32(cityHash64(${cells.join(', ')}))` : 'rand()';
    return {
      ...table,
      ask,
      draw: (share) => `${random} < ${Math.ceil(share * 2 ** 32)}`,
      shorten: (text, length) => `substring(${text}, 1, ${length})`,
      send: (value) => `toString(${value})`,
      count(plan) {
        const { definitions, body } = clickHouseCount(table, plan);
        return ask(body, definitions);
      },
      close: session.close,
    };
  });
}
