// Boxes that a source gives as four columns.
import { RangecastError } from '@rangecast/core';
import { areSidesInvalid, describe } from '@rangecast/core/internal';
import { readCsv } from '../csv/columns.js';
import type { Formats } from '../formats.js';
import { readJsonLines } from '../json/lines.js';
import type { ReadOptions } from '../options.js';
import { READERS } from '../read.js';
import { tableOf, type Table } from '../table.js';
import { Places } from '../whole/places.js';
import type { CornerOptions } from './options.js';

/** What is wrong with a row's box, to follow its place in a message. */
function faultIn({ columns, names }: Table, row: number, wrap = false): string | undefined {
  for (let d = 0; d < 2; d++) {
    const min = columns[d][row];
    const max = columns[d + 2][row];
    const isLongitude = d === 0 && wrap;
    if (!areSidesInvalid(min, max, isLongitude)) continue;
    // A row that lacks a value is skipped, whatever else it has.
    if (!columns.every((column) => Number.isFinite(column[row]))) return undefined;
    const corners = `has ${describe(names[d])} ${min} and ${describe(names[d + 2])} ${max}`;
    if (isLongitude) return `${corners}, but wrap says that x is longitude; leave it out`;
    const crossing = d === 0 ? '. If the box crosses the antimeridian, set wrap, or --wrap' : '';
    return `${corners}, so its corners are swapped; the columns go xmin, ymin, xmax, ymax${crossing}`;
  }
  return undefined;
}

/** Refuses a box whose corners are swapped, or skips it if the options say to. */
export function checkCorners(
  table: Table,
  { wrap, skipInvalid }: CornerOptions,
  placeOf: (row: number) => string = (row) => `Row ${row + 1}`,
): Table {
  const { columns, names, kinds } = table;
  let isChanged = false;
  for (let row = 0; row < columns[0].length; row++) {
    const fault = faultIn(table, row, wrap);
    if (fault === undefined) continue;
    if (!skipInvalid) throw new RangecastError('INVALID_VALUE', `${placeOf(row)} ${fault}.`);
    columns[0][row] = NaN;
    isChanged = true;
  }
  if (!isChanged) return table;
  const { rows, skippedRows, firstSkippedRow } = tableOf(
    columns.map((values, c) => ({ name: names[c], kind: kinds[c], values })),
  );
  return { ...table, rows, skippedRows, firstSkippedRow };
}

type Request = ReadOptions & CornerOptions;

function byLine(read: typeof readCsv): Formats<Request, Table>['csv'] {
  return async (texts, request) => {
    const lines = new Places('Line');
    const table = await read(texts, request, lines);
    const checked = checkCorners(table, request, (row) => `Line ${lines.of(row)}`);
    const { firstSkippedRow: skipped } = checked;
    return checked === table
      ? table
      : { ...checked, firstSkippedLine: skipped && lines.of(skipped - 1) };
  };
}

export const CORNER_READERS: Formats<Request, Table> = {
  csv: byLine(readCsv),
  jsonl: byLine(readJsonLines),
  json: async (texts, request) => checkCorners(await READERS.json(texts, request), request),
  typed: async (source, request) => checkCorners(await READERS.typed(source, request), request),
  objects: (rows, request) => checkCorners(READERS.objects(rows, request), request),
};
