import { once } from 'node:events';
import { join } from 'node:path';
import { runServer } from 'verdaccio';

/**
 * Starts an empty verdaccio on a free loopback port, with its data in `folder`. It has no uplinks,
 * and runs in this process, so it cannot outlive it.
 */
export async function startRegistry(folder) {
  const server = await runServer({
    configPath: join(folder, 'verdaccio.yaml'),
    storage: join(folder, 'storage'),
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$all' } },
    log: { type: 'stdout', level: 'fatal' },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;

  // It is npm's proxy too, and a proxy is asked for whole URLs. Its own become paths; verdaccio
  // refuses the rest.
  server.prependListener('request', (request) => {
    if (request.url.startsWith(url)) request.url = `/${request.url.slice(url.length)}`;
  });

  async function get(path) {
    const response = await fetch(url + path);
    if (!response.ok) throw new Error(`GET ${url}${path} answered ${response.status}.`);
    return response.json();
  }

  return {
    url,
    /** The record of every package that it holds, in order of name. */
    async contents() {
      const listed = await get('-/verdaccio/data/packages');
      const names = listed.map(({ name }) => name).sort();
      return Promise.all(names.map(get));
    },
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
