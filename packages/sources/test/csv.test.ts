import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { RowScanner } from '../src/csv/scan.js';
import { readColumns } from '../src/index.js';

const utf8 = (text) => new TextEncoder().encode(text);
const utf16 = (text) => Buffer.from(text, 'utf16le');
const read = (file, options = {}) =>
  readColumns(typeof file === 'string' ? utf8(file) : file, { columns: ['a', 'b'], ...options });
const values = async (file, options) => (await read(file, options)).columns.map((c) => [...c]);

function* inChunks(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

describe('a file gives the same columns as the clean one', () => {
  const clean = 'name,a,b\nÉvry,1.5,1234\nRome,-2,5678.25\n';
  test.each([
    ['as it is', clean],
    ['with a byte-order mark', '\ufeffa,b\n1.5,1234\n-2,5678.25'],
    ['in UTF-16LE', utf16(`\ufeff${clean}`)],
    ['in UTF-16BE', utf16(`\ufeff${clean}`).swap16()],
    ['in UTF-16LE with no mark', utf16(clean)],
    ['in UTF-16BE with no mark', utf16(clean).swap16()],
    ['in Windows-1252', Buffer.from('a;b\n\x801,5;1\xa0234\n\x962;5\xa0678,25', 'latin1')],
    ['with mixed line ends', 'a,b\r1.5,1234\r\n-2,5678.25\n'],
    ['with tabs', clean.replaceAll(',', '\t')],
    ['with bars', clean.replaceAll(',', '|')],
    ['with a sep= line', 'sep=:\na:b\n1.5:1234\n-2:5678.25'],
    ['with decimal commas and thousands points', 'a;b\n1,5;1.234\n-2;5.678,25'],
    ['with thousands commas', 'a,b\n1.5,"1,234"\n-2,"5,678.25"'],
    ['with quoted fields', '"n","a","b"\n"x, ""y""\nz","1.5","1234"\n5" nail,-2,5678.25'],
    ['with spaces around fields', 'n , a , b\n  "x, y" , 1.5, "1234" \nz , -2 , 5678.25\0'],
    ['with a title', `Report; 2020, final\n\nSource,,\n${clean}`],
    ['with blank rows', '\n\na,b\n\n1.5,1234\n  \n,\n-2,5678.25\n,,,\n\n'],
    ['with names in another case', ' A ,B\u00a0\n1.5,1234\n-2,5678.25'],
    ['with a trailing delimiter on the rows', 'a,b\n1.5,1234,\n-2,5678.25,'],
    ['with a trailing delimiter on the header', 'a,b,\n1.5,1234\n-2,5678.25'],
  ])('%s', async (_, file) => {
    expect(await values(file)).toEqual([
      [1.5, -2],
      [1234, 5678.25],
    ]);
  });
});

test('reports names, kinds and skipped rows, and keeps NaN in their place', async () => {
  const file = 'Title\nN,Day,At,X,note\n1,2020-03-04,2020-03-04,.5,"two\nlines"\n\nNA,,,1,\n2,,,,';
  expect(await read(file, { columns: ['n', 'day', 'x'] })).toEqual({
    columns: [
      Float64Array.of(1, NaN, 2),
      Float64Array.of(Date.UTC(2020, 2, 4), NaN, NaN),
      Float64Array.of(0.5, 1, NaN),
    ],
    names: ['N', 'Day', 'X'],
    kinds: ['integer', 'date', 'number'],
    rows: 1,
    skippedRows: 2,
    firstSkippedRow: 2,
    firstSkippedLine: 6,
    titleLines: 1,
  });
});

test('any table survives being written and cut into any chunks', async () => {
  const note = fc.string({ unit: fc.constantFrom('"', ',', '\n', '\r\n', ' ', 'é', '😀', 'x') });
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);
  const rows = fc.array(fc.tuple(number, note, number), { minLength: 1 });
  const encoding = fc.constantFrom(utf8, utf16);
  const property = fc.asyncProperty(rows, encoding, fc.nat(40), async (few, encode, size) => {
    // Long enough to pass the lines that are sampled for the header.
    const many = Array.from({ length: 260 }, (_, i) => few[i % few.length]);
    const lines = many.map(([a, text, b]) => `${a},"${text.replaceAll('"', '""')}",${b}\r\n`);
    const text = `\ufeffa,note,é\r\n${lines.join('')},x,1`;
    const table = await read(inChunks(encode(text), size + 1), { columns: ['a', 'É'] });
    expect([...table.columns[0]]).toEqual([...many.map((row) => row[0]), NaN]);
    expect([...table.columns[1]]).toEqual([...many.map((row) => row[2]), 1]);
    expect(table.firstSkippedLine).toBe(text.split('\n').length);
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

describe('choosing columns', () => {
  test.each([
    ['no header', '5,6\n7,8', {}, ['column2', 'column1']],
    ['no header, under a title', 'Title\n5,6\n7,8', {}, ['column2', 'column1']],
    ['a header', 'Title,\nx,y\n5,6\n7,8', {}, ['y', 'x']],
    ['a stated header', '"Q3" report\n0,1\n5,6\n7,8', { header: 2 }, ['1', '0']],
    [
      'names that are years',
      'T\n2019,2020\n5,6\n7,8',
      { columns: ['2020', '2019'] },
      ['2020', '2019'],
    ],
    ['ß in capitals', 'MASS,y\n5,6\n7,8', { columns: ['y', 'maß'] }, ['y', 'MASS']],
    ['names that differ by case', 'x,X\n5,6\n7,8', { columns: ['X', 'x'] }, ['X', 'x']],
  ])('with %s', async (_, file, options, names) => {
    expect(await read(file, { columns: [2, 1], ...options })).toMatchObject({
      columns: [Float64Array.of(6, 8), Float64Array.of(5, 7)],
      names,
    });
  });

  test('years above more years are a row', async () => {
    expect(await values('x,1990,2019\ny,1985,2020', { columns: [3] })).toEqual([[2019, 2020]]);
  });

  test('a lone column may have decimal commas', async () => {
    expect(await values('a\n1,5\n2,25', { columns: ['a'] })).toEqual([[1.5, 2.25]]);
  });

  test('a name in another code page needs its encoding', async () => {
    const file = Buffer.from('\xe4\xe0,b\n1,2', 'latin1');
    expect(await values(file, { columns: ['да'], encoding: 'windows-1251' })).toEqual([[1]]);
  });

  test('a header alone is an empty table', async () => {
    expect(await values('a,b')).toEqual([[], []]);
  });
});

describe('a doubtful file is refused, and the option in the message settles it', () => {
  const days = (...dates) => dates.map((date) => Date.parse(date));
  test.each([
    ['a,b\n1,0\n"1,234",0', /Line 3: "1,234" in column "a"/, { decimal: 'point' }, [1, 1234]],
    ['a;b\n1,234;0', /Line 2: "1,234"/, { decimal: 'comma' }, [1.234]],
    ['a;b\n1.234;0', /Line 2: "1.234"/, { decimal: 'comma' }, [1234]],
    ['a\tb\n1.234\t0,5', /Line 2: "1.234"/, { decimal: 'comma' }, [1234]],
    ['a,b\n03/04/2020,0', /Line 2: "03\/04\/2020"/, { dateOrder: 'dmy' }, days('2020-04-03')],
    ['a,b\n03/04/2020,0', /month first/, { dateOrder: 'mdy' }, days('2020-03-04')],
    [
      'a,b\n4-Mar-49,0\n4-Mar-50,0',
      /two-digit/,
      { centuryStart: 1950 },
      days('2049-03-04', '1950-03-04'),
    ],
    ['a,b\n1,0\nabout 2,0', /Line 3: "about 2" .* not a number;/, { skipInvalid: true }, [1, NaN]],
    ['a,b\n1,0\n2020-03-04,0', /Line 3/, { skipInvalid: true }, [1, NaN]],
    ['a,b,c\n1,0,\n1,234,5,', /Line 3 has 4 fields/, { skipInvalid: true }, [1, NaN]],
    ['a,b,c\n1,0\n2,0,x', /Line 2 has 2 fields/, { ragged: true }, [1, 2]],
    ['n,a,b\nx,1,0\nTotal,1,0', /Line 3.*"Total"/, { totals: 'skip' }, [1]],
    ['n,a,b\nx,1,0\nTotal,1,0', /Line 3.*"Total"/, { totals: 'keep' }, [1, 1]],
    ['n,a,b\n"x,1,0\ny,2,0', /Line 2 has a quote/, { quotes: false }, [1, 2]],
    ['n,a,b\nx,1,0\n"y" z,2,0\n"w",3,0', /Line 3 has a quote/, { quotes: false }, [1, 2, 3]],
  ])('%j', async (file, cause, option, expected) => {
    const { message } = await read(file).catch((error) => error);
    const [[name, value]] = Object.entries(option);
    expect(message).toMatch(cause);
    expect(message).toContain(`{ ${name}: ${JSON.stringify(value)} }`);
    expect((await values(file, option))[0]).toEqual(expected);
  });

  test.each([
    ['1,2\n5,6', ['1', '2']],
    ['id,2020\n5,6', ['2']],
    ['land,2019,2020\nx,5,6', [2, 3]],
    ['land,2019,2020\nx,5,6', [3]],
  ])('%j may start with a header, for the columns %j', async (file, columns) => {
    await expect(read(file, { columns })).rejects.toMatchObject({ code: 'SOURCE_AMBIGUOUS' });
    expect((await read(file, { columns, header: 1 })).rows).toBe(1);
    expect((await read(file, { columns, header: false })).rows).toBe(2);
  });
});

test('a late cell settles all the doubtful ones before it', async () => {
  const [a, b] = await values(`a;b\n${'1.234;03/04/2020\n7;\n'.repeat(2000)}0,5;03/14/2020`);
  expect(a).toEqual([...Array(2000).fill([1234, 7]).flat(), 0.5]);
  expect(b).toEqual([
    ...Array(2000)
      .fill([Date.UTC(2020, 2, 4), NaN])
      .flat(),
    Date.UTC(2020, 2, 14),
  ]);
});

test('1.234 is read as written when nothing suggests decimal commas', async () => {
  expect(await values('a,b\n1.234,5')).toEqual([[1.234], [5]]);
  expect(await values('a;b\n1.234;0.5')).toEqual([[1.234], [0.5]]);
});

test.each([
  ['', {}, 'SOURCE_UNREADABLE', /empty/],
  [Buffer.from([0x1f, 0x8b, 8]), {}, 'SOURCE_UNREADABLE', /gzip/],
  [Uint8Array.from({ length: 999 }, (_, i) => i * 7), {}, 'SOURCE_UNREADABLE', /binary/],
  ['Title\na;c\n1;2', {}, 'UNKNOWN_COLUMN', /no column "b"; line 2 has "a", "c"/],
  ['Title\n"Q3" report\na,b\n1,2', {}, 'SOURCE_UNREADABLE', /Line 2 has a quote/],
  ['1,2\n3,4', {}, 'UNKNOWN_COLUMN', /by position/],
  ['1,2\n3,4', { columns: [1, 3] }, 'UNKNOWN_COLUMN', /no column 3/],
  ['a,b,a\n1,2,3', {}, 'SOURCE_AMBIGUOUS', /position, 1 or 3/],
  ['a;b\n1.5;0\n2,5;0', {}, 'INVALID_VALUE', /Line 3: "2,5" .* "1.5" on line 2/],
  ['a;b\n2,5;0\n1.5;0', { skipInvalid: true }, 'INVALID_VALUE', /Line 3: "1.5"/],
  ['a,b\n13/1/2020,0\n1/13/2020,0', {}, 'INVALID_VALUE', /month first.*line 2/],
  ['a,b\n1.5,0', { decimal: 'comma' }, 'INVALID_VALUE', /was given/],
  ['a,b\n13/01/20,0', { centuryStart: 1950 }, 'SOURCE_AMBIGUOUS', /dateOrder/],
  ['a,b', { columns: [] }, 'INVALID_OPTION', /columns/],
  ['a,b', { decimal: ',' }, 'INVALID_OPTION', /"point" or "comma"/],
  ['a,b', { seperator: ',' }, 'INVALID_OPTION', /seperator/],
  ['a,b', { encoding: 'klingon' }, 'INVALID_OPTION', /klingon/],
])('refuses case %#', async (file, options, code, message) => {
  await expect(read(file, options)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test.each([
  ['line', 'a,b\n1,', 'x'],
  ['quoted field', 'a,b\n1,2\n3,"', `${'x'.repeat(1023)}\n`],
])('an endless %s is refused, and its source is closed', async (_, start, filler) => {
  let closed = false;
  function* endless() {
    try {
      yield utf8(start);
      for (const chunk = utf8(filler.repeat(65_536 / filler.length)); ;) yield chunk;
    } finally {
      closed = true;
    }
  }
  await expect(read(endless())).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  expect(closed).toBe(true);
});

test('the fast path for rows gives what the general one gives, results and errors alike', async () => {
  const odd = [
    '',
    ' ',
    '""',
    '"1,5"',
    '"x\n1"',
    '"a""b"',
    ' "3"',
    '5"',
    '"',
    'NA',
    'é😀',
    '−1',
    'Total',
    '1,2',
  ];
  const cell = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom('1', '-2.5', '"3"', '1.234') },
    { weight: 1, arbitrary: fc.constantFrom(...odd) },
  );
  const row = fc.oneof(
    { weight: 8, arbitrary: fc.tuple(cell, cell, cell).map(String) },
    { weight: 1, arbitrary: fc.constantFrom('', ',,', '"","",""', 'Total,1,2') },
  );
  // The rows that the layout is found from always take the general path.
  const start = utf8(`n,a,b\n${'somewhere,1,2\n'.repeat(200)}`);
  const agree = async (rows, skipInvalid) => {
    const outcome = () =>
      read([start, utf8(`${rows.join('\n')}\n`)], { skipInvalid }).catch(String);
    const fast = await outcome();
    const scan = vi.spyOn(RowScanner.prototype, 'scan').mockReturnValue(-1);
    const general = await outcome();
    // The general path reads a row late, so a bad quote just below may hide that row's fault.
    if (/not closed/.test(general)) expect(fast).toMatch(/^RangecastError: Line/);
    else expect(fast).toEqual(general);
    scanned += scan.mock.calls.length;
    scan.mockRestore();
  };
  let scanned = 0;
  await fc.assert(fc.asyncProperty(fc.array(row), fc.boolean(), agree), { seed: 1, numRuns: 200 });
  expect(scanned).toBeGreaterThan(100);
});
