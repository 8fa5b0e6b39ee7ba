// DuckDB's types, each with a source of values that crowd where doubles run out of digits.
import { below, pick } from '@rangecast/contract';

const digits = (random, length) => Array.from({ length }, () => below(random, 10)).join('');

/** A number as each side is given it. DuckDB's own cast from a long literal to a double is inexact. */
const numeral = (text, type) => ({ ours: text, theirs: `CAST('${text}' AS ${type})` });
const same = (sql) => ({ ours: sql, theirs: sql });

/** Whole numbers near the ends of a range, near 0, and near where doubles start to skip them. */
function drawWhole(random, min, max) {
  const centres = [min, max, 0n, 100n, 2n ** 24n, 2n ** 53n, -(2n ** 53n), 18n * 10n ** 17n];
  const centre = pick(random, [...centres, (max / 1000n) * BigInt(below(random, 1000))]);
  const value = centre + BigInt(below(random, 7) - 3);
  return value < min || value > max ? drawWhole(random, min, max) : value;
}

function integer(type, bits) {
  const [min, end] = type.startsWith('U')
    ? [0n, 2n ** bits]
    : [-(2n ** (bits - 1n)), 2n ** (bits - 1n)];
  return {
    type,
    draw: (random) => String(drawWhole(random, min, end - 1n)),
    literal: (random, text, stored) =>
      bits <= 64n && random() < 0.2 ? same(`${text}.5`) : numeral(text, stored),
  };
}

function decimal(precision, scale) {
  const max = 10n ** BigInt(precision) - 1n;
  const spell = (unscaled) => {
    const text = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, '0');
    const point = text.length - scale;
    return `${unscaled < 0n ? '-' : ''}${text.slice(0, point)}${scale ? '.' : ''}${text.slice(point)}`;
  };
  const price = (random) => (BigInt(below(random, 999)) * 10n ** BigInt(scale)) / 100n;
  return {
    type: `DECIMAL(${precision},${scale})`,
    draw: (random, isTame) =>
      spell(isTame || random() < 0.3 ? price(random) : drawWhole(random, -max, max)),
    literal(random, text, stored) {
      const finer = 38 - precision;
      if (finer === 0 || random() < 0.7) return numeral(text, stored);
      const more = digits(random, 1 + below(random, finer)).padStart(pick(random, [0, finer]), '0');
      return numeral(`${text}${scale ? '' : '.'}${more}`, `DECIMAL(38,${scale + more.length})`);
    },
  };
}

function float(type, extremes) {
  const draw = (random, isTame) => {
    const sort = isTame ? 0 : below(random, 5);
    if (sort === 0) return String(below(random, 60) / 10);
    if (sort === 1) return String(below(random, 9) * 0.1 + 0.2);
    if (sort === 2) return String((random() - 0.5) * 10 ** (below(random, 40) - 15));
    if (sort === 3) return String(drawWhole(random, -(2n ** 70n), 2n ** 70n));
    return pick(random, ['-0.0', ...extremes]);
  };
  return {
    type,
    draw,
    specials: ['inf', '-inf', 'nan'],
    literal(random, text, stored) {
      const widened = String(Math.fround(Number(text)));
      const finer = /^-?\d+\.\d+$/.test(text) ? `${text}${'0'.repeat(below(random, 20))}1` : text;
      return numeral(
        pick(random, [text, text, finer, widened.includes('I') ? text : widened]),
        stored,
      );
    },
  };
}

const DAYS = ['2024-01-01', '2024-01-02', '2024-02-29', '1970-01-01', '1969-12-31', '2250-06-01'];
const FAR_DAYS = ['9999-12-30', '0001-01-02', '1600-03-01'];
const CLOCKS = ['00:00:00', '00:00:01', '12:30:00', '23:59:59'];

const date = {
  type: 'DATE',
  draw: (random) => pick(random, [...DAYS, ...FAR_DAYS]),
  specials: ['infinity', '-infinity'],
  literal(random, text) {
    const time = `'${text} ${pick(random, CLOCKS)}'`;
    return same(
      pick(random, [`'${text}'`, `date '${text}'`, time, `timestamp ${time}`, `'infinity'`]),
    );
  },
};

function timestamp(type, places) {
  const fraction = (random, length) =>
    pick(random, [
      '0'.repeat(length - 1) + below(random, 4),
      '9'.repeat(length),
      digits(random, length),
    ]);
  return {
    type,
    draw(random, isTame) {
      const day = pick(random, places === 9 || isTame ? DAYS.slice(0, -1) : [...DAYS, ...FAR_DAYS]);
      const length = pick(
        random,
        [0, 3, 6, 9].filter((each) => each <= places),
      );
      return `${day} ${pick(random, CLOCKS)}${length > 0 ? `.${fraction(random, length)}` : ''}`;
    },
    // DuckDB cannot write an infinite time in seconds to Parquet.
    specials: places > 0 ? ['infinity', '-infinity'] : [],
    literal(random, text) {
      const [whole, given = ''] = text.split('.');
      const finer = `${whole}.${given.padEnd(pick(random, [3, 6]), '0')}${digits(random, 3)}`.slice(
        0,
        29,
      );
      const time = pick(random, [text, text, finer, text.slice(0, 10)]);
      // With no type, DuckDB would round the time to the column's seconds or milliseconds.
      return same(`${places < 6 ? 'timestamp ' : ''}'${time}'`);
    },
  };
}

function text(type, words) {
  return {
    type,
    isText: true,
    draw: (random) => pick(random, words),
    literal: (_, word) => same(`'${word.replaceAll("'", "''")}'`),
  };
}

export const TYPES = [
  ...[
    ['TINYINT', 8n],
    ['SMALLINT', 16n],
    ['INTEGER', 32n],
    ['BIGINT', 64n],
    ['HUGEINT', 128n],
  ].flatMap(([type, bits]) => [integer(type, bits), integer(`U${type}`, bits)]),
  ...[
    [4, 1],
    [9, 2],
    [18, 3],
    [18, 0],
    [24, 6],
    [38, 18],
    [38, 0],
  ].map(([precision, scale]) => decimal(precision, scale)),
  float('FLOAT', ['3.4e38', '1e-45', '16777217', '39343290', '449590.88', '0.00024414063']),
  float('DOUBLE', ['1.7976931348623157e308', '5e-324', '1e23']),
  date,
  timestamp('TIMESTAMP_S', 0),
  timestamp('TIMESTAMP_MS', 3),
  timestamp('TIMESTAMP', 6),
  timestamp('TIMESTAMPTZ', 6),
  timestamp('TIMESTAMP_NS', 9),
  {
    type: 'BOOLEAN',
    isUnordered: true,
    draw: (random) => pick(random, ['true', 'false']),
    literal: (_, word) => same(word),
  },
  text('VARCHAR', ['red', 'Red', 'reed', "d'or", 'a,b', 'say "hi"', 'écru', '紅', '😀', 'zinc']),
  text("ENUM('high', 'low', 'mid')", ['high', 'low', 'mid']),
  text(
    'UUID',
    ['0', '7', '8', 'f'].map((digit) => `${digit.repeat(8)}-0000-4000-8000-00000000000a`),
  ),
];
