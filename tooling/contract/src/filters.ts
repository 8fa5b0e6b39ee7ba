// Random filters, each as an object and as SQL. The two are written side by side, so that neither
// depends on the code under test.
import fc from 'fast-check';

type Operand = number | bigint | string | boolean | Date;

/** A column, and the values that filters compare it with. */
interface Domain {
  readonly name: string;
  readonly kind: string;
  readonly operands: readonly Operand[];
}

interface WhereCase {
  readonly object: Record<string, unknown>;
  readonly sql: string;
}

/** A value as DuckDB reads it. */
export function literal(value: Operand | null): string {
  if (value instanceof Date) return `timestamp '${value.toISOString().slice(0, -1)}'`;
  if (typeof value === 'string') return `'${value.replaceAll("'", "''")}'`;
  if (value === Infinity || value === -Infinity) return `'${value}'::double`;
  // With an exponent, DuckDB reads a double and not a decimal.
  return typeof value === 'number' && !Number.isSafeInteger(value)
    ? value.toExponential()
    : String(value);
}

const SIGNS: Record<string, string> = {
  equals: '=',
  not: '<>',
  lt: '<',
  lte: '<=',
  gt: '>',
  gte: '>=',
};
const FUNCTIONS: Record<string, string> = {
  startsWith: 'starts_with',
  endsWith: 'ends_with',
  contains: 'contains',
};

const valueOf = ({ operands }: Domain): fc.Arbitrary<Operand> => fc.constantFrom(...operands);
const listOf = (domain: Domain, minLength: number): fc.Arbitrary<(Operand | null)[]> =>
  fc.array(fc.option(valueOf(domain), { freq: 12 }), { minLength, maxLength: 4 });
const pattern = fc
  .array(fc.constantFrom('%', '%', '_', 'a', 'B', 'b', '😀', 'Σ', '\\%', '\\_', '\\\\'), {
    maxLength: 4,
  })
  .map((pieces) => pieces.join(''));

/** One operator on a column. */
function operator(domain: Domain, ignoresCase: boolean): fc.Arbitrary<WhereCase> {
  const { name, kind } = domain;
  const fold = (sql: string): string => (ignoresCase ? `lower(${sql})` : sql);
  const cell = fold(name);
  const of = <T>(
    keys: string[],
    operand: fc.Arbitrary<T>,
    toSql: (key: string, value: T) => string,
  ): fc.Arbitrary<WhereCase> =>
    fc
      .tuple(fc.constantFrom(...keys), operand)
      .map(([key, value]) => ({ object: { [key]: value }, sql: toSql(key, value) }));
  const signs = kind === 'boolean' ? ['equals', 'not'] : Object.keys(SIGNS);
  const choices = [
    of(signs, valueOf(domain), (key, value) => `${cell} ${SIGNS[key]} ${fold(literal(value))}`),
    of(signs, valueOf(domain), (key, value) => `${cell} ${SIGNS[key]} ${fold(literal(value))}`),
    of(['equals', 'not', 'in', 'notIn'], fc.constant(null), (key) =>
      key.startsWith('not') ? `${name} is not null` : `${name} is null`,
    ),
    of(['in', 'notIn'], listOf(domain, 0), (key, list) =>
      list.length === 0
        ? String(key === 'notIn')
        : `${cell} ${key === 'in' ? 'in' : 'not in'} (${list.map(literal).map(fold).join()})`,
    ),
  ];
  if (kind === 'text') {
    choices.push(
      of(
        Object.keys(FUNCTIONS),
        valueOf(domain),
        (key, value) => `${FUNCTIONS[key]}(${cell}, ${fold(literal(value))})`,
      ),
      of(['like'], pattern, (_, text) => `${cell} like ${fold(literal(text))} escape '\\'`),
    );
  }
  return fc.oneof(...choices);
}

const all = (parts: string[], word = 'and'): string =>
  parts.map((sql) => `(${sql})`).join(` ${word} `) || String(word === 'and');

/** Objects with one key each, and no key twice, as one object. */
const together = (part: fc.Arbitrary<WhereCase>, maxLength: number): fc.Arbitrary<WhereCase[]> =>
  fc.uniqueArray(part, { minLength: 1, maxLength, selector: (p) => Object.keys(p.object)[0] });
const assign = (parts: WhereCase[]): WhereCase['object'] =>
  Object.fromEntries(parts.flatMap(({ object }) => Object.entries(object)));

function condition(domain: Domain, ignoresCase: boolean): fc.Arbitrary<WhereCase> {
  const nested = together(operator(domain, ignoresCase), 2).map((parts) => ({
    object: { not: assign(parts) },
    sql: all(parts.map(({ sql }) => `not (${sql})`)),
  }));
  const one = operator(domain, ignoresCase);
  return together(fc.oneof(one, one, one, nested), 2).map((parts) => ({
    object: { [domain.name]: { ...assign(parts), ...(ignoresCase && { mode: 'insensitive' }) } },
    sql: all(parts.map(({ sql }) => sql)),
  }));
}

/** Nested where objects on these columns. */
export function whereObjects(domains: readonly Domain[], depth: number): fc.Arbitrary<WhereCase> {
  const leaves = domains.flatMap((domain) => [
    condition(domain, false),
    condition(domain, domain.kind === 'text'),
    valueOf(domain).map((v) => ({
      object: { [domain.name]: v },
      sql: `${domain.name} = ${literal(v)}`,
    })),
  ]);
  let key: fc.Arbitrary<WhereCase> = fc.oneof(...leaves);
  if (depth > 0) {
    const connective = fc
      .tuple(
        fc.constantFrom('AND', 'OR', 'OR', 'NOT'),
        fc.array(whereObjects(domains, depth - 1), { maxLength: 4 }),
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

function comparisonText(domain: Domain): fc.Arbitrary<string> {
  const { name, kind } = domain;
  const value = fc.option(valueOf(domain), { freq: 12 }).map(literal);
  const not = fc.constantFrom('', 'not ');
  const sign = fc.constantFrom(
    ...['=', '==', '<>', '!='],
    ...(kind === 'boolean' ? [] : ['<', '<=', '>', '>=']),
  );
  const of = (...pieces: (string | fc.Arbitrary<string>)[]): fc.Arbitrary<string> =>
    fc
      .tuple(...pieces.map((piece) => (typeof piece === 'string' ? fc.constant(piece) : piece)))
      .map((words) => words.join(' '));
  const list = listOf(domain, 1).map((values) => `(${values.map(literal).join(', ')})`);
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
export function whereTexts(domains: readonly Domain[], depth: number): fc.Arbitrary<string> {
  const comparison = fc.oneof(...domains.map(comparisonText));
  const leaf = fc.oneof({ arbitrary: comparison, weight: 15 }, fc.constantFrom('true', 'false'));
  if (depth === 0) return leaf;
  const part = whereTexts(domains, depth - 1);
  return fc.oneof(
    leaf,
    fc.tuple(part, part).map(([a, b]) => `${a} and ${b}`),
    fc.tuple(part, part).map(([a, b]) => `${a} OR ${b}`),
    fc.tuple(part, part).map(([a, b]) => `(${a} or ${b})`),
    part.map((a) => `not (${a})`),
    part.map((a) => `not ${a}`),
  );
}
