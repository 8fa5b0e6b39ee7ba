// Settles which settings go with each query. A server refuses a query that has one which it does
// not know, or which the user's profile forbids by `readonly` or by a constraint.
import { RangecastError } from '@rangecast/core';

export type Settings = Record<string, string>;
type Rows = readonly (readonly unknown[])[];

/** Runs a query, and gives its rows, or `undefined` if it fails with one of these codes. */
export type Attempt = (
  query: string,
  settings: Settings,
  codes: readonly string[],
) => Promise<Rows | undefined>;

/** What to send with each query, and the values that will then be in force. */
export interface Agreement {
  readonly sent: Settings;
  readonly inForce: ReadonlyMap<string, string>;
}

/** READONLY, QUERY_IS_PROHIBITED and SETTING_CONSTRAINT_VIOLATION. */
const FORBIDDEN = ['164', '392', '452'];
/** QUERY_CACHE_USED_WITH_SYSTEM_TABLE and QUERY_CACHE_USED_WITH_NON_THROW_OVERFLOW_MODE. */
const CACHED = ['719', '731'];

const NO_LIMIT: Settings = { limit: '0', offset: '0' };

/** Under any other value of these, the server may answer from part of a table, and not say so. */
function forWholeResults(names: Iterable<string>): Settings {
  const modes = [...names].filter((name) => /_overflow_mode(_leaf)?$/.test(name));
  return {
    ...Object.fromEntries(modes.map((name) => [name, 'throw'])),
    skip_unavailable_shards: '0',
    ...NO_LIMIT,
  };
}

/** We can do without any of these. */
function useful(timeout: number | undefined): Settings {
  return {
    cancel_http_readonly_queries_on_client_close: '1',
    // A query grows when it is rewritten for the shards.
    max_query_size: String(2 ** 24),
    max_expanded_ast_elements: String(2 ** 21),
    use_query_cache: '0',
    allow_simdjson: '1',
    ...(timeout && { max_execution_time: String(Math.ceil(timeout / 1000)) }),
  };
}

function partialResults(needed: Settings): RangecastError {
  const list = Object.entries(needed).map((setting) => setting.join(' = '));
  return new RangecastError(
    'SOURCE_UNREADABLE',
    `This ClickHouse user's settings allow partial results, and it may not change them; set ${list.join(', ')} in its profile.`,
  );
}

/** The user's settings, or `undefined` if its own `limit` or `offset` has cut the list. */
async function list(attempt: Attempt, sent: Settings): Promise<Map<string, string> | undefined> {
  const query = 'SELECT groupArray([name, value]) FROM system.settings';
  const read = (rows: Rows): Map<string, string> | undefined =>
    rows.length > 0 ? new Map(rows[0][0] as [string, string][]) : undefined;
  const rows = await attempt(query, sent, CACHED);
  if (rows) return read(rows);
  const uncached = await attempt(query, { ...sent, use_query_cache: '0' }, FORBIDDEN);
  if (uncached) return read(uncached)?.set('use_query_cache', '1');
  // The query cache refuses a SELECT from a system table, but leaves SHOW alone.
  const shown = (await attempt("SHOW SETTINGS LIKE '%'", sent, [])) ?? [];
  const settings = new Map(shown.map(([name, , value]) => [String(name), String(value)]));
  return Object.keys(NO_LIMIT).every((name) => settings.get(name) === '0') ? settings : undefined;
}

export async function negotiate(attempt: Attempt, timeout: number | undefined): Promise<Agreement> {
  // Trying is the one test that holds for every version, and for every kind of constraint.
  const maySet = async (settings: Settings): Promise<boolean> =>
    (await attempt('SELECT 1', settings, FORBIDDEN)) !== undefined;

  const current =
    (await list(attempt, {})) ?? ((await maySet(NO_LIMIT)) && (await list(attempt, NO_LIMIT)));
  if (!current) throw partialResults(NO_LIMIT);

  const needed = forWholeResults(current.keys());
  // A query sees `limit` and `offset` as 0 whatever they are, so they are always sent. Any user may
  // set a setting to the value that it has.
  const changes = Object.entries({ ...needed, ...useful(timeout) }).filter(
    ([name, value]) => current.has(name) && (current.get(name) !== value || name in NO_LIMIT),
  );
  // At 1 or 2 the user can already only read. It goes last, since it forbids any later change.
  if (current.get('readonly') === '0') changes.push(['readonly', '1']);

  const refused = new Set<string>();
  if (!(await maySet(Object.fromEntries(changes)))) {
    for (const [name, value] of changes) if (!(await maySet({ [name]: value }))) refused.add(name);
  }
  const lacking = changes.filter(([name]) => refused.has(name) && name in needed);
  if (lacking.length > 0) throw partialResults(Object.fromEntries(lacking));
  const allowed = changes.filter(([name]) => !refused.has(name));
  return { sent: Object.fromEntries(allowed), inForce: new Map([...current, ...allowed]) };
}
