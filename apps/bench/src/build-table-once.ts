// The child process of `extraMemory`: builds once, and prints by how many bytes its resident size rose.
import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { buildTable } from '@rangecast/table';
import type { Values } from './data/tables.js';
import { peakResidentBytes } from './measure/memory.js';
import type { PackedTable } from './measure/table-memory.js';

// These are exported so that they stay alive: the build could use their freed pages unseen.
export const file = readFileSync(process.argv[2]);
export const { columns, options } = deserialize(file) as PackedTable;

const data = new Map<string, Values>();
for (const { name, numbers, dictionary } of columns) {
  if (!dictionary) data.set(name, numbers);
  else {
    // An array that grew would leave freed pages too.
    const texts = new Array<string | null>(numbers.length);
    for (let row = 0; row < texts.length; row++) texts[row] = dictionary[numbers[row]];
    data.set(name, texts);
  }
}
const before = process.memoryUsage.rss();
buildTable(data, options);
console.log(String(peakResidentBytes() - before));
