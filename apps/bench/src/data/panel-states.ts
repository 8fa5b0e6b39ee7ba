// What someone does with a filter panel: a run of filters, each one change from the last. A run
// goes there and back, so its first is one change from its last too, and it can be repeated.
import type { Where } from '@rangecast/filter';
import { randomLcg } from 'd3-random';
import type { Table } from './tables.js';

/** A slider's closed range, or the checkboxes that are ticked. */
export type Choice =
  | { readonly gte: number | Date; readonly lte: number | Date }
  | { readonly in: readonly (string | boolean)[] };

/** By column. */
export type PanelState = Readonly<Record<string, Choice>>;

const MOST_CHOICES = 3;
const MOST_TICKED = 3;

export const asWhere = (state: PanelState): Where => state;

/** Draws each choice from the cells of random rows, so common values are chosen most. */
function createChooser({ data, options, rows }: Table, random: () => number) {
  return (name: string): Choice => {
    const kind = options.kinds[name];
    const cells = data.get(name) ?? [];
    const draw = (): number | string => {
      const cell = cells[Math.floor(random() * rows)];
      return cell === null || Number.isNaN(cell) ? draw() : cell;
    };
    if (kind === 'boolean') return { in: [draw() === 1] };
    if (kind === 'text') {
      const length = 1 + Math.floor(random() * MOST_TICKED);
      return { in: [...new Set(Array.from({ length }, draw))] as string[] };
    }
    const ends = ([draw(), draw()] as number[]).sort((a, b) => a - b);
    const [gte, lte] = ends.map((end) => (kind === 'date' ? new Date(end) : end));
    return { gte, lte };
  };
}

/** Each step sets a random column's choice, or clears one if the panel already has three. */
export function clicks(table: Table, steps: number): PanelState[] {
  const random = randomLcg(1);
  const choose = createChooser(table, random);
  const pick = (names: string[]): string => names[Math.floor(random() * names.length)];
  const state = new Map<string, Choice>();
  const states = Array.from({ length: steps / 2 + 1 }, () => {
    const name = pick([...table.data.keys()]);
    if (state.has(name) || state.size < MOST_CHOICES) state.set(name, choose(name));
    else state.delete(pick([...state.keys()]));
    return Object.fromEntries(state);
  });
  return [...states, ...states.slice(1, -1).reverse()];
}

/** One end of the only slider goes up by a hundredth of the rows at each step. */
export function drags({ data }: Table, name: string, steps: number): PanelState[] {
  const sorted = (data.get(name) as Float64Array).toSorted();
  const percentile = (percent: number): number =>
    sorted[Math.floor((sorted.length * percent) / 100)];
  return Array.from({ length: steps }, (_, step) => ({
    [name]: { gte: percentile(10), lte: percentile(50 + Math.min(step, steps - step)) },
  }));
}
