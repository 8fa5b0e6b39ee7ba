// A plan's statement for ClickHouse. It has no subquery, or each row would be shipped from its shard.
// Old servers run every branch of a condition, so values are looked up in lists instead.
import { FIRST_GRID_CELL, FIRST_LISTED_CELL, INFINITY_CELL } from '@rangecast/core/internal';
import { MINUS_INFINITY_CELL, UNLISTED_CELL } from '@rangecast/core/internal';
import type { CountPlan, NumericPlan, Route, TextPlan } from '@rangecast/core/internal';
import { literal } from '../clickhouse.js';
import { latticeTests, listBins, listKeys, type Placed } from './count-keys.js';
import type { SqlTable } from './sql-table.js';

/** The leaves in one mask. */
const WORD = 64;
/** The least prime by which 0 and the first 64 powers of two all leave different remainders. */
const PRIME = 67;

/** Names an expression, and gives the name. */
type Define = (expression: string) => string;

/** Every byte but a letter or digit is escaped, so nothing in it is read as SQL. */
function quoteText(text: string): string {
  const bytes = Buffer.from(text).toString('latin1');
  return `'${bytes.replace(/[^a-z\d ]/gi, (byte) => `\\x${Buffer.from(byte, 'latin1').toString('hex')}`)}'`;
}

/** Joins terms as a balanced tree, as a server limits an expression's depth. */
function fold(operator: string, terms: readonly string[], ofNone = '0'): string {
  if (terms.length < 2) return terms.at(0) ?? ofNone;
  const halves = [terms.slice(0, terms.length >> 1), terms.slice(terms.length >> 1)];
  return `${operator}(${halves.map((half) => fold(operator, half)).join(', ')})`;
}

/** How many of the sorted edges a value has reached. */
function rank(value: string, edges: readonly number[]): string {
  const reached = edges.map((edge) => `${value} >= ${literal(edge)}`);
  return `toUInt32(${fold('plus', reached)})`;
}

/** `index` counts from 0. */
function pick(list: readonly (string | number | bigint)[], index: string): string {
  return `[${list.join(',')}][${index} + 1]`;
}

function placeNumber(value: string, plan: NumericPlan, define: Define): Placed {
  const { segments, binStarts, lattice } = plan;
  const starts = segments.slice(1).map(({ start }) => start);
  const segment = define(rank(value, starts));
  const steps = segments.map(({ step }) => (step < Infinity ? literal(step) : 'inf'));
  const bases = segments.map(({ start, step }) => literal(step < Infinity ? start / step : 0));
  const firsts = segments.map(({ firstCell }) => firstCell);
  const cell = `floor(${value} / ${pick(steps, segment)}) - ${pick(bases, segment)} + ${pick(firsts, segment)}`;

  // The bins before the grid's are single cells, so each has its cell's number.
  const edges = binStarts.slice(FIRST_GRID_CELL).map((first) => {
    const { start, step, firstCell } = segments[firsts.findLastIndex((each) => each <= first)];
    return first === firstCell ? start : start + (first - firstCell) * step;
  });
  const other = `(${value} = -inf) * ${MINUS_INFINITY_CELL} + (${value} = inf) * ${INFINITY_CELL}`;
  return {
    cell: `toUInt64(if(isFinite(${value}), ${cell}, toFloat64(${other})))`,
    bin: define(`if(isFinite(${value}), ${FIRST_GRID_CELL} + ${rank(value, edges)}, ${other})`),
    isOffLattice: lattice && `(NOT (${latticeTests(value, lattice, literal).join(' AND ')}))`,
  };
}

function placeText(text: string, { values, binStarts }: TextPlan, define: Define): Placed {
  const cells = values.map((_, i) => FIRST_LISTED_CELL + i);
  const listed =
    values.length > 0
      ? `transform(assumeNotNull(${text}), [${values.map(quoteText).join(',')}], [${cells.join(',')}], ${UNLISTED_CELL})`
      : UNLISTED_CELL;
  const cell = define(`toUInt32(isNotNull(${text}) * ${listed})`);
  const bins = listBins(binStarts, FIRST_LISTED_CELL + values.length);
  return { cell, bin: define(pick(bins, cell)) };
}

