// ClickHouse's types as doubles: the same ones that our own readers give.
import { RangecastError } from '@rangecast/core';
import { DAY, MAX_MICROSECOND_TIME, SAFE_DIGITS } from '@rangecast/core/internal';
import type { Agreement } from './clickhouse-settings.js';
import type { EngineColumn } from './engine.js';
import { TOO_MANY_DIGITS } from './server.js';

type Value = Omit<EngineColumn, 'name' | 'isPresent'> & { readonly isPresent?: string };
type Settings = Agreement['inForce'];

const asDouble = (x: string): string => `toFloat64(${x})`;
const isUnsafe = (x: string): string => `abs(${asDouble(x)}) > ${Number.MAX_SAFE_INTEGER}`;

/** The decimal places of the smallest 32-bit float. */
const FLOAT32_PLACES = 45;

/** The greatest power of ten that a double holds exactly. */
const EXACT_PLACES = 22;

const hasExactParser = (settings: Settings): boolean => settings.get('allow_simdjson') === '1';

/** The double nearest to a finite cell's text. A cast may miss it, but the JSON parser does not. */
function throughText(x: string): string {
  // The parser refuses a long integer, unless it has an exponent.
  return `JSONExtractFloat(replaceRegexpOne(toString(${x}), '^[-0-9]+$', '\\\\0e0'))`;
}

/**
 * For a server with no such parser: mends a double that is near a decimal, by rounding it to 15
 * digits, or to `places` if those are fewer. It is exact while the power of ten is: up to 22 places.
 */
function toSafeDigits(near: string, places: number): string {
  // Just below a power of ten, the logarithm may round up to it, hence the small excess.
  const needed = `ceil(${SAFE_DIGITS - 1 + 1e-13} - log10(abs(${near})))`;
  const scale = `pow(10, least(greatest(${needed}, 0), ${places}))`;
  return `(round(${near} * ${scale}) / ${scale})`;
}

function integer(x: string, bits: number, settings: Settings): Value {
  const value = bits > 64 && hasExactParser(settings) ? throughText(x) : asDouble(x);
  return { kind: 'integer', value, ...(bits >= 64 && { isRounded: isUnsafe(x) }) };
}

function float32(x: string, settings: Settings): Value {
  const widened = asDouble(x);
  const finite = hasExactParser(settings)
    ? throughText(x)
    : toSafeDigits(asDouble(`toString(${x})`), FLOAT32_PLACES);
  const value = `if(isFinite(${x}), ${finite}, ${widened})`;
  return { kind: 'number', value, widened, isFloat32: true };
}

function decimal(x: string, precision: number, scale: number, settings: Settings): Value {
  if (precision <= SAFE_DIGITS) return { kind: 'number', value: asDouble(x) };
  const isPresent = `isNotNull(${x})`;
  const isLong = `${isUnsafe(x)} OR match(replaceOne(toString(${x}), '.', ''), '${TOO_MANY_DIGITS}')`;
  if (!hasExactParser(settings)) {
    if (scale === 0) return { kind: 'number', value: asDouble(x), isPresent, isRounded: isLong };
    const isTooFine = `match(toString(${x}), '[.][0-9]{${EXACT_PLACES},}[1-9]')`;
    const value = toSafeDigits(asDouble(x), Math.min(scale, EXACT_PLACES));
    return { kind: 'number', value, isPresent, isInexact: `ifNull(${isLong} OR ${isTooFine}, 0)` };
  }
  // Up to this size, the unscaled integer and its power of ten are exact, and so is their quotient.
  const isShort = `abs(${asDouble(x)}) < 1e${SAFE_DIGITS - scale}`;
  const exact =
    scale > SAFE_DIGITS ? throughText(x) : `if(${isShort}, ${asDouble(x)}, ${throughText(x)})`;
  return { kind: 'number', value: exact, isPresent, isRounded: isLong };
}

/** The code of the error with which `throwIf` stops a query. */
export const THROWN = '395';

export function inexactDecimal(): RangecastError {
  return new RangecastError(
    'SOURCE_UNREADABLE',
    `A chosen Decimal column has a value of over ${SAFE_DIGITS} digits or ${EXACT_PLACES} places, which a ClickHouse without allow_simdjson cannot convert exactly; leave the column out, or round it or cast it to Float64 in a view.`,
  );
}

/** A time whose second has 10 to the `digits` ticks. */
function fineTime(x: string, digits: number): Value {
  if (digits <= 3) return { kind: 'timestamp', value: asDouble(`toUnixTimestamp64Milli(${x})`) };
  const ticks = `reinterpretAsInt64(${x})`;
  const unit = 10 ** (digits - 3);
  const inParts = `${asDouble(`intDiv(${ticks}, ${unit})`)} + ${ticks} % ${unit} / ${unit}`;
  const isBlurred = `abs(${ticks} / ${unit}) >= ${MAX_MICROSECOND_TIME} AND ${ticks} % ${unit} != 0`;
  return {
    kind: 'timestamp',
    value: `if(${isUnsafe(ticks)}, ${inParts}, ${ticks} / ${unit})`,
    isPresent: `isNotNull(${x})`,
    isRounded: digits > 6 ? `(${isBlurred}) OR ${ticks} % ${unit / 1000} != 0` : isBlurred,
  };
}

/** How to read the column `x` of a type, if we can. A DateTime is stored as an instant, in any zone. */
export function valueOf(x: string, type: string, settings: Settings): Value | undefined {
  const [name, ...parameters] = type.split(/[(,)]/);
  const [first, second] = parameters.map(Number);
  if (/^U?Int\d+$/.test(name)) return integer(x, Number(name.replace(/\D+/, '')), settings);
  if (name === 'Decimal') return decimal(x, first, second, settings);
  if (name === 'Bool') return { kind: 'boolean', value: asDouble(x) };
  if (name === 'Float32') return float32(x, settings);
  if (/^B?Float\d+$/.test(name)) return { kind: 'number', value: asDouble(x) };
  if (/^Date(32)?$/.test(name)) {
    return { kind: 'date', value: `(${asDouble(`toInt32(${x})`)} * ${DAY})` };
  }
  if (name === 'DateTime64') return fineTime(x, first);
  if (name !== 'DateTime') return undefined;
  return { kind: 'timestamp', value: `(${asDouble(`toUInt32(${x})`)} * 1000)` };
}
