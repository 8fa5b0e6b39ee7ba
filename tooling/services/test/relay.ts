import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/** What a bad network does with the first bytes of an answer. */
const FAULTS = {
  resets: (client) => client.resetAndDestroy(),
  'cuts an answer short': (client, chunk) => client.end(chunk.subarray(0, chunk.length / 2)),
  'goes silent': () => {},
};

/** A URL that reaches a test's server, until it is sent a query that matches `trigger`. */
export async function failingAt(url, trigger, fault) {
  const address = new URL(url);
  const { hostname, port } = address;
  const sockets = [];
  const relay = createServer((client) => {
    const server = connect(Number(port), hostname);
    let state = 'sound';
    for (const socket of [client, server]) sockets.push(socket.on('error', () => {}));
    client.on('close', () => server.destroy());
    client.on('data', (chunk) => {
      if (state === 'sound' && trigger.test(chunk.toString('latin1'))) state = 'failing';
      server.write(chunk);
    });
    server.on('data', (chunk) => {
      if (state === 'sound') client.write(chunk);
      if (state !== 'failing') return;
      state = 'failed';
      FAULTS[fault](client, chunk);
    });
    server.on('end', () => state === 'sound' && client.end());
  });
  await once(relay.listen(0, hostname), 'listening');
  onTestFinished(() => {
    sockets.forEach((socket) => socket.destroy());
    relay.close();
  });
  address.port = String(relay.address().port);
  return address.href;
}
