import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readColumns, readTable } from '../src/index.js';

// A zone with an offset, so that a slip into local time shows.
process.env.TZ = 'America/St_Johns';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** A string is text, and `{ serial }` is a number formatted as a date. */
function cellXml(cell, place) {
  if (cell === null) return '';
  if (typeof cell === 'string') return `<c r="${place}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  if (typeof cell === 'boolean') return `<c r="${place}" t="b"><v>${Number(cell)}</v></c>`;
  return `<c r="${place}"${cell.serial ? ' s="1"' : ''}><v>${cell.serial ?? cell}</v></c>`;
}

function sheetXml(rows) {
  const xml = rows.map(
    (cells, r) =>
      `<row r="${r + 1}">${cells.map((cell, c) => cellXml(cell, `${'ABCDEF'[c]}${r + 1}`)).join('')}</row>`,
  );
  return `<worksheet><sheetData>${xml.join('')}</sheetData></worksheet>`;
}

function workbook(sheets, properties = '') {
  const each = (xml) => Object.keys(sheets).map(xml).join('');
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}"><workbookPr ${properties}/><sheets>${each((name, s) => `<sheet name="${name}" sheetId="${s + 1}" r:id="r${s}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, s) => `<Relationship Id="r${s}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${s}.xml"/>`)}<Relationship Id="s" Type="${RELATIONS}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
  };
  Object.values(sheets).forEach(
    (rows, s) => (parts[`xl/worksheets/sheet${s}.xml`] = sheetXml(rows)),
  );
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
  );
}

const SALES = [
  ['Sales report'],
  [],
  ['day', 'price', 'zip', 'paid', 'note'],
  [{ serial: 45293 }, 19.99, '00501', true, 'a, "b"'],
  [{ serial: 45294 }, null, '10001', false, 'c'],
];

test('reads the one sheet that has cells, below its title', async () => {
  const file = workbook({ Cover: [], Sales: SALES });
  const days = Float64Array.of(Date.UTC(2024, 0, 2), Date.UTC(2024, 0, 3));
  const prices = Float64Array.of(19.99, NaN);
  expect(await readColumns(file, { columns: ['day', 'price'] })).toMatchObject({
    columns: [days, prices],
    kinds: ['date', 'number'],
    titleLines: 1,
    firstSkippedLine: 5,
  });
  const { data } = await readTable(file);
  expect([...data.values()]).toEqual([
    days,
    prices,
    ['00501', '10001'],
    Float64Array.of(1, 0),
    ['a, "b"', 'c'],
  ]);
});

test.each([
  ['', 45293],
  ['date1904="1"', 43831],
])('reads each minute of a day exactly, with the properties %j', async (properties, day) => {
  const minutes = Array.from({ length: 1440 }, (_, minute) => minute);
  const rows = [['at'], ...minutes.map((minute) => [{ serial: day + minute / 1440 }])];
  const { columns } = await readColumns(workbook({ Log: rows }, properties), { columns: ['at'] });
  expect([...columns[0]]).toEqual(minutes.map((minute) => Date.UTC(2024, 0, 2, 0, minute)));
});

test('chooses a sheet by name or position, and lists them otherwise', async () => {
  const file = workbook({ Sales: SALES, Stock: [['n'], [5]] });
  for (const sheet of ['stock', 2, '2']) {
    expect((await readColumns(file, { columns: ['n'], sheet })).columns[0][0]).toBe(5);
  }
  await expect(readTable(file)).rejects.toThrow(/{ sheet: 1 } for "Sales", or .* for "Stock"/);
  await expect(readTable(file, { sheet: 'x' })).rejects.toThrow(/no sheet "x".*"Sales", "Stock"/);
});

test.each([
  ['is cut short', workbook({ Sales: SALES }).subarray(0, 300), /cut short or damaged/],
  ['has no cells', workbook({ Sales: [] }), /Every sheet is empty/],
  ['is another archive', zipSync({ 'a.csv': strToU8('a\n1') }), /zip archive.*unzip it/],
])('refuses a file that %s', async (_, file, message) => {
  await expect(readTable(file)).rejects.toThrow(message);
});
