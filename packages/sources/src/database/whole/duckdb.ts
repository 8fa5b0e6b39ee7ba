import { FIRST_LISTED_CELL } from '@rangecast/core/internal';
import type { TableRequest } from '../../whole/options.js';
import { closeOnFailure } from '../close-on-failure.js';
import { listFields } from '../duckdb/columns.js';
import { attach, findFiles } from '../duckdb/connect.js';
import { quoteText, startSession, type Session } from '../duckdb/session.js';
import { selectColumns } from './columns.js';
import { listedFields, type DuckDbSource } from './duckdb-columns.js';
import { loadWholeCsv } from './duckdb-csv.js';
import { openWholeParquet } from './duckdb-parquet.js';
import type { Rows, SqlTable, WholeTableOptions } from './sql-table.js';
import { standardCount, type Dialect } from './standard-count.js';

const DIALECT: Dialect = {
  // A cast to an enum is a look-up in a hash table.
  lookUp: (text, values) =>
    `enum_code(TRY_CAST(${text} AS ENUM(${values.map(quoteText).join(', ')})))::int4 + ${FIRST_LISTED_CELL}`,
  list: (numbers) => `'[${numbers.join(',')}]'::int4[]`,
  fence: '',
};

async function ask(session: Session, sql: string): Promise<Rows> {
  return (await session.run(sql)).getRows();
}

async function openSource(
  session: Session,
  paths: readonly string[],
  request: TableRequest,
  table: string | undefined,
): Promise<DuckDbSource> {
  const { files, partitions, format } = await findFiles(paths, table);
  if (format === 'text') return loadWholeCsv(session, files, partitions, request);
  if (format === 'parquet') return openWholeParquet(session, files, partitions, request);
  const from = await attach(session, files[0], table);
  const listed = listedFields(await listFields(session, from));
  return { from, draw: 'hash(random())', ...selectColumns(listed, request.selection) };
}

/** Opens a DuckDB file, or Parquet or CSV files, in a DuckDB of their own. */
export async function openDuckDbTable(
  paths: readonly string[],
  request: TableRequest,
  options: WholeTableOptions,
): Promise<SqlTable> {
  const session = await startSession(options);
  return closeOnFailure(session, async () => {
    const { draw, ...table } = await openSource(session, paths, request, options.table);
    return {
      ...table,
      ask: (sql) => ask(session, sql),
      draw: (share) => `${draw} < CAST(${share * 2 ** 64} AS UBIGINT)`,
      shorten: (text, length) => `left(${text}, ${length})`,
      count: (plan) => ask(session, standardCount(table, plan, DIALECT)),
      close: () => session.close(),
    };
  });
}
