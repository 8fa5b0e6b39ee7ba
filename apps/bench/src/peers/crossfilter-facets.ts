// A table in crossfilter2, at its quickest: each record is a row's number, and each key is a number.
import { nextUp } from '@rangecast/geometry';
import crossfilter from 'crossfilter2';
import type { Choice, PanelState } from '../data/panel-states.js';
import type { Table, Values } from '../data/tables.js';

/** For each column, the rows by their text, or by the start of their bin. Booleans are 0 and 1. */
type ExactFacets = Map<string, Map<string | number | null, number>>;

export interface Crossfilter {
  /** Changes only the filters that differ from the last state's, and reads every group. */
  show(state: PanelState): unknown;
  /** What is shown. */
  facets(): ExactFacets;
}

interface Column {
  readonly group: crossfilter.Group<number, number, number>;
  valueOf: (key: number) => string | number | null;
  choose: (choice: Choice | undefined) => void;
}

/** An empty cell's key, which is below every range. */
const EMPTY = -Number.MAX_VALUE;

function addColumn(
  rows: crossfilter.Crossfilter<number>,
  cells: Values,
  starts: readonly number[],
): Column {
  const dictionary = cells instanceof Float64Array ? undefined : [...new Set(cells)];
  const codes = new Map<unknown, number>(dictionary?.map((text, code) => [text, code]));
  const keyOf = (cell: unknown): number =>
    codes.get(cell) ?? (Number.isNaN(cell) ? EMPTY : Number(cell));
  const dimension = rows.dimension((row) => keyOf(cells[row]));
  const group = dimension.group<number, number>(
    (key) => starts.findLast((start) => start <= key) ?? key,
  );
  let shown: Choice | undefined;

  return {
    group,
    valueOf: (key: number) => (dictionary ? dictionary[key] : key === EMPTY ? null : key),
    choose(choice: Choice | undefined): void {
      if (choice === shown) return;
      shown = choice;
      if (!choice) {
        dimension.filterAll();
      } else if ('gte' in choice) {
        dimension.filterRange([Number(choice.gte), nextUp(Number(choice.lte))]);
      } else {
        const keys = choice.in.map(keyOf);
        if (keys.length === 1) dimension.filterExact(keys[0]);
        else dimension.filterFunction((key) => keys.includes(key));
      }
    },
  };
}

/** @param startsOf - Where a column's bins start; none for a column of checkboxes. */
export function loadCrossfilter(table: Table, startsOf: (name: string) => number[]): Crossfilter {
  const rows = crossfilter(Array.from({ length: table.rows }, (_, row) => row));
  const columns = Array.from(table.data, ([name, cells]) => ({
    name,
    ...addColumn(rows, cells, startsOf(name)),
  }));
  return {
    show(state) {
      for (const column of columns) column.choose(state[column.name]);
      return columns.map(({ group }) => group.all());
    },
    facets: () =>
      new Map(
        columns.map(({ name, group, valueOf }) => [
          name,
          new Map(group.all().map(({ key, value }) => [valueOf(key), value])),
        ]),
      ),
  };
}
