import { MAX_MICROSECOND_TIME } from '@rangecast/core/internal';
import { closeOnFailure } from './close-on-failure.js';
import { unusableColumn, type Engine, type EngineColumn } from './engine.js';
import { chooseColumns, quoteName } from './names.js';
import { openSession, type Session } from './postgres-session.js';
import {
  parseTableName,
  toColumns,
  TOO_MANY_DIGITS,
  unknownTable,
  type AccessOptions,
  type FoundTable,
} from './server.js';
import type { TableOptions } from './table.js';

type Conversion = (column: string) => Omit<EngineColumn, 'name'>;

const integer: Conversion = (x) => ({
  kind: 'integer',
  value: `${x}::float8`,
  isPresent: `(${x} IS NOT NULL)`,
});

const isUnsafe = (x: string): string =>
  `${x} NOT BETWEEN ${Number.MIN_SAFE_INTEGER} AND ${Number.MAX_SAFE_INTEGER}`;

const bigint: Conversion = (x) => ({ ...integer(x), isRounded: isUnsafe(x) });

/** PostgreSQL orders NaN above Infinity, so one comparison rules out both. */
const float: Conversion = (x) => ({
  kind: 'number',
  value: `${x}::float8`,
  isPresent: `((abs(${x}) < 'Infinity') IS TRUE)`,
});

const real: Conversion = (x) => ({
  ...float(x),
  value: `${x}::text::float8`,
  widened: `${x}::float8`,
  isFloat32: true,
});

const boolean: Conversion = (x) => ({
  ...integer(x),
  kind: 'boolean',
  value: `${x}::boolean::int4::float8`,
});

/** Below this size, a double has fewer digits. */
const TINY = 1e-307;

/** The cast gives the nearest double, but fails on a numeric that is too large or too small for one. */
const numeric: Conversion = (x) => {
  const fits = `abs(${x}) <= ${Number.MAX_VALUE}`;
  const isLong = `replace(${x}::text, '.', '') ~ '${TOO_MANY_DIGITS}'`;
  return {
    kind: 'number',
    value: `(CASE WHEN abs(${x}) < ${Number.MIN_VALUE} THEN 0 WHEN ${fits} THEN ${x}::float8 ELSE sign(${x})::float8 * 'Infinity' END)`,
    isPresent: `((${fits}) IS TRUE)`,
    isRounded: `${x}::text !~ '[IN]' AND (${isUnsafe(x)} OR ${x} <> 0 AND abs(${x}) < ${TINY} OR ${isLong})`,
  };
};

/** The epoch of a value with no zone is taken as if in UTC, whatever the session's zone. */
const date: Conversion = (x) => ({
  kind: 'date',
  value: `(date_part('epoch', ${x}) * 1000)`,
  isPresent: `(isfinite(${x}) IS TRUE)`,
});

/** Within so many seconds of 1970, an epoch in a double gives back its microseconds when rounded. */
const NEAR_SECONDS = 2 ** 31;

const timestamp: Conversion = (x) => {
  const seconds = `date_part('epoch', ${x})`;
  const microseconds = `coalesce(date_part('microseconds', ${x})::int % 1000000, 0)`;
  const inParts = `round(date_part('epoch', date_trunc('second', ${x}))) * 1000 + ${microseconds} / 1000::float8`;
  return {
    ...date(x),
    kind: 'timestamp',
    value: `(CASE WHEN abs(${seconds}) < ${NEAR_SECONDS} THEN round(${seconds} * 1000000) / 1000 ELSE ${inParts} END)`,
    isRounded: `abs(${seconds}) * 1000 >= ${MAX_MICROSECOND_TIME} AND isfinite(${x}) AND (${microseconds} % 1000 <> 0 OR ${isUnsafe(`${seconds} * 1000`)})`,
  };
};

/** By the type's OID, which is fixed for built-in types. */
export const CONVERSIONS: Partial<Record<number, Conversion>> = {
  16: boolean,
  20: bigint,
  21: integer,
  23: integer,
  700: real,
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
): Promise<FoundTable | undefined> {
  const spellings = candidates.map((parts) => parts.map(quoteName).join('.'));
  // A name that was not quoted when the table was made is stored in lower case.
  for (const from of new Set([...spellings, ...spellings.map((name) => name.toLowerCase())])) {
    const { rows } = await ask(COLUMNS_OF_TABLE, [from]);
    const [names, types] = [0, 1].map((at) => rows.map((row) => String(row[at])));
    if (rows.length > 0) return { from, names, types };
  }
  return undefined;
}

/** Connects, and finds the table. What the URL leaves out comes from the PG* variables. */
export async function openInPostgres<Table>(
  url: string,
  options: AccessOptions,
  open: (session: Session, found: FoundTable) => Promise<Table>,
): Promise<Table> {
  const candidates = parseTableName(options.table);
  const session = await openSession(url, options);
  return closeOnFailure(session, async () => {
    const found = await findTable(session, candidates);
    if (!found) throw unknownTable(options.table, 'check the spelling, or give it as schema.name');
    return open(session, found);
  });
}

export function connectPostgres(url: string, options: TableOptions): Promise<Engine> {
  return openInPostgres(url, options, async (session, { from, names, types }) => {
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
  });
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
