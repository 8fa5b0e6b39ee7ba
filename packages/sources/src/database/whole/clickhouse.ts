import type { Selection } from '../../whole/selection.js';
import { openSession, type Session } from '../clickhouse-session.js';
import { columnOf, findTable, isCached, quote, withDefinitions } from '../clickhouse.js';
import type { EngineColumn } from '../engine.js';
import { parseTableName, unknownTable } from '../server.js';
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
export async function openClickHouseTable(
  url: string,
  selection: Selection,
  options: WholeTableOptions,
): Promise<SqlTable> {
  const candidates = parseTableName(options.table);
  const session = await openSession(url, options);
  const ask = async (sql: string, definitions: string[] = []): Promise<Rows> =>
    (await session.ask(withDefinitions(session, sql, definitions))).data;
  try {
    const from = await findTable(session, candidates);
    if (!from) throw unknownTable(options.table, 'check its case, or give it as database.name');
    const described = (await session.ask(`DESCRIBE TABLE ${from}`)).data as string[][];
    const table = {
      from,
      ...selectColumns(
        described.map(([name, type]) => listColumn(name, type, session)),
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
  } catch (error) {
    await session.close();
    throw error;
  }
}
