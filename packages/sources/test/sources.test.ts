import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import * as portable from '../src/index.js';
import { listFiles, readColumns, readLines } from '../src/node.js';
import { folder } from './files.js';

const numbers = Float64Array.from({ length: 40_000 }, (_, i) => i);
const bytes = new TextEncoder().encode(`a\n${numbers.join('\n')}`);
const path = join(folder, 'numbers.csv');
writeFileSync(path, bytes);

test.each([
  ['a path', () => path, true],
  ['a URL', () => pathToFileURL(path), true],
  ['an ArrayBuffer', () => bytes.buffer, true],
  ['a Blob', () => new Blob([bytes]), true],
  ['a web stream', () => new Blob([bytes]).stream(), false],
  ['a Node stream', () => Readable.from([bytes]), false],
])('reads %s', async (_, source, hasSize) => {
  const shares = [];
  const table = await readColumns(source(), { columns: ['a'], onProgress: (x) => shares.push(x) });
  expect(table.columns[0].join()).toBe(numbers.join());
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(hasSize ? 1 : undefined);
});

test('names a path that cannot be read', async () => {
  const options = { columns: ['a'] };
  await expect(readColumns(join(folder, 'no.csv'), options)).rejects.toThrow(/no\.csv.*no such/);
  await expect(readColumns(pathToFileURL(folder), options)).rejects.toThrow(/is a folder/);
  await expect(portable.readColumns(path, options)).rejects.toThrow(/sources\/node/);
});

test('readLines numbers the lines that are not blank', async () => {
  const lines = [];
  for await (const line of readLines(Buffer.from('\ufeffé\r\n\r\n  \r two \nthree', 'utf16le'))) {
    lines.push(line);
  }
  expect(lines).toEqual([
    { text: 'é', line: 1 },
    { text: 'two', line: 4 },
    { text: 'three', line: 5 },
  ]);
});

test('the main entry never reaches Node, and reaches Parquet, Arrow and Excel only on demand', () => {
  const reach = (pattern) => {
    const files = new Set([join(import.meta.dirname, '..', 'src', 'index.ts')]);
    for (const file of files) {
      for (const [, path] of readFileSync(file, 'utf8').matchAll(pattern)) {
        files.add(join(file, '..', `${path}.ts`));
      }
    }
    return [...files].map((file) => readFileSync(file, 'utf8')).join('\n');
  };
  const everything = reach(/'(\.[^']*)\.js'/g);
  expect(everything.match(/'node:|'tinyglobby'|\bBuffer\b|\bprocess\./g)).toBeNull();
  const atOnce = reach(/from '(\.[^']*)\.js'/g);
  for (const name of ['hyparquet', 'apache-arrow', 'lz4js', 'read-excel-file', 'fflate']) {
    expect([everything, atOnce].map((code) => code.includes(`from '${name}`))).toEqual([
      true,
      false,
    ]);
  }
});

