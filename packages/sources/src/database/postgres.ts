import { unusableColumn, type Engine, type EngineColumn } from './engine.js';
import { chooseColumns, quoteName } from './names.js';
import { openSession, type Session } from './postgres-session.js';
import { parseTableName, toColumns, unknownTable } from './server.js';
import type { TableOptions } from './table.js';

type Conversion = (column: string) => Omit<EngineColumn, 'name'>;

const integer: Conversion = (x) => ({
  kind: 'integer',
  value: `${x}::float8`,
  isPresent: `(${x} IS NOT NULL)`,
});

/** PostgreSQL orders NaN above Infinity, so one comparison rules out both. */
const float: Conversion = (x) => ({
  kind: 'number',
  value: `${x}::float8`,
  isPresent: `((abs(${x}) < 'Infinity') IS TRUE)`,
});

/** The cast fails on a numeric that is too large or too small for a double. */
const numeric: Conversion = (x) => {
  const fits = `abs(${x}) <= ${Number.MAX_VALUE}`;
  return {
    kind: 'number',
    value: `(CASE WHEN abs(${x}) < ${Number.MIN_VALUE} THEN 0 WHEN ${fits} THEN ${x}::float8 END)`,
    isPresent: `((${fits}) IS TRUE)`,
  };
};

/** The epoch of a value with no zone is taken as if in UTC, whatever the session's zone. */
const date: Conversion = (x) => ({
  kind: 'date',
  value: `(date_part('epoch', ${x}) * 1000)`,
  isPresent: `(isfinite(${x}) IS TRUE)`,
});

/** Seconds in a double are not exact to the millisecond, hence the rounding. */
const timestamp: Conversion = (x) => ({
  ...date(x),
  kind: 'timestamp',
  value: `round(date_part('epoch', date_trunc('milliseconds', ${x})) * 1000)`,
});

/** By the type's OID, which is fixed for built-in types. */
const CONVERSIONS: Partial<Record<number, Conversion>> = {
  20: integer,
  21: integer,
  23: integer,
  700: float,
  701: float,
  1700: numeric,
  1082: date,
  1114: timestamp,
  1184: timestamp,
};

const COLUMNS_OF_TABLE = `SELECT attname, format_type(atttypid, atttypmod)
  FROM pg_catalog.pg_attribute
  WHERE attrelid = to_regclass($1) AND attnum > 0 AND NOT attisdropped ORDER BY attnum`;

async function findTable(
  { ask }: Session,
  candidates: readonly string[][],
): Promise<{ from: string; names: string[]; types: string[] } | undefined> {
  const spellings = candidates.map((parts) => parts.map(quoteName).join('.'));
  // A name that was not quoted when the table was made is stored in lower case.
  for (const from of new Set([...spellings, ...spellings.map((name) => name.toLowerCase())])) {
    const { rows } = await ask(COLUMNS_OF_TABLE, [from]);
    const [names, types] = [0, 1].map((at) => rows.map((row) => String(row[at])));
    if (rows.length > 0) return { from, names, types };
  }
  return undefined;
}

/** Opens a table in PostgreSQL. What the URL leaves out comes from the PG* variables. */
export async function connectPostgres(url: string, options: TableOptions): Promise<Engine> {
  const candidates = parseTableName(options.table);
  const session = await openSession(url, options);
  try {
    const table = await findTable(session, candidates);
    if (!table) throw unknownTable(options.table, 'check the spelling, or give it as schema.name');
    const { from, names, types } = table;
    const chosen = chooseColumns(names, options.columns);
    const quoted = chosen.map((at) => quoteName(names[at]));
    // Unlike the catalogue, a result gives the type that lies under a domain.
    const { fields } = await session.ask(`SELECT ${quoted.join(', ')} FROM ${from} LIMIT 0`);
    const columns = chosen.map((at, d) => {
      const read = CONVERSIONS[fields[d].dataTypeID];
      if (!read) throw unusableColumn(names[at], types[at]);
      return { name: names[at], ...read(quoted[d]) };
    });
    return { from, columns, query: (sql) => query(session, sql), close: session.close };
  } catch (error) {
    await session.close();
    throw error;
  }
}

async function query(
  { ask }: Session,
  sql: Parameters<Engine['query']>[0],
): Promise<Float64Array[]> {
  // One parameter for each value: GROUP BY matches an expression only if its parameters match.
  const places = new Map<number, number>();
  const text = sql((value) => {
    const place = places.get(value) ?? places.size + 1;
    places.set(value, place);
    return `$${place}::float8`;
  });
  const { rows, fields } = await ask(text, Array.from(places.keys(), String));
  return toColumns(rows, fields.length);
}
