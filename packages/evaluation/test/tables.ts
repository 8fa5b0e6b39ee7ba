// A table with every kind of column, and a plain reading of where objects to check against.
import { randomLcg } from 'd3-random';

export function awkwardRows(length, seed = 1) {
  const random = randomLcg(seed / 7);
  const pick = (list) => list[Math.floor(random() ** 2 * list.length)];
  const orEmpty = (value) => (random() < 0.1 ? null : value);
  return Array.from({ length }, (_, id) => ({
    id,
    price: orEmpty(Math.round(random() * 5000) / 100 - 10),
    ratio: pick([1 / 3, -0, 0, Infinity, -Infinity, -1e308, 1e308, 5e-324, random()]),
    OR: orEmpty(pick(['a', 'ab', '', "it's", '\u{1F600}', '\uFFFD', '\uD800', 'NA'])),
    ['__proto__']: pick([1, 2, 3]),
    open: orEmpty(random() < 0.3),
    day: orEmpty(new Date(Date.UTC(2020, 0, Math.floor(random() * 400)))),
    at: new Date(Math.floor(random() * 1e12)),
    nothing: null,
  }));
}

const plain = (value) => (value instanceof Date ? value.getTime() : value);

const OPERATORS = {
  equals: (cell, value) => cell === plain(value),
  not: (cell, value) => cell !== plain(value),
  in: (cell, list) => list.map(plain).includes(cell),
  notIn: (cell, list) => !list.map(plain).includes(cell),
  lt: (cell, value) => cell < value,
  lte: (cell, value) => cell <= value,
  gt: (cell, value) => cell > value,
  gte: (cell, value) => cell >= value,
  startsWith: (cell, value) => cell.startsWith(value),
};

function meets(cell, condition) {
  if (condition === null) return cell === null;
  const isValue = typeof condition !== 'object' || condition instanceof Date;
  return (
    cell !== null &&
    Object.entries(isValue ? { equals: condition } : condition).every(([operator, operand]) =>
      OPERATORS[operator](plain(cell), operand),
    )
  );
}

function holds(row, where) {
  return Object.entries(where).every(([key, value]) =>
    Array.isArray(value)
      ? value[key === 'OR' ? 'some' : 'every']((part) => holds(row, part))
      : meets(row[key], value),
  );
}

export function plainCount(rows, where) {
  return rows.filter((row) => holds(row, where)).length;
}
