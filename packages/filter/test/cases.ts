// A small table with every awkward kind of cell, and random filters on it, each as an object and as
// SQL. The two are written side by side, so that neither depends on the code under test.
import fc from 'fast-check';
import { passes } from '../src/internal.js';

const DAY = 86_400_000;

const DOMAINS = {
  n: { kind: 'number', type: 'double', values: [-2.5, -0, 0, 0.1, 1, 1 + 2 ** -52, 3, 1e300] },
  i: { kind: 'integer', type: 'bigint', values: [-1, 0, 1, 2, 3, 2n ** 53n, 2n ** 53n + 2n] },
  t: {
    kind: 'timestamp',
    type: 'timestamp',
    values: [-DAY, 0, 1, 19_800 * DAY, 19_800 * DAY + 500].map((time) => new Date(time)),
  },
  b: { kind: 'boolean', type: 'boolean', values: [false, true] },
  s: {
    kind: 'text',
    type: 'varchar',
    values: ['', 'a', 'A', 'ab', 'aB', 'ba', 'a%b', 'a_', "o'k", 'a\\', '__proto__'],
  },
  u: {
    kind: 'text',
    type: 'varchar',
    values: ['é', 'É', '😀', '😀a', '～', 'ΟΔΟΣ', 'οδοσ', 'οδος', 'İ', 'i', 'a\nb'],
  },
};

/** Operands that no cell has. */
const ABSENT = { n: [2, -7], i: [2n ** 53n + 1n, 7], t: [new Date(7)], b: [], s: ['b'], u: ['z'] };

export const columns = Object.entries(DOMAINS).map(([name, { kind }]) => ({ name, kind }));

export const rows = fc.sample(
  fc.tuple(...Object.values(DOMAINS).map(({ values }) => fc.constantFrom(null, ...values))),
  { seed: 1, numRuns: 300, unbiased: true },
);

function literal(value) {
  if (value instanceof Date) return `timestamp '${value.toISOString().slice(0, -1)}'`;
  if (typeof value === 'string') return `'${value.replaceAll("'", "''")}'`;
  // With an exponent, DuckDB reads a double and not a decimal.
  return typeof value === 'number' && !Number.isSafeInteger(value)
    ? value.toExponential()
    : String(value);
}

export const createTable = `
  create table cells (id integer, ${Object.entries(DOMAINS).map(([name, { type }]) => `${name} ${type}`)});
  insert into cells values ${rows.map((row, id) => `(${id}, ${row.map(literal)})`)}`;

const SIGNS = { equals: '=', not: '<>', lt: '<', lte: '<=', gt: '>', gte: '>=' };
const FUNCTIONS = { startsWith: 'starts_with', endsWith: 'ends_with', contains: 'contains' };

const valueOf = (name) => fc.constantFrom(...DOMAINS[name].values, ...ABSENT[name]);
const listOf = (name, minLength) =>
  fc.array(fc.option(valueOf(name), { freq: 12 }), { minLength, maxLength: 4 });
const pattern = fc
  .array(fc.constantFrom('%', '%', '_', 'a', 'B', 'b', '😀', 'Σ', '\\%', '\\_', '\\\\'), {
    maxLength: 4,
  })
  .map((pieces) => pieces.join(''));

/** One operator on a column, as `{ object, sql }`. */
function operator(name, ignoresCase) {
  const { kind } = DOMAINS[name];
  const fold = (sql) => (ignoresCase ? `lower(${sql})` : sql);
  const cell = fold(name);
  const of = (keys, operand, toSql) =>
    fc
      .tuple(fc.constantFrom(...keys), operand)
      .map(([key, value]) => ({ object: { [key]: value }, sql: toSql(key, value) }));
  const signs = kind === 'boolean' ? ['equals', 'not'] : Object.keys(SIGNS);
  const choices = [
    of(signs, valueOf(name), (key, value) => `${cell} ${SIGNS[key]} ${fold(literal(value))}`),
    of(signs, valueOf(name), (key, value) => `${cell} ${SIGNS[key]} ${fold(literal(value))}`),
    of(['equals', 'not', 'in', 'notIn'], fc.constant(null), (key) =>
      key.startsWith('not') ? `${name} is not null` : `${name} is null`,
    ),
    of(['in', 'notIn'], listOf(name, 0), (key, list) =>
      list.length === 0
        ? String(key === 'notIn')
        : `${cell} ${key === 'in' ? 'in' : 'not in'} (${list.map(literal).map(fold)})`,
    ),
  ];
  if (kind === 'text') {
    choices.push(
      of(
        Object.keys(FUNCTIONS),
        valueOf(name),
        (key, value) => `${FUNCTIONS[key]}(${cell}, ${fold(literal(value))})`,
      ),
      of(['like'], pattern, (_, text) => `${cell} like ${fold(literal(text))} escape '\\'`),
    );
  }
  return fc.oneof(...choices);
}

const all = (parts, word = 'and') =>
  parts.map((sql) => `(${sql})`).join(` ${word} `) || String(word === 'and');

/** Objects with one key each, and no key twice, as one object. */
const together = (part, maxLength) =>
  fc.uniqueArray(part, { minLength: 1, maxLength, selector: (p) => Object.keys(p.object)[0] });
