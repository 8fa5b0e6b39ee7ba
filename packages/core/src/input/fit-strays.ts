// One computed price, such as 23.987999999999996, would cost a column of cents its lattice, and
// every `price = 19.99` its estimate. So a few such strays are listed, and given positions of their own.
import { extremesOf } from '../arrays.js';
import { Axis, MAX_SCALED, MAX_STRAYS } from '../axis.js';
import { fitAxis } from './fit-axis.js';

/** No more than this share of the points may be strays. */
const MAX_SHARE = 1 / 50;
/** Lattices are proposed by samples, each so small that it is likelier than not to have no stray. */
const SAMPLES = 8;
const SAMPLE_LENGTH = 32;
/** Strays are worth their bytes if they make the lattice this many times as coarse. */
const MIN_GAIN = 4;

function spacingOf({ scale, stride, size }: Axis): number {
  return size === Infinity ? 0 : stride / scale;
}

/** The lattices of some samples, each once, with the coarsest first. */
function proposals(values: Float64Array): Axis[] {
  const step = values.length / (SAMPLES * SAMPLE_LENGTH);
  const axes = Array.from({ length: SAMPLES }, (_, sample) =>
    fitAxis(
      Float64Array.from(
        { length: SAMPLE_LENGTH },
        (_, i) => values[Math.floor((i * SAMPLES + sample) * step)],
      ),
    ),
  );
  const bySpacing = new Map(
    axes.filter(({ size }) => size > 1).map((axis) => [spacingOf(axis), axis]),
  );
  return [...bySpacing.values()].sort((a, b) => spacingOf(b) - spacingOf(a));
}

/** The values that are off a lattice, in order, or `undefined` if there are too many. */
function straysOf(
  values: Float64Array,
  { scale, origin, stride }: Axis,
  most: number,
): number[] | undefined {
  const strays = new Set<number>();
  let allowed = MAX_SHARE * values.length;
  for (let i = 0; i < values.length; i++) {
    const whole = Math.round(values[i] * scale);
    if (whole / scale === values[i] && (whole - origin) % stride === 0) continue;
    if (strays.add(values[i]).size > most || --allowed < 0) return undefined;
  }
  return [...strays].sort((a, b) => a - b);
}

/** The axis of {@link fitAxis}, or a much coarser one that has at most so many strays. */
export function fitAxisWithStrays(values: Float64Array, most: number): Axis {
  const exact = fitAxis(values);
  if (most < 1 || MAX_SHARE * values.length < 1) return exact;
  for (const lattice of proposals(values)) {
    if (spacingOf(lattice) === 0 || spacingOf(lattice) < MIN_GAIN * spacingOf(exact)) break;
    const strays = straysOf(values, lattice, Math.min(most, MAX_STRAYS));
    if (!strays) continue;
    const { min, max } = extremesOf(values, { from: 0, to: values.length });
    const { scale, stride } = lattice;
    if (Math.max(-min, max) * scale > MAX_SCALED) continue;
    const origin = lattice.origin + lattice.stepsTo(min) * stride;
    const axis = new Axis(scale, origin, stride, 1, strays);
    return new Axis(scale, origin, stride, axis.position(max) + 1, strays);
  }
  return exact;
}
