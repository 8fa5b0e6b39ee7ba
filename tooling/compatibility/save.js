// Writes each missing golden file, with its answers. It never changes a file that is there.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { focusedWorkload, tableTruth, uniformWorkload } from '@rangecast/evaluation';
import { answersOf, boxOf, tableAnswersOf } from './answers.js';
import { GOLDEN_CASES } from './golden-cases.js';
import { GOLDEN_TABLES } from './golden-tables.js';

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

/** `recordOf` gives the queries and answers that go beside the estimator. */
function save(name, estimator, recordOf) {
  const bytes = estimator.toBytes();
  const folder = join(import.meta.dirname, 'golden', `format-${bytes[VERSION_BYTE]}`);
  const path = join(folder, name);
  if (existsSync(`${path}.rc`)) return;
  const record = layOut(recordOf(estimator));
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${path}.rc`, bytes);
  writeFileSync(`${path}.json`, record);
  console.log(`Saved ${name}`);
}

for (const [name, { columns, exact, views = [], make }] of Object.entries(GOLDEN_CASES)) {
  save(name, make(), (histogram) => {
    const queries = [...queriesOn(columns), ...views].map((box) => ({
      ...box,
      truth: exact.count(boxOf(box)),
    }));
    return { queries, ...answersOf(histogram, queries) };
  });
}

for (const [name, { table, options, filters, make }] of Object.entries(GOLDEN_TABLES)) {
  save(name, make(), (summary) => {
    // The filters are asked as they will be read back.
    const asked = JSON.parse(JSON.stringify(filters()));
    const { truths } = tableTruth(table, asked, options);
    const queries = asked.map((where, i) => ({ where, truth: truths[i] }));
    return { queries, ...tableAnswersOf(summary, queries) };
  });
}