const assign = (parts) => Object.assign({}, ...parts.map(({ object }) => object));

function condition(name, ignoresCase) {
  const nested = together(operator(name, ignoresCase), 2).map((parts) => ({
    object: { not: assign(parts) },
    sql: all(parts.map(({ sql }) => `not (${sql})`)),
  }));
  const one = operator(name, ignoresCase);
  return together(fc.oneof(one, one, one, nested), 2).map((parts) => ({
    object: { [name]: { ...assign(parts), ...(ignoresCase && { mode: 'insensitive' }) } },
    sql: all(parts.map(({ sql }) => sql)),
  }));
}

/** Nested where objects on these columns, as `{ object, sql }`. */
export function whereObjects(names = Object.keys(DOMAINS), depth = 3) {
  const leaves = names.flatMap((name) => [
    condition(name, false),
    condition(name, DOMAINS[name].kind === 'text'),
    valueOf(name).map((v) => ({ object: { [name]: v }, sql: `${name} = ${literal(v)}` })),
  ]);
  let key = fc.oneof(...leaves);
  if (depth > 0) {
    const connective = fc
      .tuple(
        fc.constantFrom('AND', 'OR', 'OR', 'NOT'),
        fc.array(whereObjects(names, depth - 1), { maxLength: 4 }),
      )
      .map(([word, parts]) => ({
        object: { [word]: parts.map(({ object }) => object) },
        sql: all(
          parts.map(({ sql }) => (word === 'NOT' ? `not (${sql})` : sql)),
          word === 'OR' ? 'or' : 'and',
        ),
      }));
    key = fc.oneof(key, connective, connective);
  }
  return together(key, 2).map((parts) => ({
    object: assign(parts),
    sql: all(parts.map(({ sql }) => sql)),
  }));
}

function comparisonText(name) {
  const { kind } = DOMAINS[name];
  const value = fc.option(valueOf(name), { freq: 12 }).map(literal);
  const not = fc.constantFrom('', 'not ');
  const sign = fc.constantFrom(
    ...['=', '==', '<>', '!='],
    ...(kind === 'boolean' ? [] : ['<', '<=', '>', '>=']),
  );
  const of = (...pieces) =>
    fc
      .tuple(...pieces.map((piece) => (typeof piece === 'string' ? fc.constant(piece) : piece)))
      .map((words) => words.join(' '));
  const list = listOf(name, 1).map((values) => `(${values.map(literal).join(', ')})`);
  const like = fc.constantFrom('like', 'ilike');
  const choices = [
    of(name, sign, value),
    of(value, sign, name),
    of(name, 'is', not, 'null'),
    of(name, not, 'in', list),
    of(name, 'is', not, 'distinct from', value),
    kind === 'boolean'
      ? fc.oneof(of(name), of(name, 'is', not, fc.constantFrom('true', 'false')))
      : of(name, not, 'between', value, 'and', value),
  ];
  if (kind === 'text') {
    choices.push(
      of(name, not, like, pattern.map(literal)),
      of(name, not, like, pattern.map(literal), "escape '\\'"),
    );
  }
  return fc.oneof(...choices);
}

/** Nested SQL conditions, with brackets only here and there so that precedence matters. */
export function whereTexts(depth = 4) {
  const comparison = fc.oneof(...Object.keys(DOMAINS).map(comparisonText));
  const leaf = fc.oneof({ arbitrary: comparison, weight: 15 }, fc.constantFrom('true', 'false'));
  if (depth === 0) return leaf;
  const part = whereTexts(depth - 1);
  return fc.oneof(
    leaf,
    fc.tuple(part, part).map(([a, b]) => `${a} and ${b}`),
    fc.tuple(part, part).map(([a, b]) => `${a} OR ${b}`),
    fc.tuple(part, part).map(([a, b]) => `(${a} or ${b})`),
    part.map((a) => `not (${a})`),
    part.map((a) => `not ${a}`),
  );
}

/** How often a normal form or a decomposition counts a row: 0 or 1, unless a sum overlaps. */
export function timesCounted(filter, row) {
  if (!filter.parts) {
    const cell = row[filter.column];
    return Number(passes(filter, cell === null || typeof cell === 'string' ? cell : Number(cell)));
  }
  const counts = filter.parts.map((part) => timesCounted(part, row));
  if (filter.type === 'or') return Math.max(0, ...counts);
  return filter.type === 'and'
    ? counts.reduce((a, b) => a * b, 1)
    : counts.reduce((a, b) => a + b, 0);
}

/** The ids of the rows that pass, each as often as it is counted. */
export const passingIds = (filter) =>
  rows.flatMap((row, id) => Array(timesCounted(filter, row)).fill(id));

const columnsOf = (filter) => (filter.parts ? filter.parts.flatMap(columnsOf) : [filter.column]);

/** Whether no two parts of any AND or OR share a column. */
export function isIndependent({ type, parts = [] }) {
  const used = parts.flatMap((part) => [...new Set(columnsOf(part))]);
  return (type === 'sum' || new Set(used).size === used.length) && parts.every(isIndependent);
}
