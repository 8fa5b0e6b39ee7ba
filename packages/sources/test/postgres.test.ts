import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { beforeAll, describe, it } from 'vitest';
import { openTable } from '../src/database.js';
import { describePostgres } from './postgres-suite.js';
import { expectRefusal } from './server-checks.js';

const server = {};

beforeAll(async () => {
  const db = await PGlite.create();
  const socket = new PGLiteSocketServer({ db, port: 0, maxConnections: 4 });
  await socket.start();
  server.url = `postgres://postgres@${socket.getServerConn()}/postgres`;
  server.run = (sql) => db.exec(sql);
  return async () => {
    await socket.stop();
    await db.close();
  };
}, 120_000);

describe('embedded PostgreSQL', () => describePostgres(server));

describe.each(['postgres', 'clickhouse'])('a %s URL', (scheme) => {
  const open = (password, table) =>
    openTable(server.url.replace('postgres://postgres', `${scheme}://me:${password}`), {
      table,
      columns: ['x'],
    });

  it.each(['s3cret/x', '12/s3cret', '12?s3cret', '12#s3cret', 's3cret%', 'x@s3cret/'])(
    'is refused, and not shown, if its password is %s',
    (password) => expectRefusal(open(password, 't'), 'SOURCE_UNREADABLE', /malformed/, 's3cret'),
  );

  it('needs a table', () => expectRefusal(open('s3cret'), 'INVALID_OPTION', /table/, 's3cret'));
});
