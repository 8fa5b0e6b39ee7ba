// A plan's statement for DuckDB and PostgreSQL, in which a CASE runs only the branch that it takes.
import { INFINITY_CELL, MINUS_INFINITY_CELL, UNLISTED_CELL } from '@rangecast/core/internal';
import type { ColumnPlan, CountPlan, NumericPlan, Route, Segment } from '@rangecast/core/internal';
import { keyLimit, latticeTests, listBins, listKeys, type Placed } from './count-keys.js';
import type { SqlTable } from './sql-table.js';

export interface Dialect {
  /** The cell of a text that is one of the values, and otherwise null. */
  lookUp(text: string, values: readonly string[]): string;
  /** A constant array of whole numbers. */
  list(numbers: readonly number[]): string;
  /** Ends a subquery, so that its expressions are not copied to each place that uses them. */
  readonly fence: string;
}

/** A longer list of bins makes the statement long, and a look-up no quicker than a search. */
const MAX_LIST = 2 ** 14;

/** A cast from text is exact in both. */
function literal(value: number): string {
  return `'${value}'::float8`;
}

/** A binary search. Result i is for the values from `starts[i - 1]` up to `starts[i]`. */
function search(
  value: string,
  starts: readonly (string | number)[],
  result: (i: number) => string,
): string {
  const within = (first: number, last: number): string => {
    if (first === last) return result(first);
    const middle = (first + last) >> 1;
    return `CASE WHEN ${value} < ${starts[middle]} THEN ${within(first, middle)} ELSE ${within(middle + 1, last)} END`;
  };
  return within(0, starts.length);
}

function numericCell(value: string, { segments }: NumericPlan): string {
  const cellIn = ({ start, step, firstCell }: Segment): string =>
    step === Infinity
      ? String(firstCell)
      : `${firstCell} + (floor(${value} / ${literal(step)}) - ${literal(start / step)})::int4`;
  const starts = segments.slice(1).map(({ start }) => literal(start));
  // Both take NaN to be above Infinity.
  return `CASE WHEN abs(${value}) < ${literal(Infinity)} THEN ${search(value, starts, (i) => cellIn(segments[i]))}
    WHEN ${value} = ${literal(-Infinity)} THEN ${MINUS_INFINITY_CELL}
    WHEN ${value} = ${literal(Infinity)} THEN ${INFINITY_CELL} ELSE 0 END`;
}

function binOf(cell: string, { binStarts }: ColumnPlan, dialect: Dialect): string {
  const last = binStarts[binStarts.length - 1];
  return last < MAX_LIST
    ? `(${dialect.list(listBins(binStarts, last + 1))})[least(${cell}, ${last})::int4 + 1]`
    : search(cell, binStarts, String);
}

function leafOf(route: Route): string {
  if (typeof route === 'number') return String(route);
  let cases = '';
  let rest: Route = route;
  for (; typeof rest !== 'number'; rest = rest.right) {
    cases += `WHEN b${rest.column} < ${rest.bin} THEN ${leafOf(rest.left)} `;
  }
  return `CASE ${cases}ELSE ${rest} END`;
}

/** Each subquery adds to the one inside it: values, cells, bins, the leaf, and then the entries. */
export function standardCount(
  { from, columns }: Pick<SqlTable, 'from' | 'columns'>,
  plan: CountPlan,
  dialect: Dialect,
): string {
  // The narrower type is quicker.
  const whole = keyLimit(plan) < 2 ** 31 ? 'int4' : 'int8';
  const [read, cells, bins, values]: string[][] = [[], [], [], []];
  const placed = plan.columns.map((own, d): Placed => {
    const { value, isRounded } = columns[d];
    const [v, cell, bin] = [`v${d}`, `c${d}`, `b${d}`];
    bins.push(`${binOf(cell, own, dialect)} AS ${bin}`);
    if (own.type === 'text') {
      const listed = own.values.length > 0 ? dialect.lookUp(value, own.values) : 'NULL';
      const other = `CASE WHEN ${value} IS NULL THEN 0 ELSE ${UNLISTED_CELL} END`;
      read.push(`coalesce(${listed}, ${other})::${whole} AS ${cell}`);
      values.push(literal(0));
      return { cell, bin };
    }
    read.push(`${value} AS ${v}`);
    if (isRounded) read.push(`CASE WHEN ${isRounded} THEN 1 ELSE 0 END AS r${d}`);
    cells.push(`(${numericCell(v, own)})::${whole} AS ${cell}`);
    values.push(v);
    const tests = own.lattice && latticeTests(v, own.lattice, literal);
    return {
      cell,
      bin,
      isOffLattice: tests && `CASE WHEN NOT ${tests[0]} THEN 1 WHEN ${tests[1]} THEN 0 ELSE 1 END`,
      isRounded: isRounded && `r${d}`,
    };
  });

  const rows = [cells, bins, [`(${leafOf(plan.route)})::${whole} AS leaf`]].reduce(
    (inner, added) => `SELECT ${['*', ...added].join(', ')} FROM (${inner} ${dialect.fence}) AS t`,
    `SELECT ${read.join(', ')} FROM ${from}`,
  );
  const keys = listKeys(plan, placed).map(({ base, stride }) =>
    stride > 0 ? `${base} + leaf * ${stride}` : base,
  );
  // The shorter list is padded with nulls.
  return `SELECT k, count(*), min(v), max(v) FROM (
    SELECT unnest(ARRAY[${keys.join(', ')}]) AS k, unnest(ARRAY[${values.join(', ')}]) AS v
    FROM (${rows} ${dialect.fence}) AS t) AS t GROUP BY k`;
}