describe('gzip', () => {
  const options = { columns: ['a'] };
  const zipped = gzipSync(bytes);

  test('is read like the file inside, in one member or several', async () => {
    const plain = await readColumns(bytes, options);
    const halves = [bytes.subarray(0, 1001), bytes.subarray(1001)].map((half) => gzipSync(half));
    for (const source of [zipped, new Blob([zipped]), Buffer.concat(halves)]) {
      const { columns } = await readColumns(source, options);
      expect(columns[0].join()).toBe(plain.columns[0].join());
    }
    expect((await readColumns(gzipSync('[{"a": 7}]'), options)).columns[0][0]).toBe(7);
    expect((await readLines(gzipSync('\nx')).next()).value).toEqual({ text: 'x', line: 2 });
  });

  test('is read whole wherever its chunks end, with zeros after a member', async () => {
    const members = [
      bytes.subarray(0, 2000),
      bytes.subarray(2000, 2100),
      bytes.subarray(2100, 2200),
    ];
    const [first, second, third] = members.map((member) => gzipSync(member));
    const file = Buffer.concat([first, second, Buffer.alloc(9), third, Buffer.alloc(9)]);
    const plain = await readColumns(bytes.subarray(0, 2200), options);
    for (let cut = first.length - 20; cut < file.length; cut++) {
      const { columns } = await readColumns([file.subarray(0, cut), file.subarray(cut)], options);
      expect(columns[0].join()).toBe(plain.columns[0].join());
    }
  });

  test.each([
    ['followed by other bytes', Buffer.concat([zipped, Buffer.from('\0more')])],
    ['cut in a second member', Buffer.concat([zipped, zipped.subarray(0, 100)])],
    ['cut in the header', zipped.subarray(0, 5)],
    ['cut in the middle', zipped.subarray(0, zipped.length / 2)],
    ['cut in the checksum', zipped.subarray(0, -6)],
    ['with a wrong checksum', zipped.map((byte, i) => (i === zipped.length - 6 ? ~byte : byte))],
  ])('%s is refused', async (_, file) => {
    await expect(readColumns(file, options)).rejects.toThrow(/gzip data is cut short or damaged/);
  });

  test("passes on its source's failure, and closes its source after its own", async () => {
    async function* failing() {
      yield zipped.subarray(0, 1000);
      throw new Error('The disk is gone.');
    }
    await expect(readColumns(failing(), options)).rejects.toThrow('The disk is gone.');

    const member = gzipSync('a\n'.repeat(10) + `${Array.from(numbers, Math.sqrt).join('\n')}\n`);
    const endless = new Readable({ read: () => endless.push(member) });
    await expect(readColumns(endless, options)).rejects.toThrow(/Line 2/);
    await vi.waitFor(() => expect(endless.destroyed).toBe(true));
  });
});

describe('a glob', () => {
  /** Writes the files in a new folder, and returns a path in it. */
  function within(files, name = '*') {
    const parent = mkdtempSync(join(folder, 'glob-'));
    for (const [file, text] of Object.entries(files)) writeFileSync(join(parent, file), text);
    return join(parent, name);
  }
  const columns = ['a', 'day'];

  test('joins its files in order, whatever their formats and column orders', async () => {
    const pattern = within({
      '3.jsonl.gz': gzipSync('{"a": 3.5, "day": "2020-01-03 12:00"}'),
      '1.csv': 'a,day\n1,2020-01-01',
      '2.csv': 'Title\nDAY;A\n\n;2',
      '4.csv': 'a,day\n',
    });
    const shares = [];
    expect(await readColumns(pattern, { columns, onProgress: (x) => shares.push(x) })).toEqual({
      columns: [
        Float64Array.of(1, 2, 3.5),
        Float64Array.of(Date.UTC(2020, 0, 1), NaN, Date.UTC(2020, 0, 3, 12)),
      ],
      names: ['a', 'day'],
      kinds: ['number', 'timestamp'],
      rows: 2,
      skippedRows: 1,
      firstSkippedRow: 1,
      firstSkippedLine: 4,
      firstSkippedFile: pattern.replace('*', '2.csv'),
      titleLines: 1,
    });
    expect(shares).toEqual([0.25, 0.5, 0.75, 1]);
  });

  test('yields to a file with that very name', async () => {
    const path = within({ '[1].csv': 'a\n1', '1.csv': 'a\n2' }, '[1].csv');
    expect(await listFiles(path)).toEqual([path]);
    expect((await readColumns(path, { columns: ['a'] })).columns[0][0]).toBe(1);
  });

  test.each([
    [{}, columns, /No file matches/],
    [{ p: 'a\n1', q: 'a\n1\nx' }, ['a'], /q: Line 3: "x"/],
    [{ p: 'a\n1', q: 'a\n2020-01-01' }, ['a'], /integers in .*p but dates in .*q/],
    [{ p: 'a,b\n1,2', q: 'b,a\n2,1' }, [1], /"a" in .*p but "b" in .*q/],
  ])('%j is refused', async (files, chosen, message) => {
    await expect(readColumns(within(files), { columns: chosen })).rejects.toThrow(message);
  });
});

test('- is standard input', async () => {
  const stdin = vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([bytes]));
  expect((await readColumns('-', { columns: ['a'] })).rows).toBe(numbers.length);
  stdin.mockRestore();
  expect(await listFiles('-')).toEqual([]);
});
