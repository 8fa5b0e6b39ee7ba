import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { runOverHttp } from './clickhouse-http.js';
import { USERS } from './clickhouse-users.js';
import { freePorts, launch, LOOPBACK, type Service } from './server.js';

const FOLDER = join(import.meta.dirname, '..', 'chdb');

/** Users with settings that the old servers lack. */
const CURRENT_USERS = {
  ...USERS,
  constrained: {},
  cached: { use_query_cache: 1 },
  cached_reader: { use_query_cache: 1, readonly: 1 },
  cached_clipped: { use_query_cache: 1, set_overflow_mode: 'break' },
  limited: { limit: 2 },
  paged: { limit: 2, offset: 1 },
  paged_reader: { limit: 2, readonly: 1 },
  imprecise_reader: { precise_float_parsing: 0, readonly: 1 },
};

const CONSTRAINTS: Partial<Record<string, string>> = {
  constrained: `<max_execution_time><max>10</max></max_execution_time>
    <max_query_size><const/></max_query_size>
    <cancel_http_readonly_queries_on_client_close><const/></cancel_http_readonly_queries_on_client_close>`,
};

function configuration(): string {
  const profiles = Object.keys(CURRENT_USERS).map(
    (name) => `<${name}><constraints>${CONSTRAINTS[name] ?? ''}</constraints></${name}>`,
  );
  return `<clickhouse>
    <users_config>config.xml</users_config>
    <profiles>${profiles.join('')}</profiles>
    <quotas><default/></quotas>
    <users><default>
      <password/><networks><ip>${LOOPBACK}</ip></networks>
      <profile>default</profile><quota>default</quota>
    </default></users>
  </clickhouse>`;
}

/** Starts an empty, current ClickHouse engine behind an HTTP shim. `run` takes one statement. */
export async function startChdb(): Promise<Service> {
  if (!existsSync(join(FOLDER, 'node_modules', 'chdb'))) {
    throw new Error(`chdb is missing from ${FOLDER}. "npm run test:services" installs it.`);
  }
  const [port] = await freePorts(1);
  const password = randomUUID();
  const run = runOverHttp(`http://${LOOPBACK}:${port}/`, {
    Authorization: `Basic ${btoa(`default:${password}`)}`,
  });

  const stop = await launch({
    files: {
      'config.xml': configuration(),
      'shim.json': JSON.stringify({ host: LOOPBACK, port, password, users: CURRENT_USERS }),
    },
    // Each running query takes a thread of Node's pool.
    command: `TZ=America/New_York UV_THREADPOOL_SIZE=32 '${process.execPath}' '${FOLDER}/serve.js'`,
    signal: 'KILL',
    probe: () => run('SELECT 1'),
    staysOurs: true,
  });
  return { url: `clickhouse://default:${password}@${LOOPBACK}:${port}/default`, run, stop };
}
