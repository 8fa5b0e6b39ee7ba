// DuckDB's types as doubles: the same ones that our own readers give.
import { RangecastError } from '@rangecast/core';
import { DAY, describe, MAX_MICROSECOND_TIME, SAFE_DIGITS } from '@rangecast/core/internal';
import { unusableColumn, type EngineColumn } from '../engine.js';

type Value = Pick<EngineColumn, 'value' | 'isRounded'>;

const asDouble = (sql: string): string => `CAST(${sql} AS DOUBLE)`;
const asText = (sql: string): string => `CAST(${sql} AS VARCHAR)`;

/** A cast from a wide integer or decimal may miss the nearest double. One from text does not. */
const throughText = (sql: string): string => asDouble(asText(sql));

export const isUnsafe = (sql: string): string =>
  `abs(${asDouble(sql)}) > ${Number.MAX_SAFE_INTEGER}`;

function orInfinite(time: string, finite: string): string {
  return `CASE WHEN isfinite(${time}) THEN ${finite} WHEN ${time} = 'infinity' THEN ${asDouble("'inf'")} WHEN ${time} = '-infinity' THEN ${asDouble("'-inf'")} END`;
}

/** A time as milliseconds, from its ticks since 1970, of which a second has 10 to the `digits`. */
export function fromTicks(ticks: string, digits: 6 | 9): Required<Value> {
  const [perMillisecond, perMicrosecond] = [10 ** (digits - 3), 10 ** (digits - 6)];
  const limit = BigInt(MAX_MICROSECOND_TIME) * BigInt(perMillisecond);
  const isDistinct = `${ticks} % ${perMicrosecond} = 0 AND ${ticks} > -${limit} AND ${ticks} < ${limit}`;
  const isWhole = `${ticks} % ${perMillisecond} = 0`;
  return {
    value: `CASE WHEN ${isDistinct} THEN ${asDouble(`${ticks} // ${perMicrosecond}`)} / 1000
      WHEN ${isWhole} THEN ${asDouble(`${ticks} // ${perMillisecond}`)}
      ELSE ${asDouble(`${ticks} || 'e${3 - digits}'`)} END`,
    isRounded: `NOT (${isDistinct} OR ${isWhole} AND NOT ${isUnsafe(`${ticks} // ${perMillisecond}`)})`,
  };
}

function fromDecimal(cell: string, precision: number, scale: number): Value {
  if (precision <= SAFE_DIGITS) return { value: asDouble(cell) };
  // Up to this size, the unscaled integer and its power of ten are exact, and so is their quotient.
  const isShort =
    scale > SAFE_DIGITS ? 'false' : `abs(${asDouble(cell)}) < 1e${SAFE_DIGITS - scale}`;
  const digits = `length(trim(translate(${asText(cell)}, '-.', ''), '0'))`;
  return {
    value: `CASE WHEN ${isShort} THEN ${asDouble(cell)} ELSE ${throughText(cell)} END`,
    isRounded: `CASE WHEN ${isShort} THEN false ELSE ${isUnsafe(cell)} OR ${digits} > ${SAFE_DIGITS} END`,
  };
}

function fromInteger(cell: string, type: string): Value {
  if (!/BIG|HUGE/.test(type)) return { value: asDouble(cell) };
  const wide = `CASE WHEN ${isUnsafe(cell)} THEN ${throughText(cell)} ELSE ${asDouble(cell)} END`;
  return { value: type.includes('HUGE') ? wide : asDouble(cell), isRounded: isUnsafe(cell) };
}

/** A column of this type, whose cell the SQL gives. */
export function columnOf(name: string, cell: string, type: string): EngineColumn {
  const filled = { name, isPresent: `${cell} IS NOT NULL` };
  const finite = { name, isPresent: `(isfinite(${cell}) IS TRUE)` };
  if (type === 'BOOLEAN') return { ...filled, kind: 'boolean', value: asDouble(cell) };
  if (/^U?((TINY|SMALL|BIG|HUGE)INT|INTEGER)$/.test(type)) {
    return { ...filled, kind: 'integer', ...fromInteger(cell, type) };
  }
  const decimal = /^DECIMAL\((\d+),(\d+)\)$/.exec(type);
  if (decimal) {
    const [precision, scale] = decimal.slice(1).map(Number);
    const kind = scale === 0 ? 'integer' : 'number';
    return { ...filled, kind, ...fromDecimal(cell, precision, scale) };
  }
  if (type === 'DOUBLE') return { ...finite, kind: 'number', value: cell };
  if (type === 'FLOAT') {
    const value = throughText(cell);
    return { ...finite, kind: 'number', value, isFloat32: true, widened: asDouble(cell) };
  }
  if (type === 'DATE') {
    const value = `${asDouble(`${cell} - DATE '1970-01-01'`)} * ${DAY}`;
    return { ...finite, kind: 'date', value: orInfinite(cell, value) };
  }
  if (/^TIMESTAMP(_S|_MS|_NS| WITH TIME ZONE)?$/.test(type)) {
    const { value, isRounded } =
      type === 'TIMESTAMP_NS'
        ? fromTicks(`epoch_ns(${cell})`, 9)
        : fromTicks(`epoch_us(${cell})`, 6);
    return { ...finite, kind: 'timestamp', value: orInfinite(cell, value), isRounded };
  }
  if (type === 'VARCHAR') {
    throw new RangecastError(
      'SOURCE_UNREADABLE',
      `Column ${describe(name)} is text, which DuckDB is not left to interpret; cast it in a view, or read the file in memory, without DuckDB.`,
    );
  }
  throw unusableColumn(name, type.replace(/\(.*/s, ''));
}
