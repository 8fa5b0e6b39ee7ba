import { extremesOf } from '../arrays.js';
import { Axis, MAX_DECIMALS, MAX_LATTICE, MAX_SCALED, powerOfTen } from '../axis.js';

/**
 * Finds the coarsest lattice that holds every value: whole numbers, prices in cents, days,
 * coordinates to five decimals. A column that is on none is continuous.
 */
export function fitAxis(values: Float64Array): Axis {
  if (values.length === 0) return new Axis(0);
  const { min, max } = extremesOf(values, { from: 0, to: values.length });
  const magnitude = Math.max(-min, max);
  const scale = decimalScale(values, magnitude);
  if (scale === 0 || magnitude > MAX_LATTICE) return new Axis(scale);

  const origin = Math.round(min * scale);
  let stride = 0;
  for (let i = 0; i < values.length && stride !== 1; i++) {
    stride = greatestCommonDivisor(Math.round(values[i] * scale) - origin, stride);
  }
  stride ||= 1;
  return new Axis(scale, origin, stride, (Math.round(max * scale) - origin) / stride + 1);
}

/** The least power of ten that makes every value whole, or 0. */
function decimalScale(values: Float64Array, magnitude: number): number {
  let scale = 1;
  for (let i = 0; i < values.length; i++) {
    while (Math.round(values[i] * scale) / scale !== values[i]) {
      scale *= 10;
      if (scale > powerOfTen(MAX_DECIMALS) || magnitude * scale > MAX_SCALED) return 0;
    }
  }
  return scale;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
