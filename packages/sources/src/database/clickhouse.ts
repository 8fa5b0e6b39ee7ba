import { randomUUID } from 'node:crypto';
import { RangecastError } from '@rangecast/core';
import { aliasRepeats } from './clickhouse-aliases.js';
import { lookup } from './clickhouse-lookup.js';
import { openSession, type Session } from './clickhouse-session.js';
import { valueOf } from './clickhouse-values.js';
import { closeOnFailure } from './close-on-failure.js';
import { unusableColumn, type Engine, type EngineColumn } from './engine.js';
import { chooseColumns, quoteName } from './names.js';
import {
  parseTableName,
  toColumns,
  unknownTable,
  type AccessOptions,
  type FoundTable,
} from './server.js';
import type { TableOptions } from './table.js';

const SMALLEST_NORMAL = 2 ** -1022;

/** The default of `max_query_size`. Other limits, such as `max_ast_elements`, are made to match. */
const USUAL_QUERY_SIZE = 2 ** 18;

export function quote(name: string): string {
  return quoteName(name.replaceAll('\\', '\\\\'));
}

/**
 * Old servers have no query parameters, so a number goes as a literal, and nothing else goes at
 * all. A literal is parsed exactly, which a string given to `toFloat64` is not.
 */
export function literal(value: number): string {
  if (!Number.isFinite(value)) {
    throw new RangecastError('INVALID_QUERY', 'Only a finite number can be sent to ClickHouse.');
  }
  // A subnormal literal is a syntax error. Scaling by a power of two loses nothing.
  if (value !== 0 && Math.abs(value) < SMALLEST_NORMAL) {
    return `(${literal(value * 2 ** 64)} / ${literal(2 ** 64)})`;
  }
  return `(${value.toExponential()})`;
}

export function columnOf(name: string, type: string, { settings }: Session): EngineColumn {
  const plain = type.replace(/^(?:LowCardinality\(|Nullable\()+(.*?)\)+$/, '$1');
  const read = valueOf(quote(name), plain, settings);
  if (!read) throw unusableColumn(name, type);
  // With NaN for null, no later expression is Nullable, which would be slower.
  const orElse = (sql: string, empty: string): string =>
    type.includes('Nullable(') ? `ifNull(${sql}, ${empty})` : sql;
  const value = orElse(read.value, 'nan');
  const widened = read.widened && orElse(read.widened, 'nan');
  return {
    ...read,
    name,
    value,
    widened,
    isPresent: read.isPresent ?? `isFinite(${widened ?? value})`,
    isRounded: read.isRounded && orElse(read.isRounded, '0'),
  };
}

/** Names are compared here and not in SQL, where they would have to be string literals. */
async function findTable({ ask }: Session, candidates: string[][]): Promise<string | undefined> {
  const { data: databases } = await ask('SHOW DATABASES');
  for (const parts of candidates) {
    if (parts.length > 1 && !databases.some(([name]) => name === parts[0])) continue;
    const from = parts.map(quote).join('.');
    const { data } = await ask(`EXISTS TABLE ${from}`);
    if (Number(data[0][0]) === 1) return from;
  }
  return undefined;
}

/** Whether the user's profile has the query cache on, and will not let us turn it off. */
export function isCached({ settings }: Session): boolean {
  return settings.get('use_query_cache') === '1';
}

/** A SELECT that starts by naming some expressions. */
export function withDefinitions(session: Session, body: string, named: readonly string[]): string {
  // A query that is like no other cannot be answered from the cache, with rows that have changed.
  const all = isCached(session) ? [...named, `'${randomUUID()}' AS rangecast_nonce`] : named;
  return all.length > 0 ? `WITH ${all.join(', ')} ${body}` : body;
}

/** Fits a query to the settings that we could not change. */
function adapt(sql: string, session: Session): string {
  // The half allows for a query's growth when it is rewritten for the shards.
  const most = Number(session.settings.get('max_query_size')) || Infinity;
  const room = Math.min(most, USUAL_QUERY_SIZE) / 2;
  const { body, definitions } =
    sql.length > room && !sql.includes('(SELECT ')
      ? aliasRepeats(sql)
      : { body: sql, definitions: [] };
  return withDefinitions(session, body, definitions);
}

/** Connects, and finds the table. */
export async function openInClickHouse<Table>(
  url: string,
  options: AccessOptions,
  open: (session: Session, found: FoundTable) => Table,
): Promise<Table> {
  const candidates = parseTableName(options.table);
  const session = await openSession(url, options);
  return closeOnFailure(session, async () => {
    const from = await findTable(session, candidates);
    if (!from) throw unknownTable(options.table, 'check its case, or give it as database.name');
    const described = await session.ask(`DESCRIBE TABLE ${from}`);
    const [names, types] = [0, 1].map((at) => described.data.map((row) => String(row[at])));
    return open(session, { from, names, types });
  });
}

/** A Distributed table is read by all its shards at once. */
export function connectClickHouse(url: string, options: TableOptions): Promise<Engine> {
  return openInClickHouse<Engine>(url, options, (session, { from, names, types }) => ({
    from,
    columns: chooseColumns(names, options.columns).map((at) =>
      columnOf(names[at], types[at], session),
    ),
    async query(sql) {
      const { data, meta } = await session.ask(adapt(sql(literal), session));
      return toColumns(data, meta.length);
    },
    lookup,
    // The query cache refuses rand(). Every row is a fair sample too, if a slower one.
    sample: (share) => ({
      from,
      condition: isCached(session) ? '1 = 1' : `rand() < ${Math.ceil(share * 2 ** 32)}`,
    }),
    close: session.close,
  }));
}
