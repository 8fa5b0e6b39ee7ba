// Random tables, and random filters on them.
import { below, pick } from '@rangecast/contract';

/** Few enough rows to be held exactly, which makes the bounds tight, or too many for that. */
const SIZES = [3, 12, 40, 600];

/** A column's cells as text. The first is an ordinary value, so that no build skips every row. */
function drawColumn(random, type, name, rows) {
  const isTame = random() < 0.3;
  const values = Array.from({ length: pick(random, [2, 6, 60]) }, () => type.draw(random, isTame));
  const gaps = [null, null, ...(type.specials ?? [])];
  const shareOfGaps = pick(random, [0, 0.1, 0.5]);
  const cells = Array.from({ length: rows }, (_, row) =>
    pick(random, row > 0 && random() < shareOfGaps ? gaps : values),
  );
  return { ...type, name, values, cells };
}

export function drawTable(random, types) {
  const rows = pick(random, SIZES);
  return types.map((type, d) => drawColumn(random, type, `c${d}`, rows));
}

function drawTest(random, column) {
  const { name, values, stored } = column;
  const [a, b] = [0, 1].map(() =>
    column.literal(random, random() < 0.8 ? pick(random, values) : column.draw(random), stored),
  );
  const not = pick(random, ['', 'not ']);
  const operator = pick(
    random,
    column.isUnordered ? ['=', '<>'] : ['=', '<>', '<', '<=', '>', '>='],
  );
  const compare = (x) => `${name} ${operator} ${x}`;
  const tests = [compare, compare, compare, compare, () => `${name} is ${not}null`];
  // DuckDB gives a list's values one type, which would change the meaning of some.
  const plain = (x, y) => `${name} = ${x} or ${name} = ${y}`;
  const spell = pick(random, tests);
  const sort = below(random, 8);
  if (sort === 0) {
    return {
      ours: `${name} ${not}in (${a.ours}, ${b.ours})`,
      theirs: `${not}(${plain(a.theirs, b.theirs)})`,
    };
  }
  if (sort === 1 && !column.isUnordered) {
    return {
      ours: `${name} ${not}between ${a.ours} and ${b.ours}`,
      theirs: `${not}(${name} >= ${a.theirs} and ${name} <= ${b.theirs})`,
    };
  }
  return { ours: spell(a.ours), theirs: spell(a.theirs) };
}

/** A filter as SQL for each side. Each column has the type that it is `stored` as. */
export function drawFilter(random, columns, depth = 2) {
  if (depth === 0 || random() < 0.5) return drawTest(random, pick(random, columns));
  const [a, b] = [0, 1].map(() => drawFilter(random, columns, depth - 1));
  const [not, junction] = [pick(random, ['', '', 'not ']), pick(random, ['and', 'or'])];
  const spell = (side) => `${not}((${a[side]}) ${junction} (${b[side]}))`;
  return { ours: spell('ours'), theirs: spell('theirs') };
}
