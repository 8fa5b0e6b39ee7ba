import { randomUUID } from 'node:crypto';
import { runOverHttp } from './clickhouse-http.js';
import { USERS } from './clickhouse-users.js';
import { freePorts, launch, LOOPBACK, requireInstalled, type Service } from './server.js';

const SERVER = '/usr/sbin/clickhouse-server';

/** Two ClickHouse servers, which form the cluster `pair`. `url` and `run` are the first one's. */
export interface ClickHousePair extends Service {
  readonly shards: readonly Service[];
  /**
   * Makes the table `NAME_shard` on each server, and the Distributed table `NAME` over them.
   * `columns` is as in CREATE TABLE, and `rows` gives the SELECT or FORMAT that fills a shard.
   */
  readonly distribute: (
    name: string,
    columns: string,
    rows: (shard: number) => string,
  ) => Promise<void>;
}

interface Ports {
  readonly http: number;
  readonly tcp: number;
}

function element(name: string, content: string | number): string {
  return `<${name}>${content}</${name}>`;
}

function configuration(own: Ports, all: readonly Ports[], password: string): string {
  const shards = all.map(
    ({ tcp }) => `<shard><replica>
      <host>${LOOPBACK}</host><port>${tcp}</port><password>${password}</password>
    </replica></shard>`,
  );
  const profiles = Object.entries(USERS).map(([name, settings]) =>
    element(
      name,
      Object.entries(settings)
        .map((setting) => element(...setting))
        .join(''),
    ),
  );
  const users = Object.keys(USERS).map(
    (name) => `<${name}>
      <password>${password}</password>
      <networks><ip>${LOOPBACK}</ip></networks>
      <profile>${name}</profile>
      <quota>default</quota>
    </${name}>`,
  );
  // The zone is not UTC, so that a query that leans on the server's zone fails its test.
  return `<yandex>
    <logger><level>warning</level><console>1</console></logger>
    <listen_host>${LOOPBACK}</listen_host>
    <http_port>${own.http}</http_port>
    <tcp_port>${own.tcp}</tcp_port>
    <path>./</path>
    <timezone>America/New_York</timezone>
    <mark_cache_size>268435456</mark_cache_size>
    <remote_servers><pair>${shards.join('')}</pair></remote_servers>
    <profiles>${profiles.join('')}</profiles>
    <quotas><default/></quotas>
    <users>${users.join('')}</users>
  </yandex>`;
}

async function startShard(own: Ports, all: readonly Ports[], password: string): Promise<Service> {
  const run = runOverHttp(`http://${LOOPBACK}:${own.http}/?wait_end_of_query=1`, {
    'X-ClickHouse-User': 'default',
    'X-ClickHouse-Key': password,
  });
  const stop = await launch({
    files: { 'config.xml': configuration(own, all, password) },
    command: `${SERVER} --config-file=config.xml`,
    signal: 'KILL',
    probe: () => run('SELECT 1'),
  });
  return { url: `clickhouse://default:${password}@${LOOPBACK}:${own.http}/default`, run, stop };
}

/** Starts two empty ClickHouse servers. `run` takes one statement. */
export async function startClickHouse(): Promise<ClickHousePair> {
  requireInstalled(SERVER);
  const free = await freePorts(4);
  const ports = [0, 2].map((at) => ({ http: free[at], tcp: free[at + 1] }));
  const password = randomUUID();

  const shards: Service[] = [];
  const stop = async (): Promise<void> => {
    await Promise.all(shards.map((shard) => shard.stop()));
  };
  try {
    for (const own of ports) shards.push(await startShard(own, ports, password));
  } catch (error) {
    await stop();
    throw error;
  }

  const distribute: ClickHousePair['distribute'] = async (name, columns, rows) => {
    const part = `${name}_shard`;
    const fill = async ({ run }: Service, shard: number): Promise<void> => {
      await run(`CREATE TABLE ${part} (${columns}) ENGINE = MergeTree ORDER BY tuple()`);
      await run(`INSERT INTO ${part} ${rows(shard)}`);
      await run(`CREATE TABLE ${name} AS ${part} ENGINE = Distributed(pair, default, ${part})`);
    };
    await Promise.all(shards.map(fill));
  };
  return { ...shards[0], shards, distribute, stop };
}
