import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readColumns } from '../src/node.js';
import { open, readAll, rowsOf } from './database-fixtures.js';
import { pathFor, write } from './files.js';

async function expectAgreement(path, columns = ['A', 'b']) {
  const { columns: values, names, kinds, rows, skippedRows } = await readColumns(path, { columns });
  const table = await open(path, columns);
  expect(table).toMatchObject({ names, kinds, rows, skippedRows });
  expect(await readAll(table)).toEqual(rowsOf(values));
}

/** Enough rows to put a line out of sight of both ends. */
const FILLER = '1,2,x\n'.repeat(30_000);
const buried = (line) => `a,b,c\n${FILLER}${line}\n${FILLER}`;

describe('CSV in DuckDB', () => {
  it.each(
    Object.entries({
      numbers: 'a,b\n1.234,7\n-.5,007\n1e3, 8 \n0.1234567890123456789,1.0\n1e999,3\n5,6',
      'large whole numbers': 'a,b\n9007199254740993,9007199254740991\n',
      'missing values': 'a,b\n,1\nNA,2\n3,null\n\\N,-inf\n"",NaN\n#N/A,None\n4,5\n',
      'blank rows': 'a,b,c\n1,2,x\n\n,,\n \n,,x\n,\n3,4,\n,,\n\n',
      'a mark, CRLF and tabs': '\ufeff a \tb\r\n1\t2\r\n3\t4\r\n',
      quotes: 'c,"a",b\n"x,""y""\nz","1",2\n5" nail,3,4\nx,5,6\n',
      dates: 'a,b\n2020-02-29,1969-12-31 23:59:59.9994\n0001-01-01,2020-01-01T10:00\n',
      offsets:
        'a,b\n1,2020-01-01T00:00:00+05:30\n2,1500-06-01 00:00:00.5Z\n3,2020-01-01 01:00:00-04\n',
      'no rows': 'a,b\n',
      gzip: gzipSync('a,b\n1,2\n3,4.5\n'),
    }),
  )('agrees with the streaming reader on %s', (_, text) => expectAgreement(write(text)));

  it.each(['PAR1,a,b', 'a,b,all DUCKS'])('does not take the header %j for a signature', (header) =>
    expectAgreement(write(`${header}\n1,2,3\n`)),
  );

  it('agrees on positions with no header, and on a glob of differing files', async () => {
    await expectAgreement(write('1,2\n3,4\n'), [2, 1]);
    write('a,b\n1,2\n', 'part1.csv');
    write('b|c|a\n0.5|x|4\n', 'part2.csv');
    await expectAgreement(pathFor('part*.csv'));
  });

  it.each(
    Object.entries({
      semicolons: 'a;b\n1.234;2\n',
      'a decimal comma': buried('"1,5",2,x'),
      'an underscore': buried('1_000,2,x'),
      'a field too many': buried('1,234,5,'),
      'a field too few': buried('1,2'),
      'an open quote': buried('1,2,"x'),
      'a date among numbers': buried('2020-01-01,2,x'),
      'day and month': 'a,b\n03/04/2020,1\n',
      'no such day': 'a,b\n2020-01-01,1\n2021-02-29,1\n2020-01-01,1\n',
      totals: 'c,a,b\nx,1,2\nTotal,1,2\n,,\n',
      'totals in gzip': gzipSync(`a,b,c\n${FILLER}9,9,Total\n`),
      'cut gzip': gzipSync(buried('')).subarray(0, -4),
      'a title': 'Sales\na,b\n1,2\n',
      'UTF-16': Buffer.from('a,b\n1,2\n', 'utf16le'),
      JSON: '[{"a":1,"b":2}]',
    }),
  )('refuses %s', async (_, text) => {
    await expect(open(write(text), ['a', 'b'])).rejects.toMatchObject({
      code: 'SOURCE_UNREADABLE',
    });
  });

  it.each([
    '3,4,x\r5,6,y',
    '3,4,x\r',
    '3,4, "x\n5,6,y"',
    '3,4,  "x\n5,6,y"',
    '3,4,caf\xe9',
    '#3,4,x',
  ])('either refuses %j or agrees on it', async (line) => {
    const path = write(Buffer.from(buried(line), 'latin1'));
    const refusal = await open(path, ['a', 'b']).then(
      () => undefined,
      (error) => error,
    );
    if (refusal) expect(refusal.code).toBe('SOURCE_UNREADABLE');
    else await expectAgreement(path);
  });
});
