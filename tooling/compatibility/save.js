// Writes each missing golden file, with its answers. It never changes a file that is there.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { focusedWorkload, uniformWorkload } from '@rangecast/evaluation';
import { answersOf, boxOf } from './answers.js';
import { GOLDEN_CASES } from './golden-cases.js';

const VERSION_BYTE = 4;

/** Small boxes, large ones, one row's own point, one open on a side, and the whole space. */
function queriesOn(columns) {
  const [point, open] = [columns.map((values) => values[3]), columns.map(() => null)];
  return [
    ...focusedWorkload(columns, { size: 8 }),
    ...uniformWorkload(columns, { size: 5, volume: 0.2 }),
    { min: point, max: point },
    { min: open, max: point },
    { min: open, max: open },
  ];
}

/** A line for each member, and for each item of a list. */
function layOut(record) {
  const json = JSON.stringify;
  const members = Object.entries(record).map(([name, value]) => {
    const isList = Array.isArray(value) && typeof value[0] === 'object';
    const text = isList
      ? `[\n${value.map((item) => `    ${json(item)}`).join(',\n')}\n  ]`
      : json(value);
    return `  ${json(name)}: ${text}`;
  });
  return `{\n${members.join(',\n')}\n}\n`;
}

for (const [name, { columns, exact, make }] of Object.entries(GOLDEN_CASES)) {
  const histogram = make();
  const bytes = histogram.toBytes();
  const folder = join(import.meta.dirname, 'golden', `format-${bytes[VERSION_BYTE]}`);
  const path = join(folder, name);
  if (existsSync(`${path}.rc`)) continue;
  const queries = queriesOn(columns).map((box) => ({ ...box, truth: exact.count(boxOf(box)) }));
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${path}.rc`, bytes);
  writeFileSync(`${path}.json`, layOut({ queries, ...answersOf(histogram, queries) }));
  console.log(`Saved ${name}`);
}
