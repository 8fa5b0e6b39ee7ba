import { startClickHouse, startPostgres, type Service } from '@rangecast/services';
import { CITIES_CSV } from '../samples/files.js';

const DATABASE_URL = /\b(postgres|clickhouse)\w*:\/\/[^\s'"`]*/g;

const STARTERS = {
  async postgres() {
    const server = await startPostgres();
    await server.run(
      'CREATE TABLE cities (lon float8, lat float8, population integer);\n' +
        `COPY cities FROM STDIN CSV HEADER;\n${CITIES_CSV}`,
    );
    return server;
  },
  async clickhouse() {
    const server = await startClickHouse();
    await server.run(
      'CREATE TABLE cities (lon Float64, lat Float64, population UInt32) ENGINE = Memory',
    );
    await server.run(`INSERT INTO cities FORMAT CSVWithNames\n${CITIES_CSV}`);
    return server;
  },
} satisfies Record<string, () => Promise<Service>>;

type Engine = keyof typeof STARTERS;

const started = new Map<string, Service>();

/** Points every database URL in some code at a loopback server, which starts on first use. */
export async function onOurServers(code: string): Promise<string> {
  for (const [, engine] of code.matchAll(DATABASE_URL)) {
    if (!started.has(engine)) started.set(engine, await STARTERS[engine as Engine]());
  }
  return code.replace(DATABASE_URL, (_, engine: Engine) => (started.get(engine) as Service).url);
}

export async function stopServers(): Promise<void> {
  await Promise.all(Array.from(started.values(), (server) => server.stop()));
  started.clear();
}
