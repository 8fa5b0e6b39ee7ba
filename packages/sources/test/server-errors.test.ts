import { expect, it } from 'vitest';
import { serverError } from '../src/database/server-errors.js';

it.each([
  ['postgres', 'authentication failed for user "postgres"', 'for user "postgres"'],
  ['table', 'permission denied for table t', 'for table t'],
  ['5432', 'connect ECONNREFUSED 127.0.0.1:5432', ':5432'],
  ['my_shop', 'database "my_shop" does not exist', '"my_shop"'],
  ['postgres', 'bad URL postgres://postgres:postgres@host', 'postgres://postgres:***@host'],
  ['postgres', "near password = 'postgres'", "password = '***'"],
  ['s3cret!', 'a proxy echoed s3cret! twice: s3cret!', 'echoed *** twice: ***'],
])('with the password %s, words "%s"', (password, said, shown) => {
  const login = { server: 'PostgreSQL', password, names: ['postgres', 'my_shop', 'host'] };
  expect(serverError(login, 'query', said).message).toContain(shown);
});
