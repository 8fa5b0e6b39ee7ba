import { readTable, type WholeTable } from '@rangecast/sources';
import { bisectRight } from 'd3-array';
import type { Counts } from '../filter/estimate.js';
import { isList, type Facet, type Value } from '../filter/facets.js';
import { isBrush, type Choice, type Selection } from '../filter/selection.js';
import { throttled, type OnProgress } from './progress.js';
import { attempt, type Attempt, type Settings } from './read.js';

/** A column as its distinct values, and each row's place among them. */
interface Dictionary {
  readonly values: readonly Value[];
  readonly codes: Uint32Array;
}

/** A whole table's rows, which give a filter panel's true counts by a full scan. */
export class Scanner {
  #rows = 0;
  readonly #columns = new Map<string, Dictionary>();

  read(file: Blob, settings: Settings, onProgress: OnProgress): Promise<Attempt<void>> {
    return attempt(async (spellOption) => {
      const options = { ...settings, spellOption, onProgress: throttled(onProgress) };
      const table = await readTable(file, options);
      this.#rows = table.rows;
      for (const name of table.data.keys()) this.#columns.set(name, dictionaryOf(table, name));
    });
  }

  count(facets: readonly Facet[], selection: Selection): Counts<number> {
    const columns = facets.map((facet) => {
      const dictionary = this.#columns.get(facet.name) as Dictionary;
      const choice = selection.get(facet.name);
      const fails = Uint8Array.from(dictionary.values, (value) => Number(!passes(choice, value)));
      return { ...dictionary, facet, fails, isChosen: choice !== undefined };
    });

    // By row, the number of columns whose choice it fails.
    const failures = new Uint16Array(this.#rows);
    for (const { codes, fails } of columns.filter(({ isChosen }) => isChosen)) {
      for (let row = 0; row < codes.length; row++) failures[row] += fails[codes[row]];
    }
    return {
      total: failures.reduce((total, failed) => total + Number(failed === 0), 0),
      facets: columns.map(({ facet, values, codes, fails }) => {
        // A facet counts the rows that fail no column but its own.
        const byValue = new Uint32Array(values.length);
        for (let row = 0; row < codes.length; row++) {
          if (failures[row] === fails[codes[row]]) byValue[codes[row]]++;
        }
        return gather(facet, values, byValue);
      }),
    };
  }
}

function dictionaryOf({ data, options, rows }: WholeTable, name: string): Dictionary {
  const cells = data.get(name) ?? [];
  const places = new Map<string | number | null, number>();
  const codes = new Uint32Array(rows);
  for (let row = 0; row < rows; row++) {
    const place = places.get(cells[row]);
    if (place === undefined) places.set(cells[row], places.size);
    codes[row] = place ?? places.size - 1;
  }
  const values = Array.from(places.keys(), (cell) => {
    if (Number.isNaN(cell)) return null;
    return options.kinds[name] === 'boolean' ? cell === 1 : cell;
  });
  return { values, codes };
}

function passes(choice: Choice | undefined, value: Value): boolean {
  if (!choice) return true;
  if (!isBrush(choice)) return choice.has(value);
  const { from, to } = choice;
  return typeof value === 'number' && value >= from && (value < to || to === Infinity);
}

/** From each distinct value's rows, those of each of a facet's values or bins. */
function gather(facet: Facet, values: readonly Value[], byValue: Uint32Array): number[] {
  const parts = isList(facet) ? facet.values : facet.edges.slice(1);
  const places = new Map(isList(facet) ? facet.values.map((value, at) => [value, at]) : []);
  const placeOf = (value: Value): number | undefined => {
    if (isList(facet)) return places.get(value) ?? places.get(undefined);
    if (typeof value !== 'number') return undefined;
    return Math.min(bisectRight(facet.edges, value), parts.length) - 1;
  };
  const counts = parts.map(() => 0);
  values.forEach((value, code) => {
    const place = byValue[code] > 0 ? placeOf(value) : undefined;
    if (place !== undefined) counts[place] += byValue[code];
  });
  return counts;
}
