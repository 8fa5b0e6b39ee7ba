// As much of ClickHouse's HTTP interface as our driver uses, in front of the embedded engine. The
// engine itself checks `readonly` and the constraints. This file has only the logins, and the names
// of queries. It reads `shim.json` and `config.xml` from the working folder.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { Session } from 'chdb';

const { host, port, password, users } = JSON.parse(readFileSync('shim.json', 'utf8'));
const connect = () =>
  new Session(resolve('data'), { connectionArgs: [`--config-file=${resolve('config.xml')}`] });
// The engine lives for as long as some session does.
connect();

const quote = (value) => `'${String(value).replace(/['\\]/g, '\\$&')}'`;

function set(session, settings) {
  const items = Object.entries(settings).map(([name, value]) => `${name} = ${quote(value)}`);
  if (items.length > 0) session.query(`SET ${items.join(', ')}`);
}

function userOf({ headers }) {
  const login = Buffer.from(headers.authorization?.slice('Basic '.length) ?? '', 'base64');
  const [, user, given] = /^(.*?):(.*)$/s.exec(login.toString()) ?? [];
  if (Object.hasOwn(users, user) && given === password) return user;
  throw new Error(
    `Code: 516. DB::Exception: ${user}: Authentication failed: password is incorrect, or there is no user with such name. (AUTHENTICATION_FAILED)`,
  );
}

async function answer(request) {
  const body = await text(request);
  const user = userOf(request);
  const parameters = Object.fromEntries(new URL(request.url, 'http://shim').searchParams);
  const { database = 'default', query_id: id = '', default_format, ...settings } = parameters;
  const session = connect();
  try {
    session.query(`USE \`${database}\``);
    // The engine makes up its own ids, so the caller's is kept in a setting, where KILL finds it.
    set(session, { log_comment: id });
    const query = body.replace(/^(KILL QUERY WHERE) query_id/, "$1 Settings['log_comment']");
    // An embedded session takes a profile's constraints, but not its values.
    set(session, { profile: user });
    // A SET is a query, which some mixtures of settings refuse, so there is a second only if the
    // first must be in force to judge it.
    const steps = users[user].readonly
      ? [users[user], settings]
      : [{ ...users[user], ...settings }];
    for (const step of steps) set(session, step);
    return (await session.queryAsync(query, { format: default_format ?? 'TSV' })).bytes();
  } finally {
    session.close();
  }
}

createServer((request, response) => {
  answer(request).then(
    (bytes) => response.end(bytes),
    (error) => response.writeHead(500).end(error.message.replace(/^Query failed: /, '')),
  );
}).listen(port, host);
