// One sheet of an Excel workbook, as CSV. People lay a sheet out as they do a CSV file, with titles,
// totals and numbers typed as text, so the same reader takes both. Loaded on demand.
import { RangecastError } from '@rangecast/core';
import { describe, listNames } from '@rangecast/core/internal';
import readWorkbook, { readSheet } from 'read-excel-file/universal';
import { isNumeral, matches } from '../names.js';
import { spell, type ListOptions } from '../options.js';
import { damagedAs } from '../typed/source.js';
import { dateText, Workbook } from './workbook.js';

const damaged = damagedAs('an Excel workbook');

/** Enough that the pieces are few, and few enough that their strings die young. */
const ROWS_PER_PIECE = 1000;

/** A number as the file writes it, which for a long id has more digits than a double. */
interface Numeral {
  readonly digits: string;
}

type Cell = string | boolean | Date | Numeral | null;

interface Sheet {
  readonly sheet: string;
  /** A sheet that is only a chart has none. */
  readonly data?: Cell[][];
}

/** So many sheets are offered in a message. */
const LISTED_SHEETS = 10;

/** The index of the one sheet that has cells, or -1. A first sheet is as often a cover as a table. */
function onlySheet(sheets: readonly Sheet[], options: ListOptions): number {
  const filled = [...sheets.keys()].filter((s) => sheets[s].data?.length);
  if (filled.length <= 1) return filled.at(0) ?? -1;
  const offers = filled
    .slice(0, LISTED_SHEETS)
    .map((s) => `${spell(options, 'sheet', s + 1)} for ${describe(sheets[s].sheet)}`);
  throw new RangecastError(
    'SOURCE_AMBIGUOUS',
    `The workbook has ${filled.length} sheets with cells; choose one, as in ${offers.join(', or ')}.`,
  );
}

function chooseSheet(sheets: readonly Sheet[], options: ListOptions): Required<Sheet> {
  const { sheet: choice } = options;
  const cells = sheets.map(({ sheet }) => sheet);
  const index =
    choice === undefined
      ? onlySheet(sheets, options)
      : (matches({ cells }, choice).at(0) ?? (isNumeral(choice) ? Number(choice) - 1 : -1));
  const chosen = index < 0 ? undefined : sheets.at(index);
  if (chosen?.data?.length) return { sheet: chosen.sheet, data: chosen.data };
  const fault = chosen
    ? `Sheet ${describe(chosen.sheet)} is empty`
    : `There is no sheet ${describe(choice)}`;
  throw new RangecastError(
    'SOURCE_UNREADABLE',
    choice === undefined
      ? 'Every sheet is empty; save the workbook with its table.'
      : `${fault}; the workbook has ${listNames(cells)}. Choose one, as in ${spell(options, 'sheet', 1)}.`,
  );
}

function numberText({ digits }: Numeral, { decimal }: ListOptions): string {
  // Excel writes 19.99 as 19.989999999999998, which is the same double.
  const text = /^-?[1-9]\d*$/.test(digits) ? digits : String(Number(digits));
  return decimal === 'comma' ? `"${text.replace('.', ',')}"` : text;
}

/** The chosen sheet as comma-separated text, with a line for each of its rows. */
export async function* sheetAsCsv(file: ArrayBuffer, options: ListOptions): AsyncGenerator<string> {
  const workbook = Workbook.open(file);
  const parseNumber = (digits: string): Numeral => ({ digits });
  const sheets = await readWorkbook(file, { trim: false, parseNumber }).catch(damaged);
  const { sheet, data } = chooseSheet(sheets as Sheet[], options);
  const hasTimes = data.some((row) =>
    row.some((cell) => cell instanceof Date && !workbook.isExact(cell)),
  );
  const serials = hasTimes ? await readSheet(workbook.withoutFormats(), sheet).catch(damaged) : [];

  const cellText = (cell: Cell, row: number, column: number): string => {
    if (typeof cell === 'string') return `"${cell.replaceAll('"', '""')}"`;
    if (cell === null || typeof cell === 'boolean') return String(cell ?? '');
    if (!(cell instanceof Date)) return numberText(cell, options);
    const serial = serials.at(row)?.[column];
    return dateText(typeof serial === 'number' ? workbook.timeOf(serial) : cell.getTime());
  };
  for (let start = 0; start < data.length; start += ROWS_PER_PIECE) {
    const lines = data
      .slice(start, start + ROWS_PER_PIECE)
      .map((cells, at) =>
        cells.every((cell) => cell === null)
          ? ''
          : cells.map((cell, column) => cellText(cell, start + at, column)).join(),
      );
    yield `${lines.join('\n')}\n`;
  }
}
