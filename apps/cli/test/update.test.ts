import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { loadTable } from '@rangecast/table';
import { beforeAll, describe, expect, test } from 'vitest';
import { StreamedTable } from '../src/build/streamed-table.js';
import { run } from './in-process.js';
import { BIN, read, write } from './workspace.js';

const command = (line) => run(...line.split(' '));
const opened = (name) => loadTable(read(name));
const kindsOf = (name) => opened(name).columns.map(({ kind }) => kind);

const HEADER = 'zip,price,day,note\n';

beforeAll(async () => {
  write('old.csv', `${HEADER}00501,12,2024-01-01,\n00501,30,2024-01-02,\n`);
  write('new.csv', 'note,day,price,zip,extra\n2024-05-05,2024-02-01 10:00,9.5,10.50,x\n');
  write('gone.csv', `${HEADER}00501,30,2024-01-02,\n`);
  await command('build old.csv -o old.rc');
});

describe('update', () => {
  test('inserts and deletes, reading each column as the summary has it', async () => {
    const printed = await command(
      'update old.rc --insert new.csv --delete gone.csv -o out.rc --json',
    );
    expect(JSON.parse(printed)).toMatchObject({ rows: 2, needsRebuild: true });
    expect(kindsOf('out.rc')).toEqual(['text', 'number', 'timestamp', 'date']);
    expect(opened('out.rc').bounds({ zip: '10.50', price: 9.5 })).toEqual({ low: 1, high: 1 });
    expect(opened('out.rc').bounds({ price: 30 })).toEqual({ low: 0, high: 0 });
  });

  test('keeps whole numbers and dates as they are, streamed or not', async () => {
    for (const flag of ['', ' --stream']) {
      await command(`update old.rc --insert gone.csv -o out.rc${flag}`);
      expect(kindsOf('out.rc')).toEqual(kindsOf('old.rc'));
      expect(opened('out.rc').count({ price: 30 })).toBe(2);
    }
  });

  test.each([
    ['--delete', `${HEADER}00501,31,2024-01-02,\n`, /bad\.csv: Row 1 .*"price"/],
    ['--insert', `${HEADER}00501,cheap,2024-01-02,\n`, /bad\.csv: .*"cheap"/],
    ['--insert', 'zip,day,note\n00501,2024-01-02,\n', /bad\.csv: .*no column "price"/],
  ])('a refused %s leaves the file whole, though it is the output', async (flag, rows, message) => {
    write('bad.csv', rows);
    write('own.rc', read('old.rc'));
    await expect(command(`update own.rc ${flag} bad.csv -o own.rc`)).rejects.toThrow(message);
    expect(read('own.rc')).toEqual(read('old.rc'));
  });

  test('an interrupt leaves the file whole, though it is the output', async () => {
    write('own.rc', read('old.rc'));
    const files = readdirSync('.');
    const child = spawn(process.execPath, [
      BIN,
      ...'update own.rc --insert - -o own.rc'.split(' '),
    ]);
    // More than a pipe holds, so the command is at work once it has all been taken.
    await new Promise((done) =>
      child.stdin.write(HEADER + '1,2,2024-01-01,\n'.repeat(50_000), done),
    );
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect([read('own.rc'), readdirSync('.')]).toEqual([read('old.rc'), files]);
  });

  test('needs some rows, and a table summary', async () => {
    await expect(command('update old.rc -o out.rc')).rejects.toThrow(
      'Give --insert, --delete or both.',
    );
    await command('build old.csv --columns price -o spline.rc');
    await expect(command('update spline.rc --insert old.csv -o out.rc')).rejects.toThrow(
      /is a histogram/,
    );
  });
});

describe('merge', () => {
  test('merges table summaries, into one of them too', async () => {
    await command('build gone.csv --bytes 900 -o part.rc');
    await command('merge old.rc part.rc --bytes 700 -o part.rc');
    const { rows, budget, count } = opened('part.rc');
    expect([rows, budget, count({ price: 30 })]).toEqual([3, 700, 2]);
  });

  test('names the files and the columns that differ', async () => {
    write('other.csv', 'zip,price,day,part 1\n1,2,2024-01-01,\n');
    await command('build other.csv -o other.rc');
    await expect(command('merge old.rc other.rc -o out.rc')).rejects.toThrow(
      /only \S*old\.rc has "note", and only \S*other\.rc has "part 1"/,
    );
  });

  test('combines histograms, whose splines keep their sums', async () => {
    await command('build old.csv --columns price -o a.rc');
    await command('build gone.csv --columns price -o b.rc');
    await command('merge a.rc b.rc -o ab.rc');
    const answer = JSON.parse(await command('estimate ab.rc --where price>20 --json'));
    expect(answer).toMatchObject({ count: expect.closeTo(2), sum: expect.closeTo(60) });
    await expect(command('merge a.rc b.rc --bytes 40 -o ab.rc')).rejects.toThrow(/over --bytes 40/);
    await expect(command('merge a.rc old.rc -o ab.rc')).rejects.toThrow(/a\.rc is a histogram/);
  });
});

describe('streaming', () => {
  test('--stream gives the columns and answers of a build in memory', async () => {
    await command('build old.csv --stream -o streamed.rc');
    const [streamed, whole] = [opened('streamed.rc'), opened('old.rc')];
    expect([streamed.columns, streamed.budget]).toEqual([whole.columns, whole.budget]);
    expect(streamed.bounds({ zip: '00501', price: 12 })).toEqual({ low: 1, high: 1 });
  });

  test('many batches are all counted, within the budget and with bounds', () => {
    const streamed = new StreamedTable(150);
    const rows = Array.from({ length: 7000 }, (_, i) => ({ x: i, y: (i * i) % 97 }));
    for (let at = 0; at < rows.length; at += 200) streamed.add({ data: rows.slice(at, at + 200) });
    const summary = streamed.finish();
    const { low, high } = summary.bounds({ x: { lt: 3000 }, y: { lt: 10 } });
    const truth = rows.filter(({ x, y }) => x < 3000 && y < 10).length;
    expect([summary.rows, low <= truth && truth <= high, high < 3000]).toEqual([7000, true, true]);
    expect(summary.toBytes().length).toBeLessThanOrEqual(150);
  });
});
