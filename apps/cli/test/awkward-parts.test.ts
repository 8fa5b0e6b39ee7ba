import { loadTable } from '@rangecast/table';
import { beforeAll, describe, expect, test } from 'vitest';
import { run, told } from './in-process.js';
import { read, write } from './workspace.js';

const command = (line) => run(...line.split(' '));
const bounds = (where) => loadTable(read('out.rc')).bounds(where);
const ONE = { low: 1, high: 1 };

beforeAll(async () => {
  write('old.csv', 'code,price,day\n00501,12,2024-01-01\n00502,30,2024-01-02\n');
  await command('build old.csv -o old.rc');
});

describe('update', () => {
  test.each([
    ['another letter case', 'DAY,Price,CODE\n2024-02-01,5,10.50\n', ''],
    ['another letter case, streamed', 'DAY,Price,CODE\n2024-02-01,5,10.50\n', ' --stream'],
    ['no header', '5,10.50,2024-02-01\n', ' --no-header --names price,code,day'],
    ['other names', 'a,b,c\n5,10.50,2024-02-01\n', ' --columns b,a,c --names code,price,day'],
    ['positions', 'price,code,day\n5,10.50,2024-02-01\n', ' --columns 1,2,3'],
  ])('keeps digits as text in columns with %s', async (_, rows, flags) => {
    write('new.csv', rows);
    await command(`update old.rc --insert new.csv -o out.rc${flags}`);
    expect(bounds({ code: '10.50', price: 5 })).toEqual(ONE);
  });

  test('says that a source is empty, and not that the table is', async () => {
    write('none.csv', 'code,price,day\n');
    await command('update old.rc --insert none.csv -o out.rc');
    expect(told).toBe('warning: The source of --insert has no rows.\n');
    expect(bounds({ price: 12 })).toEqual(ONE);
  });

  test('offers no flag for a database, and says what to do with one', async () => {
    for (const flag of ['--table t', '--timeout 5', '--engine duckdb']) {
      const updating = command(`update old.rc --insert old.csv -o out.rc ${flag}`);
      await expect(updating).rejects.toThrow('unknown option');
    }
    const updating = command('update old.rc --insert postgres://localhost/shop -o out.rc');
    await expect(updating).rejects.toThrow(/--insert takes a file.*export the rows/);
  });
});

describe('merge of histograms', () => {
  test.each([
    ['price,day', /a\.rc has "price", but .*b\.rc has "price", "day"; build/],
    ['price --names cost', /a\.rc has "price", but .*b\.rc has "cost"; build/],
    ['day --names price', /"price" has the kind integer in .*a\.rc, but date in .*b\.rc/],
  ])('names the files if one is of %s', async (columns, message) => {
    await command('build old.csv --columns price -o a.rc');
    await command(`build old.csv --columns ${columns} -o b.rc`);
    await expect(command('merge a.rc b.rc -o out.rc')).rejects.toThrow(message);
  });
});

describe('build', () => {
  const wide = Array.from({ length: 40 }, (_, c) => `c${c}`).join();

  test.each([
    ['a.csv', 'x\n1\n', '--sheet 2', /a\.csv: .*not an Excel workbook.*leave out --sheet 2/],
    ['a.csv', 'x\n1\n', '--sheet 2 --stream', /not an Excel workbook/],
    ['a.json', '[{"x":1}]', '--sheet 2 --columns x', /not an Excel workbook/],
    ['a.json', '[]', '--method table', /a\.json: .*no column/],
    ['a.csv', `${wide}\n`, '--columns x', /"c38", "c39"\.$/],
    ['a.json', '[{"x":1}]', '--engine duckdb', /JSON; read it in memory, without DuckDB/],
    ['a.csv', 'x\n1.234 €\n', '--engine duckdb', /decimal comma\); read it in memory, without/],
  ])('explains %s of %j with %s', async (file, content, flags, message) => {
    write(file, content);
    await expect(command(`build ${file} ${flags} -o out.rc`)).rejects.toThrow(message);
  });
});

test('a sum of both infinities is not printed as a number', async () => {
  write('ends.csv', 'x\nInfinity\n-Infinity\n1\n');
  await command('build ends.csv -o out.rc');
  expect(await command('estimate out.rc --sum x')).toMatch(/no sum or average.*both infinities/);
});
