// Checks that hold for every database server. `npm run test:services` uses them too.
import { inspect } from 'node:util';
import { RangecastError } from '@rangecast/core';
import { expect } from 'vitest';
import { openTable } from '../src/database.js';

export const everything = (dimensions) => ({
  min: Array(dimensions).fill(-Infinity),
  max: Array(dimensions).fill(Infinity),
});

export async function withTable(url, options, work) {
  const table = await openTable(url, options);
  try {
    return await work(table);
  } finally {
    await table.close();
  }
}

/** A column has just these values, in order, and a query for each finds it. */
export function expectColumn(url, table, column, { kind, values, skippedRows = 0 }) {
  return withTable(url, { table, columns: [column] }, async (opened) => {
    expect(opened).toMatchObject({ kinds: [kind], rows: values.length, skippedRows });
    const [selected] = await opened.select(everything(1));
    expect([...selected.sort()]).toEqual(values);
    for (const value of values) {
      expect(await opened.count({ min: [value], max: [value] }), String(value)).toBe(1);
    }
    const { columns, weights } = await opened.reduce();
    const rows = [...weights].flatMap((weight, i) => Array(weight).fill(columns[0][i]));
    expect([...Float64Array.from(rows).sort()]).toEqual([
      ...values,
      ...Array(skippedRows).fill(NaN),
    ]);
  });
}

/** The work fails with our error, and nothing that can be reached from it shows the secret. */
export async function expectRefusal(work, code, message, secret?) {
  const error = await work.then(
    () => 'no error',
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(RangecastError);
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
  if (secret) expect(inspect(error, { depth: null, showHidden: true })).not.toContain(secret);
}
