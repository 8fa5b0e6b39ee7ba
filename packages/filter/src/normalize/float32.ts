import { shortestFloat32 } from '@rangecast/core/internal';

/** Below this, floats have fewer digits. From the other on, they are whole and more than 1 apart. */
const MIN_NORMAL = 2 ** -126;
const MIN_SPARSE = 2 ** 24;
/** Every float is told apart by this many digits. */
const MAX_DIGITS = 9;

/**
 * The decimals that a cell may be, if it was the 32-bit float nearest to `value`. Databases print a
 * few floats in different ways: those at or midway between short decimals, for example.
 */
export function spellingsOfFloat32(value: number): number[] {
  const float = Math.fround(value) + 0;
  const shortest = shortestFloat32(float);
  const size = Math.abs(float);
  const isInDoubt =
    size < MIN_NORMAL ||
    size >= MIN_SPARSE ||
    size === 2 ** Math.round(Math.log2(size)) ||
    Number(float.toPrecision(MAX_DIGITS + 1)) === float;
  if (shortest === float || !isInDoubt) return [shortest];

  const spellings = [float];
  for (let digits = 1; digits <= MAX_DIGITS; digits++) {
    const [mantissa, exponent] = float.toExponential(digits - 1).split('e');
    const whole = Number(mantissa.replace('.', ''));
    for (const near of [whole - 1, whole, whole + 1]) {
      spellings.push(Number(`${near}e${Number(exponent) - digits + 1}`));
    }
  }
  return spellings.filter((spelling) => Math.fround(spelling) === float);
}
