// Users' names for tables and columns, which reach SQL only through `quoteName`.
import { indexOf, type Choice } from '../names.js';

/** A name as standard SQL quotes it. ClickHouse also needs its backslashes doubled. */
export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** The index in `names` of each chosen column, by the same rules as in a file. */
export function chooseColumns(names: readonly string[], choices: readonly Choice[]): number[] {
  return choices.map((choice) => indexOf(choice, { cells: names }));
}