/** For each leaf, and each column that is cut on the way to it, the bins [from, to) that it takes. */
type Box = ReadonlyMap<number, readonly [from: number, to: number]>;

function listBoxes(route: Route, box: Box = new Map()): Box[] {
  if (typeof route === 'number') return [box];
  const { column, bin, left, right } = route;
  const [from, to] = box.get(column) ?? [0, Infinity];
  return [
    ...listBoxes(left, new Map(box).set(column, [from, Math.min(bin, to)])),
    ...listBoxes(right, new Map(box).set(column, [Math.max(bin, from), to])),
  ];
}

/**
 * Each bin has a mask of the leaves that take it, and the one bit that a row's masks share is its
 * leaf. This is the idea of Lucchese et al., "QuickScorer" (2015).
 */
function leafOf(plan: CountPlan, placed: readonly Placed[]): string {
  const boxes = listBoxes(plan.route);
  const words: string[] = [];
  for (let first = 0; first < boxes.length && boxes.length > 1; first += WORD) {
    const word = boxes.slice(first, first + WORD);
    const bits = word.map((_, i) => 1n << BigInt(i));
    const masks = [...new Set(word.flatMap((box) => [...box.keys()]))].map((d) => {
      const ranges = word.map((box) => box.get(d) ?? [0, Infinity]);
      const byBin = [0, ...plan.columns[d].binStarts].map((_, bin) =>
        ranges.reduce(
          (mask, [from, to], i) => (from <= bin && bin < to ? mask | bits[i] : mask),
          0n,
        ),
      );
      return `toUInt64(${pick(byBin, placed[d].bin)})`;
    });
    const leaves = new Array<number>(PRIME).fill(0);
    bits.forEach((bit, i) => (leaves[Number(bit % BigInt(PRIME))] = first + i));
    words.push(pick(leaves, `${fold('bitAnd', masks)} % ${PRIME}`));
  }
  return `toUInt32(${fold('plus', words)})`;
}

/** The statement's named expressions, for its WITH, and the rest of it. */
export function clickHouseCount(
  { from, columns }: Pick<SqlTable, 'from' | 'columns'>,
  plan: CountPlan,
): { definitions: string[]; body: string } {
  const definitions: string[] = [];
  const define: Define = (expression) => {
    const name = `rangecast_part_${definitions.length}`;
    definitions.push(`${expression} AS ${name}`);
    return name;
  };
  const values = new Array<string>(2 * columns.length).fill('toFloat64(0)');
  const placed = plan.columns.map((own, d): Placed => {
    const { value, isRounded } = columns[d];
    if (own.type === 'text') return placeText(value, own, define);
    values[d] = define(value);
    return {
      ...placeNumber(values[d], own, define),
      isRounded: isRounded && `ifNull(${isRounded}, 0)`,
    };
  });
  const keys = listKeys(plan, placed);
  const lists = [
    `[${keys.map(({ base }) => `toUInt64(${base})`).join(', ')}] AS rangecast_base`,
    `[${keys.map(({ stride }) => stride).join(', ')}] AS rangecast_stride`,
    `arrayResize(emptyArrayUInt32(), ${keys.length}, ${leafOf(plan, placed)}) AS rangecast_leaf`,
    `[${values.join(', ')}] AS rangecast_value`,
  ];
  // A server copies a named expression to each place that uses it, so the longest is used once.
  return {
    definitions,
    body: `SELECT rangecast_base + rangecast_leaf * rangecast_stride AS rangecast_key,
      count(), min(rangecast_value), max(rangecast_value)
      FROM ${from} ARRAY JOIN ${lists.join(', ')} GROUP BY rangecast_key`,
  };
}
