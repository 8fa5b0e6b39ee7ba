// Users' names for tables and columns, which reach SQL only through `quoteName`.
import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import { isNumeral, listCells, matches, type Choice } from '../csv/header.js';

/** A name as standard SQL quotes it. ClickHouse also needs its backslashes doubled. */
export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** The index in `names` of each chosen column, by the same rules as in a CSV file's header. */
export function chooseColumns(names: readonly string[], choices: readonly Choice[]): number[] {
  const header = { cells: [...names], line: 1 };
  return choices.map((choice) => {
    const found = matches(header, choice);
    if (found.length === 1) return found[0];
    if (found.length > 1) {
      throw new RangecastError(
        'SOURCE_AMBIGUOUS',
        `The table has ${found.length} columns named ${describe(choice)}; choose one by its position, ${found.map((i) => i + 1).join(' or ')}.`,
      );
    }
    if (isNumeral(choice) && Number(choice) <= names.length) return Number(choice) - 1;
    throw new RangecastError(
      'UNKNOWN_COLUMN',
      `There is no column ${describe(choice)}; the table has ${listCells(header)}.`,
    );
  });
}
