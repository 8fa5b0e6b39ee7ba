// What must hold on both servers, through the library and through the built command.
import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildCompact } from '@rangecast/compact';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { expectRefusal, withTable } from '../../../packages/sources/test/server-checks.js';
import { failingAt } from './relay.js';

export const COMMAND = join(import.meta.dirname, '../../../apps/cli/bin/rangecast.js');

/** Skewed and correlated, in quarters, which every parser reads exactly. Some lack `b`. */
export const TRIPS = Array.from({ length: 30_000 }, (_, i) => {
  const a = Math.floor(1000 * ((i * 0.618_034) % 1) ** 3);
  return [a, i % 100 === 0 ? null : a + ((i * 7919) % 401) / 4];
});
const complete = TRIPS.filter(([, b]) => b !== null);
const BOXES = Array.from({ length: 30 }, (_, i) => ({
  min: [i * i, i * i + 10.25],
  max: [i * i + 5 * i, i * i + 120],
}));
const scan = ({ min, max }) =>
  complete.filter((row) => row.every((value, d) => min[d] <= value && value <= max[d]));
const TRUTHS = BOXES.map((box) => scan(box).length);

export const asTsv = (rows) => rows.map(([a, b]) => `${a}\t${b ?? '\\N'}\n`).join('');

function missedShare(counts) {
  const sum = (values) => values.reduce((total, value) => total + value);
  return sum(counts.map((count, i) => Math.abs(count - TRUTHS[i]))) / sum(TRUTHS);
}

/** By the time that the tests start, `server` has a `url` with the table `trips (a, b)`. */
export function describeServer(server, variables) {
  const options = { table: 'trips', columns: ['a', 'b'] };
  const flags = '--table trips --columns a,b';
  const changed = (parts) => Object.assign(new URL(server.url), parts).href;
  let password, folder;

  beforeAll(() => void (password = new URL(server.url).password));
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'rangecast-test-'));
    const lines = BOXES.map((box) => JSON.stringify(box));
    writeFileSync(join(folder, 'queries.jsonl'), lines.join('\n'));
    return () => rmSync(folder, { recursive: true });
  });

  async function rangecast(line, env = {}) {
    const result = await new Promise((resolve) => {
      const done = (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr });
      execFile(process.execPath, [COMMAND, ...line.split(' ')], { cwd: folder, env }, done);
    });
    expect(result.stdout + result.stderr).not.toContain(password);
    return result;
  }

  async function succeeds(line, env?) {
    const { status, stdout, stderr } = await rangecast(line, env);
    expect(status, stderr).toBe(0);
    return stdout;
  }

  async function estimates() {
    const lines = await succeeds('estimate out.rc --queries queries.jsonl --json');
    return JSON.parse(`[${lines.trim().split('\n').join()}]`);
  }

  describe('the library', () => {
    it('counts and selects as a full scan does', () =>
      withTable(server.url, options, async (table) => {
        expect(table).toMatchObject({ rows: 29_700, skippedRows: 300 });
        expect(await Promise.all(BOXES.map((box) => table.count(box)))).toEqual(TRUTHS);
        const [a, b] = await table.select(BOXES[9]);
        expect(Array.from(a, (x, i) => [x, b[i]]).sort()).toEqual(scan(BOXES[9]).sort());
      }));

    it('reduces a table to fewer cells than it has values, and loses no row', () =>
      withTable(server.url, options, async (table) => {
        const { columns, ...cells } = await table.reduce({ cells: 4000 });
        expect(cells.weights.length).toBeLessThanOrEqual(4001);
        const histogram = buildCompact(columns, cells);
        expect(histogram).toMatchObject({ rows: 29_700, skippedRows: 300 });
        expect(missedShare(BOXES.map((box) => histogram.count(box)))).toBeLessThan(0.1);
      }));

    it.each([
      ['a wrong password', { password: 'not-the-one' }, /refused the login/],
      [
        'a missing password',
        { password: '' },
        /refused the login \((no password|Password required|default: Authentication failed)/,
      ],
      ['an unknown user', { username: 'nobody' }, /refused the login/],
      ['an unknown database', { pathname: 'nowhere' }, /nowhere/],
    ])('explains %s', (_, parts, message) => {
      const work = withTable(changed(parts), options, () => {});
      return expectRefusal(work, 'SOURCE_UNREADABLE', message, parts.password || password);
    });

    it('gives up on a server that never greets it', async () => {
      const url = await failingAt(server.url, /./, 'goes silent');
      const work = withTable(url, { ...options, timeout: 200 }, () => {});
      await expectRefusal(work, 'SOURCE_UNREADABLE', /timed out/, password);
    });
  });

  describe('the command', () => {
    it('builds, with the login in the environment', async () => {
      const env = {
        [variables.user]: new URL(server.url).username,
        [variables.password]: password,
      };
      await succeeds(`build ${changed({ username: '', password: '' })} ${flags} -o out.rc`, env);
      const answers = await estimates();
      expect(missedShare(answers.map(({ count }) => count))).toBeLessThan(0.1);
      answers.forEach(({ low, high }, i) => {
        expect(TRUTHS[i]).toBeGreaterThanOrEqual(low ?? NaN);
        expect(TRUTHS[i]).toBeLessThanOrEqual(high ?? NaN);
      });
    });

    it.each(['stholes', 'bqhist', 'maxent'])('learns with %s as from a file', async (method) => {
      writeFileSync(join(folder, 'trips.tsv'), `a\tb\n${asTsv(TRIPS).replaceAll('\\N', '')}`);
      const learn = `learn --method ${method} --queries queries.jsonl`;
      await Promise.all([
        succeeds(`${learn} --source ${server.url} ${flags} -o out.rc`),
        succeeds(`${learn} --source trips.tsv --columns a,b -o twin.rc`),
      ]);
      expect(readFileSync(join(folder, 'out.rc'))).toEqual(readFileSync(join(folder, 'twin.rc')));
    });

    it.each([
      ['resets', '', /connection to \w+ failed/],
      ['cuts an answer short', '', /connection to \w+ failed/],
      ['goes silent', ' --timeout 2', /timed out/],
    ])('keeps the old file if the network %s mid-build', async (fault, more, message) => {
      writeFileSync(join(folder, 'out.rc'), 'old');
      const url = await failingAt(server.url, /GROUP BY/, fault);
      const result = await rangecast(`build ${url} ${flags} -o out.rc${more}`);
      expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
      expect(result.stderr).not.toMatch(/^\s+at /m);
      expect(readFileSync(join(folder, 'out.rc'), 'utf8')).toBe('old');
      expect(readdirSync(folder).sort()).toEqual(['out.rc', 'queries.jsonl']);
    });

    it('does not show the password of a malformed URL', async () => {
      const url = server.url.replace(password, `${password}/#`);
      const result = await rangecast(`build ${url} ${flags} -o out.rc`);
      expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('malformed') });
    });
  });
}
